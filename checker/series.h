// Truncated series over a component's K. A series has a monomial in all n variables for each term
// that may not be zero. Rows are kept only up to a unit of K, which changes no rank and no zero.
#ifndef RURCERT_CHECKER_SERIES_H_
#define RURCERT_CHECKER_SERIES_H_

#include <optional>

#include "checker/certificate.h"
#include "checker/quotient.h"

namespace rurcheck {

using Series = Map<Monomial, Element>;
using SeriesSum = Map<Monomial, Products>;

// A change of variables. A free x_j becomes y_j, and any other becomes series[j]/(denominator q').
// At the root, each also has xi_j added.
struct Substitution {
  bool at_root = true;
  Indexes free;
  Map<size_t, Series> series = {};
  Int denominator = 1;
};

// K, with the point xi = numerators/(scale q'). The component has passed 1a.
class Rur : public Quotient {
 public:
  explicit Rur(const Component& component);

  Vector<Series> Rows(const Polynomials& f);
  // Through total degree `order`. Only once 1b and 1c hold.
  Vector<Series> Substitute(const Vector<Series>& rows, const Substitution& change, size_t order);
  Series Differentiate(const Series& row, size_t variable);
  // True proves that the Macaulay matrix has at most this corank at every root of q.
  [[nodiscard]] bool HasCorank(const Vector<Series>& rows, const Indexes& free, size_t order,
                               size_t corank) const;

  // The monomial with these exponents of the free variables, unless its degree exceeds `order`.
  [[nodiscard]] std::optional<Monomial> Embed(const Indexes& exponents, const Indexes& free,
                                              size_t order) const;
  [[nodiscard]] Indexes AllVariables() const;
  [[nodiscard]] Element derivative() const { return derivative_; }
  [[nodiscard]] const Int& scale() const { return scale_; }

 private:
  Series Total(SeriesSum sum);
  Series Times(const Series& a, const Series& b, size_t order);

  Monomial one_;
  Int scale_ = 1;
  Element derivative_;
  Elements numerators_;
  std::optional<size_t> is_t_;  // The variable that the form picks out, if it is that simple.
};

Integers Derivative(const Integers& p);

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_SERIES_H_
