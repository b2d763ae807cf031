#include "property_tests/falsified/oracle.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "producer/input/read.h"
#include "property_tests/falsified/local_ring.h"
#include "property_tests/falsified/numbers.h"

namespace rurcert {
namespace {

using Claim = std::optional<std::string>;
using Matrix = std::vector<Vector>;

// Values below 2^kZero count as zero. No falsification is nearly as fine, and no error as coarse.
constexpr double kZero = -1200;

// With the largest coefficient of each equation 1 in size, so that one threshold serves them all.
System Normalised(System system) {
  for (Polynomial& f : system.equations) {
    Rational largest;
    for (const Term& term : f.terms())
      largest = std::max({largest, term.coefficient, -term.coefficient});
    if (!f.is_zero()) f = (1 / largest) * f;
  }
  return system;
}

Complex Evaluate(const Polynomial& f, const Vector& z) {
  Complex sum;
  for (const Term& term : f.terms()) {
    Complex product(Real(term.coefficient, kPlantedBits));
    for (const auto& [j, exponent] : term.monomial) {
      for (std::uint32_t k = 0; k < exponent; ++k) product *= z[j];
    }
    sum += product;
  }
  return sum;
}

bool IsRoot(const System& system, const Vector& z) {
  return std::ranges::all_of(system.equations,
                             [&](const Polynomial& f) { return Evaluate(f, z).Log2() < kZero; });
}

// J* [J | f], with a little added to the diagonal, in triangular form.
Matrix NormalEquations(const System& system, const Vector& z) {
  const std::size_t n = z.size();
  Matrix a(n, Vector(n + 1));
  for (std::size_t i = 0; i < n; ++i) a[i][i] = Real(1, -900, kPlantedBits);
  for (const Polynomial& f : system.equations) {
    Vector row;
    for (std::size_t j = 0; j <= n; ++j) row.push_back(Evaluate(j < n ? f.Derivative(j) : f, z));
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j <= n; ++j) a[i][j] += row[i].Conjugate() * row[j];
    }
  }
  for (std::size_t k = 0; k < n && !a[k][k].is_zero(); ++k) {
    for (std::size_t i = k + 1; i < n; ++i) {
      const Complex factor = a[i][k] / a[k][k];
      for (std::size_t j = k; j <= n; ++j) a[i][j] -= factor * a[k][j];
    }
  }
  return a;
}

bool HasFullRank(const Matrix& triangular) {
  for (std::size_t k = 0; k < triangular.size(); ++k) {
    if (triangular[k][k].Log2() < -800) return false;
  }
  return true;
}

// The root that the method of Gauss and Newton finds from z, if it soon converges fast.
std::optional<Vector> Settle(const System& system, Vector z) {
  const std::size_t n = z.size();
  double size = 0;
  for (int steps = 0; !IsRoot(system, z); ++steps) {
    if (size < -1500 || (steps > 6 && size > -std::exp2(steps - 4))) return std::nullopt;
    const Matrix a = NormalEquations(system, z);
    Vector step(n);
    for (std::size_t k = n; k-- > 0;) {
      if (a[k][k].is_zero()) return std::nullopt;
      Complex rest = a[k][n];
      for (std::size_t j = k + 1; j < n; ++j) rest -= a[k][j] * step[j];
      step[k] = rest / a[k][k];
      z[k] -= step[k];
    }
    size = Log2Norm(step);
  }
  return z;
}

bool Holds(const Certificate::Root& ball, const Vector& z) {
  return Distance(z, VectorFrom(ball.center)) <= Real(NumberFrom(ball.radius), kPlantedBits);
}

// Roots of the certificate's system, with those that matter to its claims if they can be found. A
// singular root gets no multiplicity here.
Planted Search(const Planted& planted, const System& system, const Certificate& certificate) {
  Planted found;
  const auto add = [&](const Vector& start) {
    const std::optional<Vector> z = Settle(system, start);
    const auto same = [&](const PlantedRoot& root) { return Log2Distance(root.z, *z) < -600; };
    if (!z || std::ranges::any_of(found.roots, same)) return;
    const bool regular = HasFullRank(NormalEquations(system, *z));
    found.roots.push_back({*z, Log2Distance(*z, Conjugate(*z)) < -600, regular ? 1 : kNotIsolated});
  };
  for (const PlantedRoot& root : planted.roots) {
    if (certificate.completeness || IsRoot(system, root.z)) add(root.z);
  }
  for (const Vector& z : planted.decoys) {
    if (certificate.completeness || IsRoot(system, z)) add(z);
  }
  for (const Certificate::Root& ball : certificate.roots) {
    const auto held = [&](const PlantedRoot& root) { return Holds(ball, root.z); };
    if (std::ranges::none_of(found.roots, held)) add(VectorFrom(ball.center));
  }
  for (const Certificate::Point& point : certificate.points) {
    if (point.verdict == Certificate::Verdict::kNotARoot) add(VectorFrom(point.coordinates));
  }
  return found;
}

