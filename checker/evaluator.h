// Encloses the values and derivatives of a system at a point, for rules 4 and 6.
// Each equation is first multiplied by its positive `scale`, which clears its denominators.
#ifndef RURCERT_CHECKER_EVALUATOR_H_
#define RURCERT_CHECKER_EVALUATOR_H_

#include "checker/ball.h"
#include "checker/polynomial.h"

namespace rurcheck {

class Evaluator {
 public:
  Evaluator(const Polynomials& f, size_t variables);

  struct Sum {  // Of coefficients times the monomials at these places.
    Balls coefficients;
    Indexes places;
    [[nodiscard]] Ball At(const Balls& monomials, int64_t bits) const;
    // Bounds the sum of the terms' absolute values.
    [[nodiscard]] Upper Majorant(const Vector<Upper>& monomials) const;
  };
  struct Equation {
    Int scale;
    size_t degree = 0;
    Upper norm;  // Bombieri-Weyl.
    Sum value;
    Vector<Sum> gradient;
    Sum curvature;  // The sum of all second derivatives, with each coefficient made positive first.
  };

  [[nodiscard]] const Vector<Equation>& equations() const { return equations_; }
  [[nodiscard]] Balls Monomials(const Coordinates& z, int64_t bits) const;
  // At the vector |z| + r.
  [[nodiscard]] Vector<Upper> MonomialBounds(const Coordinates& z, Upper r) const;

 private:
  Sum Compile(const Polynomial& f, const Int& scale);

  PowerPlan plan_;
  Vector<Equation> equations_;
};

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_EVALUATOR_H_
