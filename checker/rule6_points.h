// Rule 6: points.
#pragma once

#include "checker/rule4_alpha_on_square.h"

namespace rurcheck {

inline Upper Distance(const Coordinates& a, const Coordinates& b) {
  Upper distance;
  for (size_t j = 0; j < a.size(); ++j) distance = Max(distance, Upper(a[j] - b[j]));
  return distance;
}

// Whether the weights, by equation, exclude the ball (z, r). The precision doubles until rounding
// is far below the last term of the inequality. If g is linear that term is 0, and it doubles until
// rounding is far below the least value but 0 that the denominators allow.
inline bool Excludes(const Evaluator& f, Map<size_t, Complex> weights, const Coordinates& z,
                     Upper r) {
  Vector<Upper> bounds;
  int64_t limbs = 0;
  for (const Complex& x : z)
    bounds.push_back(Upper(x) + r), limbs += x.re.den.size() + x.im.den.size();
  bounds = f.plan.Run(bounds, Upper(1), std::multiplies());
  Upper last_term, size;
  for (auto& [i, u] : weights) {
    const Rational unscale{1, f.equations[i].scale};
    u = {u.re * unscale, u.im * unscale};
    limbs += u.re.den.size() + u.im.den.size();
    last_term += r * r * Upper(0.5) * Upper(u) * f.equations[i].curvature.Majorant(bounds);
    size += Upper(u) * f.equations[i].jet.back().Majorant(bounds);
  }
  const int64_t ample = size.log + 64 + (last_term.zero() ? 64 * limbs : -last_term.log);
  for (int64_t bits = 64; bits == 64 || bits < 2 * ample; bits *= 2) {
    const Balls monomials = f.Monomials(z, bits);
    Balls u;
    for (const auto& [i, weight] : weights) u.push_back(Enclose(weight, bits));
    const auto g = [&, sum = Terms{u}](size_t j) {  // d_j g(z), or g(z) if j is n.
      Balls values;
      for (const auto& [i, weight] : weights)
        values.push_back(f.equations[i].jet[j].At(monomials, bits));
      return sum.At(values, bits);
    };
    Upper right = last_term;
    for (size_t j = 0; j < z.size(); ++j) right += r * g(j).upper;
    if (right < g(z.size()).lower()) return true;
  }
  return false;
}

inline void CheckOutsider(const Evaluator& f, const Evaluator& square, const Outsider& a,
                          const char* rule) {
  const Place place(a.table.place);
  CheckAlphaTest(square, a);
  const bool excluded = Excludes(f, {{a.equation, {{1}, {}}}}, a.center, Upper(2) * Upper(a.beta));
  Require(excluded, rule, "the equation is not shown to be non-zero at the outsider");
}

inline void CheckPoint(const Certificate& c, const Evaluator& f, const Point& point) {
  if (point.verdict == "undecided") return;
  const Place place(point.table.place);
  const Coordinates& z = point.coordinates;
  const Upper r(point.distance);
  Require(point.distance.sign() > 0, "6", "the distance is not positive");
  if (point.verdict == "root") {
    const Upper reach = Distance(z, c.roots[point.root].center) + Upper(c.roots[point.root].radius);
    Require(reach < Lower(point.distance), "6a", "the root's ball is not within the distance");
  } else if (point.proof == "equation") {
    Map<size_t, Complex> weights;
    for (const Complex& u : point.weights) weights.emplace(weights.size(), u);
    Require(Excludes(f, weights, z, r), "6b", "the weights do not exclude the ball");
  } else if (point.outsider) {
    const Outsider& a = *point.outsider;
    CheckOutsider(f, Evaluator(Combine(point.combination, c.f), c.n), a, "6c");
    Require(a.alpha < Rational{3, 100}, "6c", "alpha is not below 0.03");
    const Upper reach = Upper(20) * Upper(a.gamma) * Sqrt(Upper(c.n)) * (Distance(z, a.center) + r);
    Require(reach < Lower(1), "6c", "the ball is too far from the outsider");
  } else {
    Require(c.complete, "6d", "the roots are not claimed to be complete");
    for (const Root& root : c.roots) {
      Require(AreApart(z, root.center, r + Upper(root.radius)), "6d", "the ball meets a root's");
    }
  }
}

inline void CheckPoints(const Certificate& c) {
  const auto evaluates = [](const Point& point) {
    return point.proof == "equation" || point.outsider;
  };
  const Evaluator f(std::ranges::any_of(c.points, evaluates) ? c.f : Polynomials(), c.n);
  ParallelFor(c.points.size(), [&](size_t k) { CheckPoint(c, f, c.points[k]); });
}

}  // namespace rurcheck
