// Exact integers and fractions, by the schoolbook methods. They suffice because large products of
// polynomials are taken modulo primes (quotient.h), and never as integers.
#pragma once

#include "checker/base.h"

namespace rurcheck {

using Limb = uint64_t;  // A digit in base B = 2^64.
using Limbs = Vector<Limb>;
using TwoLimbs = __uint128_t;

// A sum of products of limbs: low + high B^2.
struct ThreeLimbs {
  TwoLimbs low = 0;
  Limb high = 0;
  void Add(Limb a, Limb b) { high += __builtin_add_overflow(low, TwoLimbs{a} * b, &low); }
};

struct Int {
  Int(int64_t a = 0) : limbs(a != 0, a < 0 ? -Limb(a) : Limb(a)), sign((a > 0) - (a < 0)) {}
  Int(Limbs digits, bool negative) : limbs(std::move(digits)) {
    while (!limbs.empty() && limbs.back() == 0) limbs.pop_back();
    if (!limbs.empty()) sign = negative ? -1 : 1;
  }
  int64_t size() const { return std::ssize(limbs); }
  bool operator==(const Int&) const = default;

  Limbs limbs;  // Of the absolute value, least significant first. The last is not zero.
  int sign = 0;
};
using Integers = Vector<Int>;

// Adds up products column by column, and carries once at the end.
class Accumulator {
 public:
  // Each term, with its shift, must have at most `size` limbs.
  explicit Accumulator(int64_t size) : columns_(size + 2) {}

  Accumulator& Add(const Int& a, int sign = 1) {
    for (int64_t i = 0; i < a.size(); ++i) columns_[i] += __int128_t{a.limbs[i]} * sign * a.sign;
    return *this;
  }

  // Adds sign a b B^shift, without the products of limbs that fall below B^0. Those come to less
  // than B b.size().
  Accumulator& AddProduct(const Int& a, const Int& b, int sign = 1, int64_t shift = 0) {
    const int64_t m = a.size(), n = b.size(), first = std::max<int64_t>(0, -shift);
    const int64_t count = m + n - 1 - first;
    sign *= a.sign * b.sign;
    if (sign == 0 || count <= 0) return *this;
    Charge((std::min(count, m) * std::min(count, n) >> 1) + 2 * count);
    ThreeLimbs sum;
    for (int64_t k = first; k < m + n; ++k) {
      const int64_t begin = std::max<int64_t>(0, k + 1 - n), end = std::min(k + 1, m);
      for (int64_t i = begin; i < end; ++i) sum.Add(a.limbs[i], b.limbs[k - i]);
      columns_[k + shift] += __int128_t{Limb(sum.low)} * sign;
      sum = {sum.low >> 64 | TwoLimbs{sum.high} << 64, 0};
    }
    return *this;
  }

  // A negative total leaves a carry of -1, and is then taken with the other sign.
  Int Total(bool negative = false) const {
    Limbs limbs(columns_.size());
    __int128_t carry = 0;
    for (size_t i = 0; i < limbs.size(); ++i, carry >>= 64) {
      limbs[i] = carry += negative ? -columns_[i] : columns_[i];
    }
    return carry == 0 ? Int(std::move(limbs), negative) : Total(true);
  }

