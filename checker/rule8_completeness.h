// Rule 8: completeness.
#pragma once

#include "checker/rule6_points.h"
#include "checker/rule7_multiplicity.h"

namespace rurcheck {

// Whether exactly n of the f_i are not zero, and those columns of A form the identity matrix.
inline bool IsIdentity(const Vector<Integers>& a, const Polynomials& f) {
  size_t columns = 0;
  for (size_t j = 0; j < f.size(); columns += !f[j++].empty()) {
    for (size_t i = 0; i < a.size(); ++i) {
      if (!f[j].empty() && a[i][j] != (i == columns ? 1 : 0)) return false;
    }
  }
  return columns == a.size();
}

// By 7e, a component whose roots have a multiplicity is regular or has a dual basis.
inline bool KeepsMultiplicity(const Component& c, const Polynomials& square) {
  const size_t order = (c.dual ? c.dual->order : 0) + 1;
  Rur rur(c);
  Rows rows = rur.Substitute(rur.RowsOf(square), {true, Range(c.n)}, order);
  for (Series& row : rows) row.erase(rur.one);  // Zero by 1d.
  return rur.HasCorank(rows, Range(c.n), order, Multiplicity(c));
}

inline void CheckOutsiders(const Certificate& c, const Polynomials& combined) {
  const Evaluator f(c.f, c.n), square(combined, c.n);
  ParallelFor(c.outsiders.size(),
              [&](size_t k) { CheckOutsider(f, square, c.outsiders[k], "8c"); });
  Vector<Region> balls;
  for (const Outsider& a : c.outsiders) balls.push_back({a.table.place, a.center, a.beta + a.beta});
  CheckDisjoint(balls, "8c");
}

inline void CheckCompleteness(const Certificate& c) {
  const Place place("completeness");
  const Polynomials square = Combine(c.combination, c.f);
  Int bezout = 1, count = std::ssize(c.outsiders);
  for (const Polynomial& g : square) {
    Require(!g.empty(), "8a", "a combined equation is zero");
    bezout = bezout * Int(Degree(g));
  }
  const bool same = IsIdentity(c.combination, c.f);
  for (const Root& root : c.roots) {
    Require(root.multiplicity.has_value(), "8b", root.table.place + " has no multiplicity");
    Require(same || root.component, "8b", root.table.place + " has no component");
    count = count + Int(root.multiplicity.value_or(0));
  }
  for (const Component& x : c.components) {
    Require(same || KeepsMultiplicity(x, square), "8b",
            x.table.place + " may change its multiplicity");
  }
  if (!c.outsiders.empty()) CheckOutsiders(c, square);
  Require(count == bezout, "8d", "the roots and outsiders do not add up to the Bezout number");
}

}  // namespace rurcheck
