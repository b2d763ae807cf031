// Sparse polynomials over Q in the system's variables.
#ifndef RURCERT_CHECKER_POLYNOMIAL_H_
#define RURCERT_CHECKER_POLYNOMIAL_H_

#include <utility>

#include "checker/integer.h"

namespace rurcheck {

// Ordered by degree first, so a map of terms starts with the lowest.
struct Monomial {
  explicit Monomial(size_t variables) : exponents(variables) {}
  [[nodiscard]] Monomial Times(size_t variable, int64_t power = 1) const;
  auto operator<=>(const Monomial&) const = default;

  size_t degree = 0;
  Vector<uint32_t> exponents;
};
Monomial operator*(Monomial a, const Monomial& b);

using Polynomial = Map<Monomial, Rational>;  // No coefficient is zero.
using Polynomials = Vector<Polynomial>;
using IntegerMatrix = Vector<Integers>;

// The polynomial is not zero.
inline size_t Degree(const Polynomial& f) { return f.rbegin()->first.degree; }
void AddTerm(Polynomial& f, const Monomial& monomial, const Rational& coefficient);
void AddMultiple(Polynomial& f, const Polynomial& g, const Rational& factor);
Polynomial operator*(const Polynomial& f, const Polynomial& g);
Polynomial Derivative(const Polynomial& f, size_t variable);
Polynomials Combine(const IntegerMatrix& a, const Polynomials& f);  // A f.
Indexes NonzeroRows(const Polynomials& f);
Int CommonDenominator(const Polynomial& f);
// `multiple` is a multiple of the denominator.
inline Int Cleared(const Rational& a, const Int& multiple) {
  return a.numerator * (multiple / a.denominator);
}

// Computes many monomials in any ring, with one product for each.
class PowerPlan {
 public:
  explicit PowerPlan(size_t variables) : variables_(variables) {}
  // Where Run will put this monomial.
  size_t Add(const Monomial& monomial);

  template <class T, class Product>
  Vector<T> Run(Vector<T> values, T one, Product product) const {
    Charge(10.0 * steps_.size());
    values.push_back(std::move(one));
    for (const auto& [a, b] : steps_) values.push_back(product(values[a], values[b]));
    return values;
  }

 private:
  size_t variables_;
  Map<Monomial, size_t> places_;
  Vector<std::pair<size_t, size_t>> steps_;
};

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_POLYNOMIAL_H_
