// Exact arithmetic in K = Q[T]/(q), for a primitive q of positive degree.
//
// An element is a polynomial G in Z[T] that is never expanded. It is kept as a formula, with bounds
// on its degree and on |G|, the sum of the absolute values of its coefficients. A question about it
// is answered by evaluating the formula modulo primes, at each point of a grid.
#ifndef RURCERT_CHECKER_QUOTIENT_H_
#define RURCERT_CHECKER_QUOTIENT_H_

#include <optional>
#include <utility>

#include "checker/bound.h"
#include "checker/modular.h"

namespace rurcheck {

using Element = size_t;
using Elements = Vector<Element>;
using Products = Vector<std::pair<Element, Element>>;

class Quotient {
 public:
  static constexpr Element kZero = 0, kOne = 1;
  explicit Quotient(const Integers& q);

  Element From(Integers coefficients);
  Element Sum(Products products);
  Element Multiply(Element a, Element b) { return Sum({{a, b}}); }

  // The index of an element that is not zero in K. Nothing proves that all are zero.
  [[nodiscard]] std::optional<size_t> FindNonzero(const Elements& elements) const;
  // True proves that this matrix of elements has at least that rank at every root of q.
  [[nodiscard]] bool HasRank(SparseMatrix matrix, size_t rank) const;

 private:
  static constexpr Element kModulus = 2;
  struct Formula {  // Either coefficients, or a sum of products of earlier elements.
    Integers coefficients;
    Products products;
    size_t degree = 0;
    Upper norm;
  };

  [[nodiscard]] size_t Degree(const Elements& elements) const;
  [[nodiscard]] Vector<Residues> Evaluate(const Elements& elements, const Field& field,
                                          const Grid& grid) const;
  [[nodiscard]] Vector<Residues> OverModulus(const Elements& elements, const Field& field) const;

  Vector<Formula> formulas_;
  size_t longest_ = 1;  // The most limbs in a coefficient.
};

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_QUOTIENT_H_
