// Rule 3: alpha theory on q.
//
// The stated numbers tell how much precision is needed: if 3a holds, then |q'(t)| is at least
// majorant(q)(|t| + rho) / (rho^2 gamma). The powers of t serve all n + 2 polynomials, and a root
// below the real axis is mirrored, so that it shares the values at its conjugate.
#include <algorithm>
#include <bit>

#include "checker/rules.h"

namespace rurcheck {
namespace {

class Univariate {
 public:
  explicit Univariate(const Integers& p) : coefficients_(p.begin(), p.end()) {}

  // The polynomial, or its derivative, with each coefficient replaced by its absolute value.
  [[nodiscard]] Upper Majorant(Upper x, bool derivative = false) const {
    Charge(15.0 * coefficients_.size());
    Upper sum;
    for (size_t k = coefficients_.size(); k-- > size_t{derivative};) {
      sum = sum * x + coefficients_[k].upper() * Upper(derivative ? k : 1);
    }
    return sum;
  }

  // The precision that keeps the error at a point of size x far below 2^tolerance.
  [[nodiscard]] int64_t Bits(Upper x, int64_t tolerance) const {
    return std::max<int64_t>(Majorant(x).log() - tolerance, 0) +
           std::bit_width(coefficients_.size()) + 24;
  }

  [[nodiscard]] Ball At(const Balls& powers, int64_t bits) const {
    Vector<Ball::Product> terms(coefficients_.size());
    for (size_t k = 0; k < terms.size(); ++k) terms[k] = {&coefficients_[k], &powers[k]};
    return Ball::Dot(terms, bits);
  }

 private:
  Balls coefficients_;
};

class RootsOfQ {
 public:
  explicit RootsOfQ(const Component& component) : component_(component), n_(component.form.size()) {
    for (const Integers& w : component.numerators) polynomials_.emplace_back(w);
    polynomials_.emplace_back(component.q);
    polynomials_.emplace_back(Derivative(component.q));
  }

  // Raises `bits` to what this root needs for w_0, ..., w_(n-1), q and q'.
  void Demand(const Root& root, Vector<int64_t>& bits) const {
    const Upper t = Upper::Of(root.t), rho = Upper::Of(root.rho);
    const int64_t slope = q().Majorant(t + rho).log() - 2 * rho.log() - Upper::Of(root.gamma).log();
    const int64_t radius = Upper::Of(root.radius).log();
    const auto demand = [&](size_t i, int64_t tolerance) {
      bits[i] = std::max(bits[i], polynomials_[i].Bits(t, slope + tolerance));
    };
    int64_t relative = 0;
    for (size_t j = 0; j < n_; ++j) {
      demand(j, radius + Upper::Of(component_.denominators[j]).log());
      relative = std::min(relative, radius - Upper::Of(root.center[j]).log());
    }
    demand(n_, Upper::Of(root.beta).log());
    demand(n_ + 1, relative);
  }

  [[nodiscard]] Balls Values(const Complex& t, const Vector<int64_t>& bits) const {
    const int64_t most = std::ranges::max(bits);
    Balls powers = {Ball(1), Ball(t, most)}, values;
    for (size_t k = 2; k <= component_.degree(); ++k) {
      powers.push_back(Multiply(powers[k / 2], powers[k - k / 2], most));
    }
    for (size_t i = 0; i < bits.size(); ++i) values.push_back(polynomials_[i].At(powers, bits[i]));
    return values;
  }

