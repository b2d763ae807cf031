// Rule 6: points.
#include <algorithm>

#include "checker/rules.h"

namespace rurcheck {
namespace {

Upper Distance(const Coordinates& a, const Coordinates& b) {
  Upper distance;
  for (size_t j = 0; j < a.size(); ++j) distance = Max(distance, Upper::Of(a[j] - b[j]));
  return distance;
}

// |g(z)|, and the sum of the |d_j g(z)|, where the weights are those of the scaled equations.
std::pair<Ball, Upper> ValueAndSlope(const Evaluator& f, const Map<size_t, Complex>& weights,
                                     const Coordinates& z, int64_t bits) {
  const Balls monomials = f.Monomials(z, bits);
  Balls u;
  for (const auto& [i, weight] : weights) u.emplace_back(weight, bits);
  const auto combine = [&](const auto& part) {
    Balls values;
    for (const auto& [i, weight] : weights)
      values.push_back(part(f.equations()[i]).At(monomials, bits));
    Vector<Ball::Product> terms;
    for (size_t k = 0; k < u.size(); ++k) terms.push_back({&u[k], &values[k]});
    return Ball::Dot(terms, bits);
  };
  Upper slope;
  for (size_t j = 0; j < z.size(); ++j) {
    slope += combine([j](const auto& equation) -> auto& { return equation.gradient[j]; }).upper();
  }
  return {combine([](const auto& equation) -> auto& { return equation.value; }), slope};
}

// Whether the weights, by equation, exclude the ball (z, r). The precision doubles until rounding
// is far below the last term of the inequality. If g is linear that term is 0, and it doubles until
// rounding is far below the least value but 0 that the denominators allow.
bool Excludes(const Evaluator& f, Map<size_t, Complex> weights, const Coordinates& z,
              const Rational& radius) {
  const Upper r = Upper::Of(radius);
  const Vector<Upper> bounds = f.MonomialBounds(z, r);
  Upper curvature, size;
  int64_t limbs = 0;
  const auto count = [&](const Complex& x) {
    limbs += x.re.denominator.size() + x.im.denominator.size();
  };
  std::ranges::for_each(z, count);
  for (auto& [i, u] : weights) {
    const Evaluator::Equation& equation = f.equations()[i];
    u = {u.re * Rational{1, equation.scale}, u.im * Rational{1, equation.scale}};
    count(u);
    curvature += Upper::Of(u) * equation.curvature.Majorant(bounds);
    size += Upper::Of(u) * equation.value.Majorant(bounds);
  }
  const Upper remainder = r * r * Upper(0.5) * curvature;
  const int64_t ample = size.log() + 64 + (remainder.zero() ? 64 * limbs : -remainder.log());
  for (int64_t bits = 64;; bits *= 2) {
    const auto [value, slope] = ValueAndSlope(f, weights, z, bits);
    if (r * slope + remainder < value.lower()) return true;
    if (bits > ample) return false;
  }
}

void CheckByNewton(const Evaluator& f, const Evaluator& square, const Point& point,
                   const std::string& place) {
  const Outsider& outsider = point.outsider;
  CheckOutsider(f, square, outsider, "6c", place + ".outsider");
  Require(outsider.alpha < Rational{3, 100}, "6c", place, "alpha is not below 0.03");
  const Upper reach = Distance(point.coordinates, outsider.center) + Upper::Of(point.distance);
  Require(Upper(20) * Upper::Of(outsider.gamma) * Sqrt(Upper(outsider.center.size())) * reach <
              Lower(1),
          "6c", place, "the ball leaves the region where the outsider is the only root");
}

void CheckByCompleteness(const Certificate& certificate, const Point& point,
                         const std::string& place) {
  Require(certificate.completeness.has_value(), "6d", place, "the roots are not claimed complete");
  for (const Root& root : certificate.roots) {
    const Upper gap = Upper::Of(point.distance) + Upper::Of(root.radius);
    Require(AreApart(point.coordinates, root.center, gap), "6d", place, "its ball meets a root's");
  }
}

}  // namespace

void CheckOutsider(const Evaluator& f, const Evaluator& square, const Outsider& outsider,
                   const char* rule, const std::string& place) {
  CheckAlphaTest(square, outsider.center, outsider, place);
  Require(
      Excludes(f, {{outsider.equation, {{1}, {}}}}, outsider.center, outsider.beta + outsider.beta),
      rule, place, "the equation is not shown to be non-zero at the outsider");
}

void CheckPoints(const Certificate& certificate) {
  const size_t n = certificate.variables.size();
  const bool evaluates = std::ranges::any_of(certificate.points, [](const Point& point) {
    return point.kind == Point::kByEquation || point.kind == Point::kByNewton;
  });
  const Evaluator f(evaluates ? certificate.f : Polynomials(), n);
  ParallelFor(certificate.points.size(), [&](size_t k) {
    const Point& point = certificate.points[k];
    const std::string place = Item("point", k);
    if (point.kind == Point::kUndecided) return;
    constexpr const char* kRules[] = {"", "6a", "6b", "6c", "6d"};
    Require(point.distance.sign() > 0, kRules[point.kind], place, "the distance is not positive");
    if (point.kind == Point::kRoot) {
      const Root& root = certificate.roots[point.root];
      Require(Distance(point.coordinates, root.center) + Upper::Of(root.radius) <
                  Lower::Of(point.distance),
              "6a", place, "the root's ball is not within the distance");
    } else if (point.kind == Point::kByEquation) {
      Map<size_t, Complex> weights;
      for (const Complex& u : point.weights) weights.emplace(weights.size(), u);
      Require(Excludes(f, std::move(weights), point.coordinates, point.distance), "6b", place,
              "the weights do not exclude the ball");
    } else if (point.kind == Point::kByNewton) {
      CheckByNewton(f, Evaluator(Combine(point.combination, certificate.f), n), point, place);
    } else {
      CheckByCompleteness(certificate, point, place);
    }
  });
}

}  // namespace rurcheck
