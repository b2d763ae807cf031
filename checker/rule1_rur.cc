// Rule 1: the rational univariate representation.
#include "checker/rules.h"

namespace rurcheck {
namespace {

bool IsPrimitive(const Integers& q) {
  Int content;
  for (const Int& a : q) content = Gcd(a, content);
  return content == 1;
}

// The coefficient of T^k in T q' - d q is (k - d) q_k. `scale` clears the denominators.
bool FormIsT(const Component& c, const Int& scale) {
  Integers weights;
  for (size_t j = 0; j < c.form.size(); ++j)
    weights.push_back(Cleared({c.form[j], c.denominators[j]}, scale));
  for (int64_t k = 0, d = c.degree(); k < d; ++k) {
    Int sum;
    for (size_t j = 0; j < weights.size(); ++j) sum = sum + weights[j] * c.numerators[j][k];
    if (sum != scale * (k - d) * c.q[k]) return false;
  }
  return true;
}

}  // namespace

Rur CheckRur(const Polynomials& f, const Component& component, const std::string& place) {
  Require(component.degree() >= 1, "1a", place, "q is constant");
  Require(component.q.back().sign() > 0, "1a", place,
          "the leading coefficient of q is not positive");
  Require(IsPrimitive(component.q), "1a", place, "q is not primitive");
  for (const Int& c : component.denominators) {
    Require(c.sign() > 0, "1a", place, "a denominator is not positive");
  }
  Rur rur(component);
  Require(rur.HasRank({{{0, rur.derivative()}}}, 1), "1b", place,
          "q is not shown to be square-free");
  Require(FormIsT(component, rur.scale()), "1c", place, "the form does not give T");

  Elements values;
  for (const Series& row : rur.Substitute(rur.Rows(f), {}, 0)) {
    values.push_back(row.empty() ? Rur::kZero : row.begin()->second);
  }
  const std::optional<size_t> nonzero = rur.FindNonzero(values);
  Require(!nonzero, "1d", place, Item("f", nonzero.value_or(0)) + " is not zero modulo q");
  return rur;
}

}  // namespace rurcheck
