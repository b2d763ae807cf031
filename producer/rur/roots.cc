// Aberth's iteration finds all roots of q, at a precision that doubles until they are isolated.
// Newton's method then refines each one as far as its coordinates need. Every decision compares a
// computed value with a bound on its rounding error.
#include "producer/rur/roots.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <limits>
#include <numbers>
#include <utility>
#include <vector>

#include "format/error.h"
#include "producer/rur/fixed_poly.h"

namespace rurcert {
namespace {

constexpr std::int64_t kFirstPrecision = 64;
constexpr double kGuardBits = 16;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

std::int64_t Ceiling(double bits) { return static_cast<std::int64_t>(std::ceil(bits)); }

// A polynomial, with a cheap bound on the sizes of its terms.
class Sized {
 public:
  explicit Sized(IntPoly a) : a_(std::move(a)) {
    for (const Integer& coefficient : a_) logs_.push_back(coefficient.Log2());
  }

  [[nodiscard]] const std::vector<double>& logs() const { return logs_; }
  [[nodiscard]] Complex operator()(const Complex& t) const { return Evaluate(a_, t); }
  // Within radius 2^log_radius, this bounds the logarithm of: the value; the derivative times the
  // radius; and the rounding error times 2^precision.
  [[nodiscard]] double Bound(double log_radius) const {
    double largest = -kInfinity;
    for (std::size_t k = 0; k < logs_.size(); ++k) {
      largest = std::max(largest, logs_[k] + static_cast<double>(k) * log_radius);
    }
    return largest + 2 * std::log2(static_cast<double>(logs_.size() + 1)) + 3;
  }

 private:
  IntPoly a_;
  std::vector<double> logs_;
};

// Points on the circles that the upper convex hull of the coefficients' logarithms suggests.
Vector StartingValues(const std::vector<double>& logs) {
  Vector values;
  std::size_t low = 0;
  for (; logs[low] == -kInfinity; ++low) values.emplace_back(0);
  while (low + 1 < logs.size()) {
    const auto slope = [&](std::size_t k) {
      return (logs[k] - logs[low]) / static_cast<double>(k - low);
    };
    std::size_t high = logs.size() - 1;
    for (std::size_t k = high - 1; k > low; --k) {
      if (slope(k) > slope(high) + 0.01) high = k;
    }
    const Complex radius = Real::FromLog2(-slope(high));
    for (std::size_t k = low; k < high; ++k) {
      const double turns = static_cast<double>(k) / static_cast<double>(high - low);
      const double angle = 2 * std::numbers::pi * turns + 0.7 * static_cast<double>(low + 1);
      values.push_back(radius * Complex::FromDouble(std::polar(1.0, angle)));
    }
    low = high;
  }
  return values;
}

class Aberth {
 public:
  Aberth(const IntPoly& q, const Context& context)
      : q_(q), derivative_(Derivative(q)), context_(context), t_(StartingValues(q_.logs())) {
    for (std::int64_t precision = kFirstPrecision; !Isolated(); precision *= 2) Converge(precision);
  }

  [[nodiscard]] const Vector& roots() const { return t_; }
  // The logarithm of the radius of a disc around root i that holds an exact root.
  [[nodiscard]] double radius(std::size_t i) const { return steps_[i].radius; }
  // The logarithm of the least distance between two roots.
  [[nodiscard]] double separation() const { return separation_; }

 private:
  struct Step {
    Complex newton;
    double radius = kInfinity;
    bool settled = false;  // The value of q is lost in rounding.
  };

  [[nodiscard]] Step NewtonStep(const Complex& t, std::int64_t precision) const {
    const auto bits = static_cast<double>(precision);
    const double size = std::max(t.Log2(), t.is_zero() ? -bits : -kInfinity);
    const Complex value = q_(t);
    const Complex slope = derivative_(t);
    const double noise = q_.Bound(size) - bits;
    if (slope.Log2() < derivative_.Bound(size) - bits + 2) return {{}, kInfinity, true};
    const double degree = std::log2(static_cast<double>(t_.size()));
    return {value / slope, Log2Sum(value.Log2(), noise) - slope.Log2() + degree + 1,
            value.Log2() <= noise};
  }

