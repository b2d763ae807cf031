// Rule 4: alpha theory on a square system.
//
// Elimination on balls encloses the inverse of the Jacobian. Its precision doubles until the test
// passes, or until it is ample for any matrix whose condition number the stated gamma allows.
#pragma once

#include "checker/evaluator.h"
#include "checker/rule3_alpha_on_q.h"

namespace rurcheck {

// Crout's elimination on [a | 1], which leaves the inverse in the right half. The sizes of the rows
// guide the choice of pivots. False if a pivot may be zero.
inline bool Invert(Vector<Balls>& a, Vector<Upper> sizes, int64_t bits) {
  const size_t n = a.size();
  const Ball one{1};
  Vector<Product> terms;
  const auto eliminate = [&](size_t i, size_t j, size_t first, size_t end) {
    terms.assign(1, {&a[i][j], &one});
    for (size_t l = first; l < end; ++l) terms.push_back({&a[i][l], &a[l][j], -1});
    if (first < end) a[i][j] = Dot(terms, bits);
  };
  for (size_t i = 0; i < n; ++i) a[i][n + i] = one;
  for (size_t k = 0; k < n; ++k) {
    for (size_t i = k; i < n; ++i) {
      eliminate(i, k, 0, k);
      if (a[i][k].lower().log - sizes[i].log <= a[k][k].lower().log - sizes[k].log) continue;
      std::swap(a[i], a[k]);
      std::swap(sizes[i], sizes[k]);
    }
    if (a[k][k].lower().zero()) return false;
    const Ball inverse = Inverse(a[k][k], bits);
    for (size_t j = k + 1; j < 2 * n; ++j) {
      eliminate(k, j, 0, k);
      a[k][j] = Multiply(a[k][j], inverse, bits);
    }
  }
  for (size_t k = n - 1; k-- > 0;) {
    for (size_t j = n; j < 2 * n; ++j) eliminate(k, j, k + 1, n);
  }
  return true;
}

template <class Side>
Side ProjectiveNorm(const Coordinates& z) {
  Side norm(1);
  for (const Complex& x : z) norm = Hypot(norm, Side(x));
  return norm;
}

struct Measured {  // The left sides of 4a and 4b.
  bool invertible = false;
  Upper beta = {}, gamma = {};
};

// The residual, being small, takes `extra` more bits.
inline Measured Measure(const Evaluator& square, const Coordinates& z, int64_t bits,
                        int64_t extra) {
  const size_t n = z.size();
  const Upper norm = ProjectiveNorm<Upper>(z);
  const Balls monomials = square.Monomials(z, bits + extra);
  Balls residual;
  Vector<Balls> matrix;
  Vector<Upper> diagonal;
  Upper degree, beta, frobenius;
  for (const Evaluator::Equation& f : square.equations) {
    if (f.degree == 0) return {};
    degree = Max(degree, Upper(f.degree));
    diagonal.push_back(f.norm * Sqrt(Upper(f.degree)) * Power(norm, f.degree - 1));
    residual.push_back(f.jet[n].At(monomials, bits + extra));
    Balls& row = matrix.emplace_back(2 * n);
    for (size_t j = 0; j < n; ++j) row[j] = f.jet[j].At(monomials, bits);
  }
  if (!Invert(matrix, diagonal, bits)) return {};
  const Terms step{std::move(residual), Range(n, n)};
  for (const Balls& row : matrix) {
    beta = Hypot(beta, step.At(row, bits).upper);
    for (size_t i = 0; i < n; ++i) frobenius = Hypot(frobenius, row[n + i].upper * diagonal[i]);
  }
  const Upper mu = Max(Upper(1), Sqrt(Upper(n)) * frobenius);
  return {true, beta, mu * degree * Sqrt(degree) / (Lower(2) * ProjectiveNorm<Lower>(z))};
}

// Whether b has the numbers of a at the conjugate point. F is real, so it passes the test if a
// does.
inline bool IsMirror(const Approximation& a, const Approximation& b) {
  const auto conjugate = [](auto& x, auto& y) { return x.re == y.re && (x.im + y.im).sign() == 0; };
  return std::tie(a.alpha, a.beta, a.gamma) == std::tie(b.alpha, b.beta, b.gamma) &&
         std::ranges::equal(a.center, b.center, conjugate);
}

inline void CheckAlphaTest(const Evaluator& square, const Approximation& a) {
  CheckAlpha(a, "4c");
  const Lower beta(a.beta), gamma(a.gamma);
  const int64_t size = ProjectiveNorm<Upper>(a.center).log;
  const double ample = (a.n + 3.0) * (std::max<int64_t>(gamma.log + size, 0) + 32);
  Measured m;
  for (int64_t bits = 48; bits < 2 * ample; bits *= 2) {
    m = Measure(square, a.center, bits, std::max<int64_t>(size - beta.log, 0));
    if (m.invertible && m.beta < beta && m.gamma < gamma) break;
  }
  Require(m.invertible, "4a", "the Jacobian is not shown to be invertible");
  Require(m.beta < beta, "4a", "beta is too small");
  Require(m.gamma < gamma, "4b", "gamma is too small");
}

inline void CheckSquareRoots(const Certificate& c) {
  if (std::ranges::all_of(c.roots, [](const Root& x) { return x.component.has_value(); })) return;
  Polynomials f = c.f;
  std::erase(f, Polynomial());
  const Evaluator square(f, c.n);
  ParallelFor(c.roots.size(), [&](size_t i) {
    const Root& root = c.roots[i];
    if (root.component) return;
    const Place place(root.table.place);
    Require(f.size() == c.n, "4d", "the root has no component, and the system is not square");
    const bool passed = i > 0 && !c.roots[i - 1].component && IsMirror(c.roots[i - 1], root);
    if (!passed) CheckAlphaTest(square, root);
    Require(root.beta + root.beta <= root.radius, "4d", "the radius is less than twice beta");
    Lower height;
    for (const Complex& x : root.center) height = Max(height, Lower(x.im));
    Require(!root.real || height.zero(), "4e", "the root is called real, but its centre is not");
    Require(root.real || Upper(root.radius) < height, "4e", "the root is not shown to be non-real");
  });
}

}  // namespace rurcheck
