// Newton's method with doubling precision. The size of a correction measures the error of the point
// that it corrects; when corrections stop shrinking, guard bits are added.
#include "producer/numeric/lift.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "producer/algebra/program.h"

namespace rurcert {
namespace {

Vector EvaluateAt(const Program& program, const Vector& z, std::int64_t precision) {
  const Vector slots = EvaluateSlots(program, WithPrecision(z, precision), Complex(1));
  Vector values(program.outputs.size(), Complex().WithPrecision(precision));
  for (std::size_t i = 0; i < values.size(); ++i)
    for (const Program::Summand& s : program.outputs[i])
      values[i] += slots[s.slot] * Complex(Real(s.coefficient, precision));
  return values;
}

std::optional<Vector> Solve(Vector a, Vector b) {
  const std::size_t n = b.size();
  for (std::size_t k = 0; k < n; ++k) {
    std::size_t pivot = k;
    for (std::size_t i = k; i < n; ++i)
      if (a[i * n + k].Log2() > a[pivot * n + k].Log2()) pivot = i;
    if (a[pivot * n + k].is_zero()) return std::nullopt;
    for (std::size_t j = 0; j < n; ++j) std::swap(a[k * n + j], a[pivot * n + j]);
    std::swap(b[k], b[pivot]);
    for (std::size_t i = k + 1; i < n; ++i) {
      const Complex factor = a[i * n + k] / a[k * n + k];
      for (std::size_t j = k + 1; j < n; ++j) a[i * n + j] -= factor * a[k * n + j];
      b[i] -= factor * b[k];
    }
  }
  for (std::size_t k = n; k-- > 0;) {
    for (std::size_t j = k + 1; j < n; ++j) b[k] -= a[k * n + j] * b[j];
    b[k] = b[k] / a[k * n + k];
  }
  return b;
}

}  // namespace

struct Lifter::Compiled {
  Program values;
  Program jacobian;
};

Lifter::Lifter(const System& square)
    : compiled_(std::make_shared<Compiled>(
          Compiled{Compile(square.equations, square.variables.size()), CompileJacobian(square)})) {}

std::optional<Approximation> Lifter::Lift(const Approximation& start, std::int64_t bits) const {
  Vector z = start.z;
  std::int64_t guard = 64 + static_cast<std::int64_t>(std::max(Log2Norm(z), 0.0));
  std::int64_t known = std::max<std::int64_t>(std::min(start.bits, bits), 16);
  int stalls = 0;
  for (int step = 0; step < 64 && stalls < 8; ++step) {
    const std::int64_t precision = std::min(4 * known, bits) + guard;
    const std::optional<Vector> correction =
        Solve(EvaluateAt(compiled_->jacobian, z, known + guard),
              EvaluateAt(compiled_->values, z, precision));
    if (!correction) return std::nullopt;
    z = WithPrecision(z, precision);
    for (std::size_t j = 0; j < z.size(); ++j) z[j] -= (*correction)[j];
    const double seen = std::min<double>(-Log2Norm(*correction), precision);
    if (seen >= bits + 2) return Approximation{std::move(z), bits};
    if (step > 0 && seen < known + 2) {
      ++stalls;
      guard *= 2;
    }
    known = std::max<std::int64_t>(seen, 16);
  }
  return std::nullopt;
}

}  // namespace rurcert
