// The kernel at any precision, one path at a time.
#include <cmath>

#include "producer/numeric/homotopy/kernel.h"

namespace rurcert::homotopy {
namespace {

// Sizes are long doubles, for their range. Beyond it, a path fails as it does after a division by
// zero: its sizes say so, and its numbers stay finite.
struct RealArithmetic {
  using Number = Real;
  using Constant = Real;
  using Size = long double;
  static constexpr std::size_t kLanes = 1;
  static constexpr double kHuge = 1e6;

  static Size Underflow() { return 0; }
  static Size AllSizes(double value) { return value; }
  static double Get(Size a, std::size_t) { return static_cast<double>(a); }
  static void SetSize(Size& a, std::size_t, double value) { a = value; }
  static void SetPowerOfTwo(Size& a, std::size_t, std::int64_t exponent) {
    a = std::scalbln(Size{1}, exponent);
  }
  static Size IfLess(Size a, Size b, Size yes, Size no) { return a < b ? yes : no; }
  template <class T>
  static T IfEqual(Size a, Size b, const T& yes, const T& no) {
    return a == b ? yes : no;
  }
  static Size SizeOf(const Real& a) {
    if (a.is_zero()) return 0;
    const double log = a.Log2();
    return std::scalbln(Size{std::exp2(log - std::floor(log))}, std::lround(std::floor(log)));
  }
  static Size Log2(Size a) {
    return !std::isfinite(a) ? kHuge : a == 0 ? -kHuge : std::log2(std::abs(a));
  }

  static Real MakeConstant(Real value) { return value; }
  static const Real& All(const Real& value) { return value; }
  static Real Inverse(const Real& a) { return a.is_zero() ? Real(1).Shifted(kHuge) : Real(1) / a; }
  static Real FromSize(Size size) {
    if (!std::isfinite(size)) return Real(1).Shifted(kHuge);
    int exponent = 0;
    const auto mantissa = static_cast<double>(std::frexp(size, &exponent));
    return Real::FromDouble(mantissa, kDoubleBits).Shifted(exponent);
  }
  static void Set(Real& a, std::size_t, double value, std::int64_t bits) {
    a = Real::FromDouble(value, bits);
  }
  static void Copy(Real& to, const Real& from, std::size_t) { to = from; }
  static double ToDouble(const Real& a, std::size_t, std::int64_t shift) {
    return a.Shifted(shift).ToDouble();
  }
  static Real ToReal(const Real& a, std::size_t) { return a; }
};

}  // namespace

std::unique_ptr<Stepper> MakeRealStepper(const Homotopy& homotopy, std::int64_t bits) {
  return std::make_unique<Kernel<RealArithmetic>>(homotopy, bits);
}

}  // namespace rurcert::homotopy
