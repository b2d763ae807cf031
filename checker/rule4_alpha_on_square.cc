// Rule 4: alpha theory on a square system.
//
// Elimination on balls encloses the inverse of the Jacobian. Its precision doubles until the test
// passes, or until it is ample for any matrix whose condition number the stated gamma allows.
#include <algorithm>
#include <numeric>

#include "checker/rules.h"

namespace rurcheck {
namespace {

// Crout's elimination on [a | 1], which needs one sum of products for each entry. The sizes of the
// rows guide the choice of pivots. Nothing, if a pivot may be zero.
std::optional<Vector<Balls>> Invert(Vector<Balls> a, Vector<Upper> sizes, int64_t bits) {
  const size_t n = a.size();
  const Ball one(1);
  Vector<Ball::Product> terms;
  const auto eliminate = [&](size_t i, size_t j, size_t first, size_t end) {
    terms.assign(1, {&a[i][j], &one});
    for (size_t l = first; l < end; ++l) terms.push_back({&a[i][l], &a[l][j], -1});
    if (first < end) a[i][j] = Ball::Dot(terms, bits);
  };
  for (size_t i = 0; i < n; ++i) {
    a[i].resize(2 * n);
    a[i][n + i] = one;
  }
  for (size_t k = 0; k < n; ++k) {
    const auto merit = [&](size_t i) { return a[i][k].lower().log() - sizes[i].log(); };
    size_t best = k;
    for (size_t i = k; i < n; ++i) {
      eliminate(i, k, 0, k);
      if (merit(i) > merit(best)) best = i;
    }
    std::swap(a[k], a[best]);
    std::swap(sizes[k], sizes[best]);
    const std::optional<Ball> inverse = a[k][k].Inverse(bits);
    if (!inverse) return std::nullopt;
    for (size_t j = k + 1; j < 2 * n; ++j) {
      eliminate(k, j, 0, k);
      a[k][j] = Multiply(a[k][j], *inverse, bits);
    }
  }
  for (size_t k = n; k-- > 0;) {
    for (size_t j = n; j < 2 * n; ++j) eliminate(k, j, k + 1, n);
  }
  for (Balls& row : a) row.erase(row.begin(), row.begin() + n);
  return a;
}

template <class Side>
Side ProjectiveNorm(const Coordinates& z) {
  Side square(1);
  for (const Complex& x : z) square += Power(Side::Of(x), 2);
  return Sqrt(square);
}

struct Measured {
  Upper beta, gamma;
};

// The left sides of 4a and 4b. The residual, being small, takes `extra` more bits.
std::optional<Measured> Measure(const Evaluator& square, const Coordinates& z, int64_t bits,
                                int64_t extra) {
  const size_t n = z.size();
  const Upper norm = ProjectiveNorm<Upper>(z);
  const Balls monomials = square.Monomials(z, bits + extra);
  Balls residual;
  Vector<Balls> jacobian;
  Vector<Upper> diagonal;
  size_t degree = 0;
  for (const Evaluator::Equation& f : square.equations()) {
    if (f.degree == 0) return std::nullopt;
    degree = std::max(degree, f.degree);
    diagonal.push_back(f.norm * Sqrt(Upper(f.degree)) * Power(norm, f.degree - 1));
    residual.push_back(f.value.At(monomials, bits + extra));
    Balls& row = jacobian.emplace_back();
    row.reserve(2 * n);
    for (const Evaluator::Sum& derivative : f.gradient)
      row.push_back(derivative.At(monomials, bits));
  }
  const std::optional<Vector<Balls>> inverse = Invert(std::move(jacobian), diagonal, bits);
  if (!inverse) return std::nullopt;
  Upper step, frobenius;  // Their squares.
  Vector<Ball::Product> terms(n);
  for (const Balls& row : *inverse) {
    for (size_t i = 0; i < n; ++i) {
      terms[i] = {&row[i], &residual[i]};
      frobenius += Power(row[i].upper() * diagonal[i], 2);
    }
    step += Power(Ball::Dot(terms, bits).upper(), 2);
  }
  const Upper mu = Max(Upper(1), Sqrt(Upper(n) * frobenius));
  return Measured{Sqrt(step),
                  mu * Sqrt(Power(Upper(degree), 3)) / (Lower(2) * ProjectiveNorm<Lower>(z))};
}

void CheckSquareRoot(const Evaluator& square, const Root& root, const std::string& place) {
  CheckAlphaTest(square, root.center, root, place);
  Require(root.beta + root.beta <= root.radius, "4d", place, "the radius is less than twice beta");
  const auto is_real = [](const Complex& x) { return x.im.sign() == 0; };
  const auto is_off_axis = [&](const Complex& x) {
    return Upper::Of(root.radius) < Lower::Of(x.im);
  };
  Require(!root.real || std::ranges::all_of(root.center, is_real), "4e", place,
          "the root is called real, but its centre is not");
  Require(root.real || std::ranges::any_of(root.center, is_off_axis), "4e", place,
          "the root is called non-real, but its ball holds a real point");
}

}  // namespace

void CheckAlphaTest(const Evaluator& square, const Coordinates& z, const Estimates& estimates,
                    const std::string& place) {
  CheckEstimates(estimates, "4c", place);
  const Lower beta = Lower::Of(estimates.beta), gamma = Lower::Of(estimates.gamma);
  const int64_t size = ProjectiveNorm<Upper>(z).log();
  const int64_t condition = std::max<int64_t>(gamma.log() + size, 0);
  const int64_t extra = std::max<int64_t>(size - beta.log(), 0);
  const double ample = (z.size() + 3.0) * (condition + 32.0);
  std::optional<Measured> measured;
  for (int64_t bits = 48;; bits *= 2) {
    measured = Measure(square, z, bits, extra);
    if (bits > ample || (measured && measured->beta < beta && measured->gamma < gamma)) break;
  }
  Require(measured.has_value(), "4a", place, "the Jacobian is not shown to be invertible");
  Require(measured.value().beta < beta, "4a", place, "beta is too small");
  Require(measured.value().gamma < gamma, "4b", place, "gamma is too small");
}

void CheckSquareRoots(const Certificate& certificate) {
  Indexes members;
  for (size_t i = 0; i < certificate.roots.size(); ++i) {
    if (!certificate.roots[i].component) members.push_back(i);
  }
  if (members.empty()) return;
  Polynomials f;
  for (const size_t i : NonzeroRows(certificate.f)) f.push_back(certificate.f[i]);
  Require(f.size() == certificate.variables.size(), "4d", Item("root", members[0]),
          "it has no component, and the system is not square");
  const Evaluator square(f, certificate.variables.size());
  ParallelFor(members.size(), [&](size_t k) {
    CheckSquareRoot(square, certificate.roots[members[k]], Item("root", members[k]));
  });
}

}  // namespace rurcheck