  // 3a and 3d, from the values at t, or at its conjugate if t is below the real axis.
  void Check(const Root& root, const Balls& values, int64_t bits, const std::string& place) const {
    const Lower slope = values[n_ + 1].lower(), rho = Lower::Of(root.rho);
    Require(!slope.zero(), "3a", place, "q'(t) is not shown to be non-zero");
    Require(values[n_].upper() / slope < Lower::Of(root.beta), "3a", place, "beta is too small");
    const Upper cauchy = q().Majorant(Upper::Of(root.t) + Upper::Of(root.rho)) / (rho * slope);
    Require(Max(Upper(1), cauchy) / rho < Lower::Of(root.gamma), "3a", place, "gamma is too small");

    const Upper r = Upper(2) * Upper::Of(root.beta), reach = Upper::Of(root.t) + r;
    const Upper change = r * polynomials_[n_ + 1].Majorant(reach, true);
    const Lower allowed = Lower::Of(root.radius) * (slope - change);  // 0 unless |q'(t)| > E.
    const Ball one(1);
    for (size_t j = 0; j < n_; ++j) {
      const Rational c{component_.denominators[j]};
      const Complex& a = root.center[j];
      const Ball scaled({a.re * c, a.im * c * Rational{root.t.im.sign() < 0 ? -1 : 1}}, bits);
      const Ball miss = Ball::Dot({{{&values[j], &one}, {&scaled, &values[n_ + 1], -1}}}, bits);
      const Upper moved = (miss.upper() + r * polynomials_[j].Majorant(reach, true)) / Lower::Of(c);
      Require(moved + Upper::Of(a) * change < allowed, "3d", place,
              "the ball is not shown to hold coordinate " + std::to_string(j));
    }
  }

 private:
  [[nodiscard]] const Univariate& q() const { return polynomials_[n_]; }

  const Component& component_;
  size_t n_;
  Vector<Univariate> polynomials_;
};

void CheckReality(const Root& root, const std::string& place) {
  Require(!root.real || root.t.im.sign() == 0, "3e", place,
          "the root is called real, but t is not");
  Require(root.real || Upper(2) * Upper::Of(root.beta) < Lower::Of(root.t.im), "3e", place,
          "the root is called non-real, but its disc meets the real axis");
}

}  // namespace

void CheckEstimates(const Estimates& estimates, const char* rule, const std::string& place) {
  const auto& [alpha, beta, gamma] = estimates;
  Require(beta.sign() > 0 && gamma.sign() > 0, rule, place, "beta or gamma is not positive");
  Require(beta * gamma <= alpha, rule, place, "alpha is less than beta times gamma");
  Require(alpha < Rational{1576, 10000}, rule, place, "alpha is not below 0.1576");
}

void CheckRootsOfQ(const Certificate& certificate, size_t component, const std::string& place) {
  const Vector<Root>& roots = certificate.roots;
  Charge(4.0 * roots.size());
  Indexes members;
  Vector<Region> discs;
  Map<std::pair<Rational, Rational>, Indexes> by_t;
  for (size_t i = 0; i < roots.size(); ++i) {
    const Root& root = roots[i];
    if (root.component != component) continue;
    Require(root.rho.sign() > 0, "3a", Item("root", i), "rho is not positive");
    CheckEstimates(root, "3b", Item("root", i));
    members.push_back(i);
    discs.push_back({{root.t}, root.beta + root.beta});
    by_t[{root.t.re, {Abs(root.t.im.numerator), root.t.im.denominator}}].push_back(i);
  }
  const Component& c = certificate.components[component];
  Require(members.size() == c.degree(), "3c", place,
          "the number of its roots is not the degree of q");

  const RootsOfQ checker(c);
  const Vector<std::pair<std::pair<Rational, Rational>, Indexes>> groups(by_t.begin(), by_t.end());
  ParallelFor(groups.size(), [&](size_t g) {
    const auto& [t, group] = groups[g];
    Vector<int64_t> bits(c.form.size() + 2);
    for (const size_t i : group) checker.Demand(roots[i], bits);
    const Balls values = checker.Values({t.first, t.second}, bits);
    for (const size_t i : group) {
      checker.Check(roots[i], values, std::ranges::max(bits), Item("root", i));
      CheckReality(roots[i], Item("root", i));
    }
  });
  const auto overlap = FindOverlap(discs);
  const auto [i, j] = overlap.value_or(std::pair(0, 0));
  Require(!overlap, "3c", Item("root", members[i]),
          "its disc meets that of " + Item("root", members[j]));
}

}  // namespace rurcheck
