// Rule 5: distinct roots.
//
// Balls whose shadows on a real or imaginary axis are disjoint are disjoint too. A sweep along each
// axis in turn splits the balls into groups, and only balls that stay together are compared in
// pairs.
#pragma once

#include "checker/bound.h"
#include "checker/certificate.h"

namespace rurcheck {

struct Region {
  std::string name;
  Coordinates center;
  Rational radius;
};

// True proves that in some coordinate the points are farther apart than `gap`.
inline bool AreApart(const Coordinates& a, const Coordinates& b, Upper gap) {
  return !std::ranges::equal(a, b, [&](auto& x, auto& y) { return !(gap < Lower(x - y)); });
}

// Appends the runs of overlapping shadows that have more than one ball.
inline void Sweep(const Vector<Region>& balls, const Indexes& group, size_t axis,
                  Vector<Indexes>& runs) {
  Map<Rational, std::pair<Indexes, int64_t>> ends;  // The shadows that start, and how many end.
  for (const size_t i : group) {
    const Complex& z = balls[i].center[axis / 2];
    const Rational& x = axis % 2 == 0 ? z.re : z.im;
    ends[x - balls[i].radius].first.push_back(i);
    ++ends[x + balls[i].radius].second;
  }
  Indexes run;
  size_t ended = 0;
  for (const auto& [x, here] : ends) {
    run.insert(run.end(), here.first.begin(), here.first.end());
    if ((ended += here.second) < run.size()) continue;
    if (run.size() > 1) runs.push_back(run);
    run.clear(), ended = 0;
  }
}

// The radii are positive.
inline void CheckDisjoint(const Vector<Region>& balls, const char* rule) {
  Vector<Indexes> groups = {Range(balls.size())};
  for (size_t axis = 0; !balls.empty() && axis < 2 * balls[0].center.size(); ++axis) {
    for (const Indexes& group : std::exchange(groups, {})) Sweep(balls, group, axis, groups);
  }
  for (Indexes& group : groups) {
    std::ranges::sort(group);
    for (size_t k = 0; k < group.size(); ++k) {
      const Place place(balls[group[k]].name);
      for (size_t l = 0; l < k; ++l) {
        const Region &a = balls[group[k]], &b = balls[group[l]];
        const bool apart = AreApart(a.center, b.center, Upper(a.radius) + Upper(b.radius));
        Require(apart, rule, "it is not shown to be apart from " + b.name);
      }
    }
  }
}

// This comes before rules 3 and 4, which bound only the size of a radius.
inline void CheckRadii(const Certificate& c) {
  for (const Root& root : c.roots) {
    const Place place(root.table.place);
    Require(root.radius.sign() > 0, "5", "the radius is not positive");
  }
}

inline void CheckDistinct(const Certificate& c) {
  Vector<Region> balls;
  for (const Root& root : c.roots) balls.push_back({root.table.place, root.center, root.radius});
  CheckDisjoint(balls, "5");
}

}  // namespace rurcheck
