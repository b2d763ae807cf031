// Exact integers and fractions, by the schoolbook methods. They suffice because large products of
// polynomials are taken modulo primes (quotient.h), and never as integers.
#ifndef RURCERT_CHECKER_INTEGER_H_
#define RURCERT_CHECKER_INTEGER_H_

#include <compare>
#include <cstdint>
#include <string_view>

#include "checker/budget.h"

namespace rurcheck {

using Limb = uint64_t;  // A digit in base B = 2^64.
using TwoLimbs = __uint128_t;

// A sum of products of limbs: low + high B^2.
struct ThreeLimbs {
  TwoLimbs low = 0;
  Limb high = 0;
  void Add(Limb a, Limb b) { high += __builtin_add_overflow(low, TwoLimbs{a} * b, &low); }
};

class Int {
 public:
  Int(int64_t value = 0);
  Int(Vector<Limb> limbs, bool negative);
  static Int FromDigits(std::string_view digits);

  // Of the absolute value, least significant first. The last is not zero.
  [[nodiscard]] const Vector<Limb>& limbs() const { return limbs_; }
  [[nodiscard]] int64_t size() const { return std::ssize(limbs_); }
  [[nodiscard]] int sign() const { return negative_ ? -1 : (limbs_.empty() ? 0 : 1); }
  bool operator==(const Int&) const = default;

 private:
  Vector<Limb> limbs_;
  bool negative_ = false;
};
using Integers = Vector<Int>;

// Adds up products column by column, and carries once at the end.
class Accumulator {
 public:
  // Each product, with its shift, must have at most `size` limbs.
  explicit Accumulator(int64_t size) : columns_(size + 2) {}
  void Add(const Int& a, int sign);
  // Adds sign a b B^shift, without the products of limbs that fall below B^0. Those come to less
  // than B min(a.size(), b.size()).
  void AddProduct(const Int& a, const Int& b, int sign = 1, int64_t shift = 0);
  [[nodiscard]] Int Total() const;

 private:
  Vector<__int128_t> columns_;
};

std::strong_ordering operator<=>(const Int& a, const Int& b);
Int operator+(const Int& a, const Int& b);
Int operator-(const Int& a, const Int& b);
Int operator*(const Int& a, const Int& b);
Int operator/(const Int& a, const Int& b);  // Rounds towards zero. b is not zero.
Int Shifted(const Int& a, size_t limbs);    // a B^limbs.
Int Power(const Int& base, size_t exponent);
Int Gcd(Int a, Int b);  // Not negative.
inline Int Abs(const Int& a) { return {a.limbs(), false}; }
inline Int Lcm(const Int& a, const Int& b) { return a * (b / Gcd(a, b)); }

// The denominator is positive. The fraction need not be in lowest terms.
struct Rational {
  Int numerator;
  Int denominator = 1;
  [[nodiscard]] int sign() const { return numerator.sign(); }
};

std::strong_ordering operator<=>(const Rational& a, const Rational& b);
inline bool operator==(const Rational& a, const Rational& b) { return std::is_eq(a <=> b); }
Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);

struct Complex {
  Rational re, im;
};
using Coordinates = Vector<Complex>;
inline Complex operator-(const Complex& a, const Complex& b) { return {a.re - b.re, a.im - b.im}; }

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_INTEGER_H_