  // The other roots' repulsion only scales Newton's step, so doubles are enough for it.
  void Move(std::size_t i) {
    const Complex& newton = steps_[i].newton;
    const std::int64_t scale = -Ceiling(newton.Log2());
    const std::complex<double> step = newton.Shifted(scale).ToDouble();
    std::complex<double> repulsion = 0;
    for (std::size_t j = 0; j < t_.size(); ++j) {
      if (j == i) continue;
      const std::complex<double> gap = (t_[i] - t_[j]).Shifted(scale).ToDouble();
      const double size = std::abs(gap);
      if (size > 1e-100 && size < 1e100) repulsion += step / gap;
    }
    const std::complex<double> factor = repulsion / (1.0 - repulsion);
    t_[i] -= newton;
    if (std::isfinite(std::abs(factor))) t_[i] -= newton * Complex::FromDouble(factor);
  }

  void Converge(std::int64_t precision) {
    t_ = WithPrecision(t_, precision);
    steps_.assign(t_.size(), {});
    std::vector<std::size_t> moving(t_.size());
    for (std::size_t i = 0; i < t_.size(); ++i) moving[i] = i;
    // The approach to a cluster gains about a bit in each round.
    for (std::int64_t round = 0; round < 4 * precision && !moving.empty(); ++round) {
      context_.ForEach(moving.size(), [&](std::size_t k) {
        steps_[moving[k]] = NewtonStep(t_[moving[k]], precision);
      });
      std::erase_if(moving, [&](std::size_t i) { return steps_[i].settled; });
      for (const std::size_t i : moving) Move(i);
    }
    for (const std::size_t i : moving) steps_[i].radius = kInfinity;
  }

  // Whether the discs are so far apart that Newton's method converges from each centre.
  bool Isolated() {
    if (steps_.empty()) return false;
    const double margin = std::log2(static_cast<double>(t_.size())) + 4;
    separation_ = kInfinity;
    for (std::size_t i = 0; i < t_.size(); ++i) {
      if (radius(i) == kInfinity) return false;
      for (std::size_t j = 0; j < i; ++j) {
        const double distance = (t_[i] - t_[j]).Log2();
        if (distance < std::max(radius(i), radius(j)) + margin) return false;
        separation_ = std::min(separation_, distance);
      }
    }
    return true;
  }

  Sized q_;
  Sized derivative_;
  const Context& context_;
  Vector t_;
  std::vector<Step> steps_;
  double separation_ = kInfinity;
};

// A value of T from which Newton's method converges, and its accuracy in bits.
struct Start {
  Complex t;
  double bits = 0;
  bool real = false;
};

class Refiner {
 public:
  explicit Refiner(const Rur& rur) : rur_(rur), q_(rur.q), derivative_(Derivative(rur.q)) {
    for (const IntPoly& numerator : rur.numerators) numerators_.emplace_back(numerator);
  }

  [[nodiscard]] Vector Point(const Start& start, std::int64_t bits) const {
    Complex t = start.real ? Complex(start.t.re) : start.t;
    const double size = std::max(0.0, Log2Sum(t.Log2(), -start.bits));
    const double slope = Log2Slope(t, size, start.bits);
    // By the quotient rule, this bounds each coordinate's error over the relative error of t.
    double gain = 0;
    for (std::size_t j = 0; j < numerators_.size(); ++j) {
      gain = std::max(gain, numerators_[j].Bound(size) - rur_.denominators[j].Log2() - slope);
    }
    gain += derivative_.Bound(size) - slope;
    const double target = static_cast<double>(std::max<std::int64_t>(bits, 1)) + gain + kGuardBits;
    t = Newton(std::move(t), start.bits, target, q_.Bound(size) - slope);
    const Complex derivative = derivative_(t);
    Vector z;
    for (std::size_t j = 0; j < numerators_.size(); ++j) {
      const Complex x = numerators_[j](t) / (derivative * Complex(Real(rur_.denominators[j], 0)));
      z.push_back(x.WithPrecision(bits + Ceiling(std::max(0.0, x.Log2()) + kGuardBits)));
    }
    return z;
  }

