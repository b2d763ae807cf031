#include "producer/numeric/newton.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace rurcert {
namespace {

using Double = std::complex<double>;

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr std::int64_t kDoubleBits = 52;
constexpr double kTrustedBits = 20;  // Correct bits that an inverse Jacobian must have.
constexpr double kSmallAlpha = -16;  // As a logarithm.
constexpr std::int64_t kLeastBits = 80;
constexpr int kQuickSteps = 48;

double Log2Factorial(double k) {
  int sign = 0;  // Plain lgamma would write to a global.
  return lgamma_r(k + 1, &sign) / std::log(2.0);
}

double Log2BombieriWeylNorm(const Polynomial& f) {
  const auto degree = static_cast<double>(f.degree());
  double sum = -kInfinity;
  for (const auto& [monomial, coefficient] : f.terms()) {
    double weight = Log2Factorial(degree - Degree(monomial)) - Log2Factorial(degree);
    for (const Power& power : monomial) weight += Log2Factorial(power.exponent);
    sum = LogSum(sum, 2 * coefficient.Log2() + weight);
  }
  return sum / 2;
}

double Log2EuclideanNorm(const Vector& z) {
  double sum = -kInfinity;
  for (const Complex& x : z) sum = LogSum(sum, 2 * x.Log2());
  return sum / 2;
}

System WithPrimitiveEquations(System system) {
  for (Polynomial& f : system.equations) f = f.Primitive();
  return system;
}

// What Solve needs of its two scalar types.
double Size(const Double& x) { return std::norm(x); }
double Size(const Complex& x) { return x.Log2(); }
bool IsUsable(const Double& x) { return std::isnormal(std::norm(x)); }
bool IsUsable(const Complex& x) { return !x.is_zero(); }

double Log2ColumnNorm(const Matrix<Double>& m, std::size_t column) {
  double sum = 0;
  for (const auto& row : m) sum += std::norm(row[column]);
  return std::isnormal(sum) ? std::log2(sum) / 2 : kInfinity;
}

double Log2ColumnNorm(const Matrix<Complex>& m, std::size_t column) {
  Vector entries;
  for (const auto& row : m) entries.push_back(row[column]);
  return Log2EuclideanNorm(entries);
}

Vector Times(const Matrix<Complex>& m, const Vector& v) {
  Vector product(m.size());
  for (std::size_t i = 0; i < m.size(); ++i) {
    for (std::size_t j = 0; j < v.size(); ++j) product[i] += m[i][j] * v[j];
  }
  return product;
}

Vector Times(const Matrix<Double>& m, const Vector& v) {
  const double size = Log2Norm(v);
  const std::int64_t shift = std::isinf(size) ? 0 : std::llround(size);
  std::vector<Double> scaled;
  for (const Complex& x : v) scaled.push_back(x.Shifted(-shift).ToDouble());
  Vector product;
  for (const auto& row : m) {
    Double sum = 0;
    for (std::size_t j = 0; j < row.size(); ++j) sum += row[j] * scaled[j];
    product.push_back(Complex::FromDouble(sum).Shifted(shift));
  }
  return product;
}

}  // namespace

struct SquareSystem::Step {
  Vector from;  // The point, in the precision that the step needs.
  Vector delta;
  double log_beta = 0;  // With the rounding error.
  double log_gamma = 0;
};

bool IsReal(const Vector& z) {
  return std::ranges::all_of(z, [](const Complex& x) { return x.im.is_zero(); });
}

void SnapToReal(Approximation& point) {
  if (std::ranges::any_of(point.z,
                          [&](const Complex& x) { return x.im.Log2() > 2 - point.bits; })) {
    return;
  }
  for (Complex& x : point.z) x.im = Real();
}

SquareSystem::SquareSystem(const System& square)
    : system_(WithPrimitiveEquations(square)),
      values_(Compile(system_.equations, system_.variables.size())),
      jacobian_(CompileJacobian(system_)),
      lifter_(system_) {
  for (const Polynomial& f : system_.equations) {
    degrees_.push_back(static_cast<double>(f.degree()));
    log_norms_.push_back(Log2BombieriWeylNorm(f));
    row_shifts_.push_back(std::llround(log_norms_.back()));
  }
  for (const auto& output : jacobian_.program().outputs) {
    const std::int64_t shift = row_shifts_[jacobian_coefficients_.size() / degrees_.size()];
    std::vector<double>& coefficients = jacobian_coefficients_.emplace_back();
    for (const auto& summand : output) {
      coefficients.push_back(Real(summand.coefficient, 64).Shifted(-shift).ToDouble());
    }
  }
}

