// Upper and lower bounds on real numbers that are not negative. The types let a formula compile
// only if it rounds the right way, and the one comparison is Upper < Lower.
//
// A bound is a double in [1, 2), or 0, with a separate exponent, so no double can overflow or
// underflow. An operation rounds at most four times, by 2^-52 each in any rounding mode, and moves
// outwards by 2^-48. Within it, a product that feeds a sum is exact, so fusing them changes
// nothing.
#pragma once

#include "checker/integer.h"

namespace rurcheck {

static_assert(std::numeric_limits<double>::is_iec559);
#ifdef __FAST_MATH__
#error "Build without -ffast-math: the bounds rely on IEEE 754 rounding."
#endif

template <bool kUp>
struct Bound {
  static constexpr int64_t kRange = int64_t{1} << 48;
  int64_t log = -16 * kRange;  // The exponent. For zero, it is far below that of any other bound.
  double mantissa = 0;

  Bound() = default;
  // Bounds value 2^exponent. The value is 0, or lies between 2^-200 and 2^200.
  explicit Bound(double value, int64_t exponent = 0) {
    if (value == 0) return;
    const auto bits = std::bit_cast<uint64_t>(value * (kUp ? 1 + 0x1p-48 : 1 - 0x1p-48));
    mantissa = std::bit_cast<double>((bits << 12 >> 12) | uint64_t{1023} << 52);
    log = exponent + static_cast<int64_t>(bits >> 52) - 1023;
    Limit(std::abs(log) < kRange, "size of a number");
  }
  // These three bound the absolute value: of a B^shift, and of a.
  explicit Bound(const Int& a, int64_t shift = 0) {
    const int64_t n = a.size();
    if (n > 0)
      *this = Bound(a.limbs[n - 1] + (n > 1 ? a.limbs[n - 2] : 0) * 0x1p-64, 64 * (n - 1 + shift));
  }
  explicit Bound(const Rational& a) : Bound(Bound(a.num) / Bound<!kUp>(a.den)) {}
  explicit Bound(const Complex& a) : Bound(Hypot(Bound(a.re), Bound(a.im))) {}

  bool zero() const { return mantissa == 0; }
  auto key() const { return std::pair(log, mantissa); }
  // The bound over 2^top, where top >= log. Below 2^-100 it is taken for 0.
  double Over(int64_t top) const {
    return top - log > 100 ? 0 : mantissa * std::bit_cast<double>((1023 + log - top) << 52);
  }
  Bound operator+(Bound b) const {
    const int64_t top = std::max(log, b.log);
    return Bound(Over(top) + b.Over(top), top);
  }
  void operator+=(Bound b) { *this = *this + b; }
  Bound operator*(Bound b) const { return Bound(mantissa * b.mantissa, log + b.log); }
  Bound operator/(Bound<!kUp> b) const {
    Limit(!b.zero(), "size of a quotient");
    return Bound(mantissa / b.mantissa, log - b.log);
  }
  friend Bound Max(Bound a, Bound b) { return a.key() < b.key() ? b : a; }
  friend Bound Sqrt(Bound a) {
    return Bound(std::sqrt(a.mantissa * (1 + (a.log & 1))), a.log >> 1);
  }
  friend Bound Hypot(Bound a, Bound b) { return b.zero() ? a : Sqrt(a * a + b * b); }
};
using Upper = Bound<true>;
using Lower = Bound<false>;

// True proves the inequality between the numbers that are bounded. False proves nothing.
inline bool operator<(Upper a, Lower b) { return a.key() < b.key(); }
// Bounds the difference, or 0 if that is larger.
inline Lower operator-(Lower a, Upper b) {
  return b < a ? Lower(a.mantissa - b.Over(a.log), a.log) : Lower();
}

}  // namespace rurcheck