 private:
  // log2 |q'(t)|, at a precision that gets past the cancellation.
  [[nodiscard]] double Log2Slope(const Complex& t, double size, double accuracy) const {
    const double bound = derivative_.Bound(size);
    // At a simple root |q'| is at least the inverse of a product of its conjugates.
    const double enough = (bound + q_.logs().back()) * static_cast<double>(q_.logs().size());
    for (std::int64_t precision = kFirstPrecision;; precision *= 2) {
      const double slope = derivative_(t.WithPrecision(precision)).Log2();
      if (slope > bound - static_cast<double>(precision) + 4) return slope;
      if (static_cast<double>(precision) > 4 * enough + std::abs(accuracy)) {
        throw Error(Error::Kind::kBadInput, "component: q has a repeated root");
      }
    }
  }

  // An evaluation loses `loss` bits. The result has the precision that its accuracy needs.
  [[nodiscard]] Complex Newton(Complex t, double accuracy, double target, double loss) const {
    constexpr int kMostSteps = 100;  // Far more than quadratic convergence can use.
    target = std::max(target, accuracy);
    for (int i = 0; i < kMostSteps; ++i) {
      const double aim = std::min(target, 2 * std::max(accuracy, kGuardBits));
      t = t.WithPrecision(Ceiling(aim + loss + kGuardBits));
      const Complex slope = derivative_(t);
      if (slope.is_zero()) break;
      const Complex step = q_(t) / slope;
      t -= step;
      if (aim == target && step.Log2() < -target) break;
      accuracy = std::max(accuracy, std::min(aim, -2 * step.Log2()));
    }
    return t;
  }

  const Rur& rur_;
  Sized q_;
  Sized derivative_;
  std::vector<Sized> numerators_;
};

RootSet Refine(const Rur& rur, const std::vector<Start>& starts, std::int64_t bits,
               const Context& context) {
  const Refiner refiner(rur);
  std::vector<Vector> points(starts.size());
  context.ForEach(starts.size(),
                  [&](std::size_t i) { points[i] = refiner.Point(starts[i], bits); });
  RootSet roots = {{}, {}, bits};
  for (std::size_t i = 0; i < starts.size(); ++i) {
    (starts[i].real ? roots.real : roots.pairs).push_back(std::move(points[i]));
  }
  return roots;
}

}  // namespace

RootSet RootsOf(const Rur& rur, std::int64_t bits, const Context& context) {
  RequireSquareFree(rur);
  const Aberth aberth(rur.q, context);
  std::vector<Start> starts;
  for (std::size_t i = 0; i < rur.degree(); ++i) {
    const Complex& t = aberth.roots()[i];
    // A disc that meets the axis meets its mirror image, so its one root is its own conjugate.
    const bool real = t.im.Log2() <= aberth.radius(i);
    if (real || t.im.sign() > 0) starts.push_back({t, -aberth.radius(i), real});
  }
  std::ranges::stable_sort(starts, [](const Start& a, const Start& b) { return a.t.re < b.t.re; });
  const double separating = Log2Length(rur.form) + std::log2(static_cast<double>(rur.degree())) +
                            2 * kGuardBits - aberth.separation();
  return Refine(rur, starts, Ceiling(std::max(static_cast<double>(bits), separating)), context);
}

RootSet RefineRoots(const Rur& rur, const RootSet& roots, std::int64_t bits,
                    const Context& context) {
  const double accuracy = static_cast<double>(roots.bits) - Log2Sum(Log2Length(rur.form), 0);
  std::vector<Start> starts;
  starts.reserve(roots.real.size() + roots.pairs.size());
  for (const Vector& z : roots.real) starts.push_back({Apply(rur.form, z), accuracy, true});
  for (const Vector& z : roots.pairs) starts.push_back({Apply(rur.form, z), accuracy, false});
  return Refine(rur, starts, bits, context);
}

}  // namespace rurcert