Matrix<Double> SquareSystem::JacobianInDoubles(const Vector& z) const {
  std::vector<Double> x;
  for (const Complex& coordinate : z) x.push_back(coordinate.ToDouble());
  const Program& program = jacobian_.program();
  const std::vector<Double> slots = EvaluateSlots(program, x, Double(1));
  Matrix<Double> jacobian(z.size(), std::vector<Double>(z.size()));
  for (std::size_t e = 0; e < program.outputs.size(); ++e) {
    Double& entry = jacobian[e / z.size()][e % z.size()];
    for (std::size_t k = 0; k < program.outputs[e].size(); ++k) {
      entry += jacobian_coefficients_[e][k] * slots[program.outputs[e][k].slot];
    }
  }
  return jacobian;
}

// Nothing if a Jacobian with this many `bits` is too ill-conditioned to trust.
template <class T>
std::optional<SquareSystem::Step> SquareSystem::Solve(Matrix<T> jacobian, const Vector& z,
                                                      double bits) const {
  const std::size_t n = z.size();
  std::vector<Pivot> pivots;
  while (pivots.size() < n) {
    const Pivot pivot = LargestEntry(jacobian, n, pivots, [](const T& x) { return Size(x); });
    if (!IsUsable(jacobian[pivot.row][pivot.column])) return std::nullopt;
    Exchange(jacobian, pivot, T(1) / jacobian[pivot.row][pivot.column]);
    pivots.push_back(pivot);
  }

  const double log_size = LogSum(0, 2 * Log2EuclideanNorm(z)) / 2;
  double sum = -kInfinity;
  for (const auto& [i, column] : pivots) {
    const double weight =
        log_norms_[i] - row_shifts_[i] + std::log2(degrees_[i]) / 2 + (degrees_[i] - 1) * log_size;
    sum = LogSum(sum, 2 * (Log2ColumnNorm(jacobian, column) + weight));
  }
  const double log_mu = std::max(0.0, (sum + std::log2(n)) / 2);
  if (!(log_mu < bits - kTrustedBits)) return std::nullopt;

  Step step;
  step.log_gamma = log_mu + 1.5 * std::log2(std::ranges::max(degrees_)) - 1 - log_size;
  const double places = std::max(step.log_gamma, 0.0) + 64;
  step.from = WithPlaces(z, places + log_mu);
  const Vector values = values_(step.from);
  Vector arranged(n);
  for (const auto& [i, column] : pivots) arranged[column] = values[i].Shifted(-row_shifts_[i]);
  Vector solution = Times(jacobian, arranged);
  step.delta.resize(n);
  for (const auto& [i, column] : pivots) step.delta[column] = std::move(solution[i]);
  step.log_beta = LogSum(Log2EuclideanNorm(step.delta), -places);
  return step;
}

// Raises `precision` until the Jacobian can be inverted.
std::optional<SquareSystem::Step> SquareSystem::Linearise(const Vector& z, std::int64_t& precision,
                                                          std::int64_t max_precision) const {
  if (precision == kDoubleBits) {
    if (auto step = Solve(JacobianInDoubles(z), z, kDoubleBits)) return step;
    precision = 128;
  }
  for (; precision <= max_precision; precision *= 2) {
    Vector entries = jacobian_(WithPrecision(z, precision));
    Matrix<Complex> jacobian(z.size());
    for (std::size_t e = 0; e < entries.size(); ++e) {
      jacobian[e / z.size()].push_back(entries[e].Shifted(-row_shifts_[e / z.size()]));
    }
    if (auto step = Solve(std::move(jacobian), z, precision)) return step;
  }
  return std::nullopt;
}

std::optional<RegularRoot> SquareSystem::Polish(const Approximation& at, double log_gamma) const {
  std::optional<Approximation> root =
      Lift(at, std::max<std::int64_t>(kLeastBits, std::llround(log_gamma) + 40));
  if (!root) return std::nullopt;
  // The conjugate is a root too, and no other root is this near.
  SnapToReal(*root);
  return RegularRoot{std::move(*root), log_gamma};
}

NewtonRun SquareSystem::Converge(Vector z, const NewtonEffort& effort) const {
  NewtonRun run{std::nullopt, z};
  std::int64_t precision = kDoubleBits;
  double previous = kInfinity;
  double shortest = kInfinity;
  for (int steps = 0, slow = 0; steps < kQuickSteps + effort.slow_steps; ++steps) {
    std::optional<Step> step = Linearise(z, precision, effort.max_precision);
    if (!step) break;
    if (step->log_beta < shortest) {
      shortest = step->log_beta;
      run.last = z;
    }
    z = std::move(step->from);
    for (std::size_t j = 0; j < z.size(); ++j) z[j] -= step->delta[j];
    if (step->log_beta + step->log_gamma < kSmallAlpha) {
      run.root = Polish({std::move(z), std::llround(-step->log_beta) + 8}, step->log_gamma);
      break;
    }
    // At a singular root each step is at least half as long as the last.
    if (step->log_beta > previous - 1.5 && ++slow > effort.slow_steps) break;
    previous = step->log_beta;
  }
  return run;
}

std::optional<Approximation> SquareSystem::Lift(const Approximation& start,
                                                std::int64_t bits) const {
  return start.bits >= bits ? start : lifter_.Lift(start, bits);
}

}  // namespace rurcert
