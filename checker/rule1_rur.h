// Rule 1: the rational univariate representation.
#pragma once

#include "checker/series.h"

namespace rurcheck {

// The coefficient of T^k in T q' - d q is (k - d) q_k. `scale` clears the denominators.
inline bool FormIsT(const Component& c, const Int& scale) {
  Integers rest;
  for (int64_t k = 0, d = c.d; k < d; ++k) rest.push_back(scale * (d - k) * c.q[k]);
  for (size_t j = 0; j < c.n; ++j) {
    const Int weight = c.form[j] * (scale / c.denominators[j]);
    for (size_t k = 0; k < c.d; ++k) rest[k] = rest[k] + weight * c.numerators[j][k];
  }
  return rest == Integers(c.d);
}

inline Rur CheckRur(const Polynomials& f, const Component& c) {
  Require(c.d >= 1, "1a", "q is constant");
  Require(c.q.back().sign > 0, "1a", "the leading coefficient of q is not positive");
  Require(std::accumulate(c.q.begin(), c.q.end(), Int(), Gcd) == 1, "1a", "q is not primitive");
  for (const Int& x : c.denominators) Require(x.sign > 0, "1a", "a denominator is not positive");
  Rur rur(c);
  Require(rur.HasRank({{{0, rur.derivative}}}, 1, 1), "1b", "q is not shown to be square-free");
  Require(FormIsT(c, rur.scale), "1c", "the form does not give T");
  Elements values;
  for (Series& row : rur.Substitute(rur.RowsOf(f), {}, 0)) values.push_back(row[rur.one]);
  Require(rur.AreZero(values), "1d", "an equation is not zero modulo q");
  return rur;
}

}  // namespace rurcheck