 private:
  Vector<__int128_t> columns_;
};

inline Int operator-(const Int& a) { return {a.limbs, a.sign > 0}; }
inline Int Abs(const Int& a) { return {a.limbs, false}; }
inline Int operator+(const Int& a, const Int& b) {
  return Accumulator(std::max(a.size(), b.size())).Add(a).Add(b).Total();
}
inline Int operator*(const Int& a, const Int& b) {
  return Accumulator(a.size() + b.size()).AddProduct(a, b).Total(a.sign != b.sign);
}

// x = x factor + carry, with one more limb.
inline void Scale(Limbs& x, Limb factor, TwoLimbs carry = 0) {
  for (size_t i = 0; i < x.size(); ++i, carry >>= 64) x[i] = carry += TwoLimbs{x[i]} * factor;
  x.push_back(carry);
}

inline Int FromDigits(std::string_view digits) {
  const size_t chunks = digits.size() / 19 + 1;
  Charge(1.0 * chunks * chunks);
  Limbs limbs;
  limbs.reserve(chunks);
  for (size_t start = 0; start < digits.size(); start += 19) {
    Limb chunk = 0, factor = 1;
    for (const char c : digits.substr(start, 19)) chunk = 10 * chunk + (c - '0'), factor *= 10;
    Scale(limbs, factor, chunk);
  }
  return {std::move(limbs), false};
}

// Long division, which rounds towards zero. b is not zero. With the top bit of v set, a digit
// estimated from the top limbs is at most 2 too large (Knuth, section 4.3.1).
inline Int operator/(const Int& a, const Int& b) {
  if (a.size() < b.size()) return 0;
  const size_t n = b.size();
  Limbs u = a.limbs, v = b.limbs, quotient(u.size() - n + 1);
  Charge(2.0 * quotient.size() * (n + 8));
  for (Limbs* x : {&u, &v}) Scale(*x, Limb{1} << std::countl_zero(b.limbs.back()));
  for (size_t i = quotient.size(); i-- > 0;) {
    const TwoLimbs top = TwoLimbs{u[i + n]} << 64 | u[i + n - 1];
    quotient[i] = std::min<TwoLimbs>(top / v[n - 1], ~Limb{0});
    Limb borrow = 0;
    for (size_t j = 0; j <= n; ++j) {
      const TwoLimbs product = TwoLimbs{v[j]} * quotient[i] + borrow;
      borrow = (product >> 64) + __builtin_sub_overflow(u[i + j], Limb(product), &u[i + j]);
    }
    for (TwoLimbs carry = 0; carry < borrow; --quotient[i]) {
      for (size_t j = 0; j <= n; ++j, carry >>= 64) u[i + j] = carry += TwoLimbs{u[i + j]} + v[j];
    }
  }
  return {std::move(quotient), a.sign != b.sign};
}

template <class T>
T Power(const T& base, size_t exponent, const T& one = T(1)) {
  if (exponent <= 1) return exponent == 0 ? one : base;
  const T root = Power(base, exponent / 2, one);
  return exponent % 2 == 0 ? root * root : root * root * base;
}

inline Int Gcd(Int a, Int b) {
  for (; b.sign != 0; std::swap(a, b)) a = a + -(a / b) * b;
  return Abs(a);
}
inline Int Lcm(const Int& a, const Int& b) { return a * (b / Gcd(a, b)); }

// The denominator is positive. The fraction need not be in lowest terms.
struct Rational {
  Int num, den = 1;
  int sign() const { return num.sign; }
  Int Cleared(const Int& multiple_of_den) const { return num * (multiple_of_den / den); }
  Rational operator*(const Rational& b) const { return {num * b.num, den * b.den}; }
  Rational operator-(const Rational& b) const { return {Cross(b, -1), den * b.den}; }
  Rational operator+(const Rational& b) const { return {Cross(b, 1), den * b.den}; }
  bool operator<(const Rational& b) const { return Cross(b, -1).sign < 0; }
  bool operator<=(const Rational& b) const { return !(b < *this); }
  bool operator==(const Rational& b) const { return Cross(b, -1).sign == 0; }
  Int Cross(const Rational& b, int sign) const {
    Accumulator sum(std::max(num.size() + b.den.size(), b.num.size() + den.size()));
    return sum.AddProduct(num, b.den).AddProduct(b.num, den, sign).Total();
  }
};

struct Complex {
  Rational re, im;
  Complex operator-(const Complex& b) const { return {re - b.re, im - b.im}; }
  bool operator<(const Complex& b) const {
    return re == b.re ? im < b.im : re < b.re;
  }  // For maps.
};
using Coordinates = Vector<Complex>;

}  // namespace rurcheck
