// Upper and lower bounds on real numbers that are not negative. The types let a formula compile
// only if it rounds the right way, and the one comparison is Upper < Lower.
//
// A bound is a double in [1, 2), or 0, with a separate exponent, so no double can overflow or
// underflow. Each operation rounds at most four times, by 2^-52 each in any rounding mode, and then
// moves outwards by 2^-48. A product that feeds a sum is by a power of two, so fusing them is
// exact.
#ifndef RURCERT_CHECKER_BOUND_H_
#define RURCERT_CHECKER_BOUND_H_

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

#include "checker/integer.h"

namespace rurcheck {

static_assert(std::numeric_limits<double>::is_iec559);
#ifdef __FAST_MATH__
#error "The checker's bounds need IEEE arithmetic."
#endif

template <bool kUp>
class Bound {
 public:
  Bound() = default;
  // Bounds value 2^exponent. The value is 0, or lies between 2^-200 and 2^200.
  explicit Bound(double value, int64_t exponent = 0) {
    if (value == 0) return;
    const auto bits = std::bit_cast<uint64_t>(value * (kUp ? 1 + 0x1p-48 : 1 - 0x1p-48));
    mantissa_ = std::bit_cast<double>((bits << 12 >> 12) | uint64_t{1023} << 52);
    exponent_ = exponent + static_cast<int64_t>(bits >> 52) - 1023;
    Limit(exponent_ > -kRange && exponent_ < kRange, "size of a number");
  }
  // These bound the absolute value.
  static Bound Of(const Int& a, int64_t shift = 0) {  // Of a B^shift.
    const int64_t n = a.size();
    if (n == 0) return {};
    const double next = n > 1 ? static_cast<double>(a.limbs()[n - 2]) * 0x1p-64 : 0;
    return Bound(static_cast<double>(a.limbs()[n - 1]) + next, 64 * (n - 1 + shift));
  }
  static Bound Of(const Rational& a) { return Of(a.numerator) / Bound<!kUp>::Of(a.denominator); }
  static Bound Of(const Complex& a) { return Hypot(Of(a.re), Of(a.im)); }

  [[nodiscard]] bool zero() const { return mantissa_ == 0; }
  [[nodiscard]] double mantissa() const { return mantissa_; }
  // The floor of the logarithm in base 2. For zero, far below that of any other bound.
  [[nodiscard]] int64_t log() const { return exponent_; }
  // The bound over 2^exponent, where exponent >= log(). Below 2^-100 it is taken for 0.
  [[nodiscard]] double Over(int64_t exponent) const {
    const int64_t gap = exponent - exponent_;
    return gap > 100 ? 0 : mantissa_ * std::bit_cast<double>((1023 - gap) << 52);
  }

  friend Bound operator+(Bound a, Bound b) {
    const int64_t top = std::max(a.log(), b.log());
    return Bound(a.Over(top) + b.Over(top), top);
  }
  Bound& operator+=(Bound b) { return *this = *this + b; }
  friend Bound operator*(Bound a, Bound b) {
    return Bound(a.mantissa_ * b.mantissa_, a.log() + b.log());
  }
  friend Bound operator/(Bound a, Bound<!kUp> b) {
    Limit(!b.zero(), "size of a quotient");
    return Bound(a.mantissa_ / b.mantissa(), a.log() - b.log());
  }
  friend Bound Max(Bound a, Bound b) {
    return std::pair(a.log(), a.mantissa_) < std::pair(b.log(), b.mantissa_) ? b : a;
  }
  friend Bound Sqrt(Bound a) {
    return Bound(std::sqrt(a.mantissa_ * (a.log() % 2 == 0 ? 1 : 2)), a.log() >> 1);
  }
  friend Bound Hypot(Bound a, Bound b) { return b.zero() ? a : Sqrt(a * a + b * b); }
  friend Bound Power(Bound a, size_t exponent) {
    if (exponent <= 1) return exponent == 0 ? Bound(1) : a;
    return Power(a * a, exponent / 2) * Power(a, exponent % 2);
  }

 private:
  static constexpr int64_t kRange = int64_t{1} << 48;
  double mantissa_ = 0;
  int64_t exponent_ = -16 * kRange;
};
using Upper = Bound<true>;
using Lower = Bound<false>;

// True proves the inequality between the numbers that are bounded. False proves nothing.
inline bool operator<(Upper a, Lower b) {
  return std::pair(a.log(), a.mantissa()) < std::pair(b.log(), b.mantissa());
}

// Bounds the difference, or 0 if that is larger.
inline Lower operator-(Lower a, Upper b) {
  return b < a ? Lower(a.mantissa() - b.Over(a.log()), a.log()) : Lower();
}

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_BOUND_H_
