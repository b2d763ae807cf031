// Rule 3: alpha theory on q.
//
// The stated numbers tell how much precision is needed: if 3a holds, then |q'(t)| is at least
// majorant(q)(|t| + rho) / (rho^2 gamma). The powers of t serve all n + 2 polynomials, and a root
// below the real axis is mirrored, so that it shares the values at its conjugate.
#pragma once

#include "checker/ball.h"
#include "checker/rule5_distinct.h"
#include "checker/series.h"

namespace rurcheck {

// 3b or 4c.
inline void CheckAlpha(const Approximation& a, const char* rule) {
  Require(a.beta.sign() > 0 && a.gamma.sign() > 0, rule, "beta or gamma is not positive");
  Require(a.beta * a.gamma <= a.alpha, rule, "alpha is less than beta times gamma");
  Require(a.alpha < Rational{1576, 10000}, rule, "alpha is not below 0.1576");
}

struct RootsOfQ {
  const Component& c;
  size_t q = c.n, dq = q + 1;  // Their places among the polynomials, after w_0, ..., w_(n-1).
  Vector<Terms> polynomials;

  explicit RootsOfQ(const Component& component) : c(component) {
    for (size_t i = 0; i <= dq; ++i) {
      Balls coefficients;
      for (const Int& a : i < q ? c.numerators[i] : i == q ? c.q : Derivative(c.q))
        coefficients.push_back({a});
      polynomials.push_back({std::move(coefficients)});
    }
  }

  // The powers of x, or their derivatives.
  Vector<Upper> Powers(Upper x, bool derivatives = false) const {
    Vector<Upper> powers(c.d + 1);
    Upper power(1);
    for (size_t k = derivatives; k <= c.d; ++k) {
      powers[k] = Upper(derivatives ? k : 1) * std::exchange(power, power * x);
    }
    return powers;
  }
  Upper Cauchy(const Root& root) const {
    return polynomials[q].Majorant(Powers(Upper(root.t) + Upper(root.rho)));
  }

  // Raises the precision of each polynomial to what this root needs.
  void Demand(const Root& root, Vector<int64_t>& bits) const {
    const Vector<Upper> powers = Powers(Upper(root.t));
    const int64_t slope = Cauchy(root).log - 2 * Upper(root.rho).log - Upper(root.gamma).log;
    const auto demand = [&](size_t i, int64_t tolerance) {
      const int64_t lost = polynomials[i].Majorant(powers).log - slope - tolerance;
      bits[i] = std::max<int64_t>(bits[i], lost + std::bit_width(c.d) + 24);
    };
    int64_t relative = 0;
    for (size_t j = 0; j < c.n; ++j) {
      demand(j, Upper(root.radius).log + Upper(c.denominators[j]).log);
      relative = std::min(relative, Upper(root.radius).log - Upper(root.center[j]).log);
    }
    demand(q, Upper(root.beta).log);
    demand(dq, relative);
  }

  // `values` are those at t, or at its conjugate if t is below the real axis.
  void CheckRoot(const Root& root, const Balls& values, int64_t bits) const {
    const Place place(root.table.place);
    const Lower slope = values[dq].lower(), rho(root.rho);
    Require(!slope.zero(), "3a", "q'(t) is not shown to be non-zero");
    Require(values[q].upper / slope < Lower(root.beta), "3a", "beta is too small");
    const Upper gamma = Max(Upper(1), Cauchy(root) / (rho * slope)) / rho;
    Require(gamma < Lower(root.gamma), "3a", "gamma is too small");

    const Upper r = Upper(2) * Upper(root.beta);
    const Vector<Upper> slopes = Powers(Upper(root.t) + r, true);
    const Upper e = r * polynomials[dq].Majorant(slopes);
    const Lower allowed = Lower(root.radius) * (slope - e);  // It is 0 unless |q'(t)| > E.
    for (size_t j = 0; j < c.n; ++j) {
      const Complex& a = root.center[j];
      const Rational cj{c.denominators[j]}, mirror{root.t.im.sign() < 0 ? -1 : 1};
      const Ball one{1}, scaled = Enclose({a.re * cj, a.im * cj * mirror}, bits);
      const Upper miss = Dot({{{&values[j], &one}, {&scaled, &values[dq], -1}}}, bits).upper;
      const Upper left = (miss + r * polynomials[j].Majorant(slopes)) / Lower(cj) + Upper(a) * e;
      Require(left < allowed, "3d", "the ball is not shown to hold " + Item("x", j));
    }
    Require(!root.real || root.t.im.sign() == 0, "3e", "the root is called real, but t is not");
    Require(root.real || r < Lower(root.t.im), "3e", "the root is not shown to be non-real");
  }

  // For the roots at t and at its conjugate.
  void CheckRoots(const Complex& t, const Vector<const Root*>& roots) const {
    Vector<int64_t> bits(polynomials.size(), 32);
    for (const Root* root : roots) Demand(*root, bits);
    const int64_t most = std::ranges::max(bits);
    Balls powers = {{1}, Enclose(t, most)}, values;
    for (size_t k = 2; k <= c.d; ++k)
      powers.push_back(Multiply(powers[k / 2], powers[k - k / 2], most));
    for (size_t i = 0; i <= dq; ++i) values.push_back(polynomials[i].At(powers, bits[i]));
    for (const Root* root : roots) CheckRoot(*root, values, most);
  }
};

inline void CheckRootsOfQ(const Certificate& certificate, size_t component) {
  Charge(4.0 * certificate.roots.size());
  Vector<Region> discs;
  Map<Complex, Vector<const Root*>> by_t;
  for (const Root& root : certificate.roots) {
    if (root.component != component) continue;
    const Place place(root.table.place);
    Require(root.rho.sign() > 0, "3a", "rho is not positive");
    CheckAlpha(root, "3b");
    discs.push_back({place.name, {root.t}, root.beta + root.beta});
    by_t[{root.t.re, {Abs(root.t.im.num), root.t.im.den}}].push_back(&root);
  }
  const RootsOfQ checker(certificate.components[component]);
  Require(discs.size() == checker.c.d, "3c", "the number of its roots is not the degree of q");
  const Vector<std::pair<Complex, Vector<const Root*>>> groups(by_t.begin(), by_t.end());
  ParallelFor(groups.size(),
              [&](size_t g) { checker.CheckRoots(groups[g].first, groups[g].second); });
  CheckDisjoint(discs, "3c");
}

}  // namespace rurcheck