Claim FalseSeparation(const std::vector<Certificate::Root>& balls) {
  std::vector<ExactPoint> centers;
  centers.reserve(balls.size());
  for (const Certificate::Root& ball : balls) centers.push_back(PointFrom(ball.center));
  for (std::size_t i = 0; i < balls.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      const Rational reach = NumberFrom(balls[i].radius) + NumberFrom(balls[k].radius);
      const auto meet = [&](const ComplexRational& a, const ComplexRational& b) {
        return (a.re - b.re) * (a.re - b.re) + (a.im - b.im) * (a.im - b.im) <= reach * reach;
      };
      if (std::ranges::equal(centers[i], centers[k], meet)) return "two balls meet";
    }
  }
  return std::nullopt;
}

// Whether z is the component's point at a simple root of q, which is then the form at z.
bool IsPointOf(const Certificate::Component& component, const Vector& z) {
  const IntPoly q = IntegersFrom(component.q);
  const Complex t = FormAt(component, z);
  const Complex slope = Evaluate(Derivative(q), t);
  if (slope.Log2() < kZero || Evaluate(q, t).Log2() - slope.Log2() > kZero) return false;
  for (std::size_t j = 0; j < z.size(); ++j) {
    const Complex c(Real(Integer::FromDecimal(component.denominators[j]), 0));
    const Complex w = Evaluate(IntegersFrom(component.numerators[j]), t);
    if (c.is_zero() || (w / (c * slope) - z[j]).Log2() > kZero) return false;
  }
  return true;
}

Claim FalseLocalClaim(const System& system, const Certificate::Component& component,
                      const std::set<std::size_t>& multiplicities) {
  const std::vector<ModularPoint> points = ModularPoints(component);
  if (points.size() + 1 != component.q.size()) return "has a point that was not planted";
  for (const ModularPoint& point : points) {
    if (FirstNullities(system, point, component.nullities.size()) != component.nullities)
      return "has other nullities";
    for (const std::size_t multiplicity : multiplicities) {
      if (!HasMultiplicity(system, point, multiplicity)) return "has another multiplicity";
    }
  }
  return std::nullopt;
}

Claim FalseComponent(const Planted& known, const System& system, const Certificate& certificate,
                     std::size_t k) {
  const Certificate::Component& component = certificate.components[k];
  std::size_t points = 0;
  std::set<std::size_t> multiplicities;
  for (const Certificate::Root& ball : certificate.roots) {
    if (ball.component != k) continue;
    const auto fits = [&](const PlantedRoot& root) {
      return root.real == ball.real && Holds(ball, root.z) && IsPointOf(component, root.z);
    };
    if (std::ranges::none_of(known.roots, fits)) return "lacks a root that names it";
    if (ball.multiplicity) multiplicities.insert(*ball.multiplicity);
    ++points;
  }
  if (points == 0 || points + 1 != component.q.size()) return "has a point that is not listed";
  return FalseLocalClaim(system, component, multiplicities);
}

}  // namespace

Claim Refute(const Planted& planted, const Certificate& certificate) {
  const System system = ParseSystem(certificate.variables, certificate.equations);
  const bool all_known =
      certificate.variables == planted.problem.variables &&
      certificate.equations == planted.problem.equations &&
      std::ranges::count(planted.roots, kNotIsolated, &PlantedRoot::multiplicity) == 0;
  const Planted known = all_known ? planted : Search(planted, Normalised(system), certificate);
  Certificate judged = certificate;
  for (Certificate::Root& ball : judged.roots) {
    if (ball.multiplicity == kNotIsolated) return "a root has multiplicity 0";
    if (!all_known && ball.component) ball.multiplicity.reset();  // FalseComponent judges it.
  }
  if (Claim claim = FalseClaim(known, judged)) return claim;
  if (Claim claim = FalseSeparation(certificate.roots)) return claim;
  for (std::size_t k = 0; k < certificate.components.size(); ++k) {
    if (const Claim claim = FalseComponent(known, system, certificate, k))
      return "component " + std::to_string(k) + " " + *claim;
  }
  return std::nullopt;
}

}  // namespace rurcert
