// Rule 5: distinct roots.
//
// Balls whose shadows on a real or imaginary axis are disjoint are disjoint too. A sweep along each
// axis in turn splits the balls into groups, and only those that stay together are compared in
// pairs.
#include <algorithm>
#include <numeric>
#include <tuple>

#include "checker/rules.h"

namespace rurcheck {
namespace {

// Appends the runs of overlapping shadows that have more than one ball.
void Sweep(const Vector<Region>& balls, const Indexes& group, size_t axis, Vector<Indexes>& runs) {
  Vector<std::tuple<Rational, size_t, Rational>> shadows;
  for (const size_t i : group) {
    const Complex& z = balls[i].center[axis / 2];
    const Rational& x = axis % 2 == 0 ? z.re : z.im;
    shadows.emplace_back(x - balls[i].radius, i, x + balls[i].radius);
  }
  std::sort(shadows.begin(), shadows.end());
  for (size_t k = 0; k < shadows.size();) {
    Indexes run;
    const Rational* reach = &std::get<2>(shadows[k]);
    for (; k < shadows.size() && std::get<0>(shadows[k]) <= *reach; ++k) {
      run.push_back(std::get<1>(shadows[k]));
      if (*reach < std::get<2>(shadows[k])) reach = &std::get<2>(shadows[k]);
    }
    if (run.size() > 1) runs.push_back(std::move(run));
  }
}

}  // namespace

bool AreApart(const Coordinates& a, const Coordinates& b, Upper gap) {
  for (size_t j = 0; j < a.size(); ++j) {
    if (gap < Lower::Of(a[j] - b[j])) return true;
  }
  return false;
}

std::optional<std::pair<size_t, size_t>> FindOverlap(const Vector<Region>& balls) {
  Vector<Indexes> groups(1, Indexes(balls.size()));
  std::iota(groups[0].begin(), groups[0].end(), 0);
  for (size_t axis = 0; !balls.empty() && axis < 2 * balls[0].center.size(); ++axis) {
    for (const Indexes& group : std::exchange(groups, {})) Sweep(balls, group, axis, groups);
  }
  for (Indexes& group : groups) {
    std::ranges::sort(group);
    for (size_t k = 0; k < group.size(); ++k) {
      for (size_t l = 0; l < k; ++l) {
        const Region &a = balls[group[k]], &b = balls[group[l]];
        const Upper gap = Upper::Of(a.radius) + Upper::Of(b.radius);
        if (!AreApart(a.center, b.center, gap)) return std::pair(group[k], group[l]);
      }
    }
  }
  return std::nullopt;
}

void CheckRadii(const Certificate& certificate) {
  for (size_t i = 0; i < certificate.roots.size(); ++i) {
    Require(certificate.roots[i].radius.sign() > 0, "5", Item("root", i),
            "the radius is not positive");
  }
}

void CheckDistinct(const Certificate& certificate) {
  Vector<Region> balls;
  for (const Root& root : certificate.roots) balls.push_back({root.center, root.radius});
  const auto overlap = FindOverlap(balls);
  const auto [i, j] = overlap.value_or(std::pair(0, 0));
  Require(!overlap, "5", Item("root", i), "its ball meets that of " + Item("root", j));
}

}  // namespace rurcheck
