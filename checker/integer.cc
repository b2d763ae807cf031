#include "checker/integer.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace rurcheck {
namespace {

// x = x factor + carry.
void Scale(Vector<Limb>& x, Limb factor, Limb carry) {
  for (Limb& limb : x) {
    const TwoLimbs product = TwoLimbs{limb} * factor + carry;
    limb = product;
    carry = product >> 64;
  }
  x.push_back(carry);
}

// Subtracts factor v from the v.size() + 1 limbs at u. True if the result wrapped below zero.
bool SubtractMultiple(Limb* u, const Vector<Limb>& v, Limb factor) {
  Limb borrow = 0;
  for (const Limb limb : v) {
    const TwoLimbs product = TwoLimbs{limb} * factor + borrow;
    borrow = Limb(product >> 64) + (*u < Limb(product));
    *u++ -= Limb(product);
  }
  return __builtin_sub_overflow(*u, borrow, u);
}

Int Sum(const Int& a, const Int& b, int sign) {
  Accumulator sum(std::max(a.size(), b.size()));
  sum.Add(a, 1);
  sum.Add(b, sign);
  return sum.Total();
}

}  // namespace

Int::Int(int64_t value) : negative_(value < 0) {
  if (value != 0) limbs_.push_back(negative_ ? -Limb(value) : Limb(value));
}

Int::Int(Vector<Limb> limbs, bool negative) : limbs_(std::move(limbs)) {
  while (!limbs_.empty() && limbs_.back() == 0) limbs_.pop_back();
  negative_ = negative && !limbs_.empty();
}

Int Int::FromDigits(std::string_view digits) {
  const size_t chunks = digits.size() / 19 + 1;
  Charge(1.0 * chunks * chunks);
  Vector<Limb> limbs;
  limbs.reserve(chunks);
  for (size_t start = 0; start < digits.size(); start += 19) {
    Limb chunk = 0, factor = 1;
    for (const char digit : digits.substr(start, 19)) {
      chunk = 10 * chunk + (digit - '0');
      factor *= 10;
    }
    Scale(limbs, factor, chunk);
  }
  return {std::move(limbs), false};
}

void Accumulator::Add(const Int& a, int sign) {
  for (int64_t i = 0; i < a.size(); ++i) columns_[i] += __int128_t{a.limbs()[i]} * sign * a.sign();
}

void Accumulator::AddProduct(const Int& a, const Int& b, int sign, int64_t shift) {
  const int64_t first = std::max<int64_t>(0, -shift), count = a.size() + b.size() - 1 - first;
  sign *= a.sign() * b.sign();
  if (sign == 0 || count <= 0) return;
  const int64_t products = std::min(count, a.size()) * std::min(count, b.size()) / 2;
  Charge(products + 4 * count);
  const Limb *x = a.limbs().data(), *y = b.limbs().data();
  ThreeLimbs sum;
  for (int64_t k = first; k < first + count + 2; ++k) {
    const int64_t end = std::min(k + 1, a.size());
#pragma GCC unroll 4
    for (int64_t i = std::max<int64_t>(0, k + 1 - b.size()); i < end; ++i) sum.Add(x[i], y[k - i]);
    const __int128_t limb = Limb(sum.low);
    columns_[k + shift] += sign > 0 ? limb : -limb;
    sum = {sum.low >> 64 | TwoLimbs{sum.high} << 64, 0};
  }
}

Int Accumulator::Total() const {
  Vector<Limb> limbs(columns_.size());
  __int128_t carry = 0;
  for (const int sign : {1, -1}) {  // A negative total leaves a carry of -1, and is done again.
    carry = 0;
    for (size_t i = 0; i < limbs.size(); ++i, carry >>= 64) {
      carry += sign > 0 ? columns_[i] : -columns_[i];
      limbs[i] = carry;
    }
    if (carry == 0) return {std::move(limbs), sign < 0};
  }
  Fail(Status::kOverLimit, "", "", "size of a sum");
}

std::strong_ordering operator<=>(const Int& a, const Int& b) {
  if (a.sign() != b.sign()) return a.sign() <=> b.sign();
  const Vector<Limb>&x = (a.sign() < 0 ? b : a).limbs(), &y = (a.sign() < 0 ? a : b).limbs();
  if (x.size() != y.size()) return x.size() <=> y.size();
  return std::lexicographical_compare_three_way(x.rbegin(), x.rend(), y.rbegin(), y.rend());
}

Int operator+(const Int& a, const Int& b) { return Sum(a, b, 1); }
Int operator-(const Int& a, const Int& b) { return Sum(a, b, -1); }

Int operator*(const Int& a, const Int& b) {
  Accumulator product(a.size() + b.size());
  product.AddProduct(a, b);
  return product.Total();
}

// Long division. With the top bit of v set, a digit estimated from the top limbs is at most 2 too
// large (Knuth, section 4.3.1).
Int operator/(const Int& a, const Int& b) {
  if (a.size() < b.size()) return 0;
  Vector<Limb> u = a.limbs(), v = b.limbs(), quotient(a.size() - b.size() + 1);
  Charge(2.0 * quotient.size() * (v.size() + 8));
  const Limb factor = Limb{1} << std::countl_zero(v.back());
  Scale(u, factor, 0);
  Scale(v, factor, 0);
  v.pop_back();
  for (size_t i = quotient.size(), n = v.size(); i-- > 0;) {
    const TwoLimbs estimate = (TwoLimbs{u[i + n]} << 64 | u[i + n - 1]) / v.back();
    quotient[i] = std::min<TwoLimbs>(estimate, ~Limb{0});
    for (bool negative = SubtractMultiple(&u[i], v, quotient[i]); negative; --quotient[i]) {
      TwoLimbs carry = 0;
      for (size_t j = 0; j <= n; ++j, carry >>= 64) {
        carry += TwoLimbs{u[i + j]} + (j < n ? v[j] : 0);
        u[i + j] = carry;
      }
      negative = carry == 0;
    }
  }
  return {std::move(quotient), a.sign() != b.sign()};
}

Int Shifted(const Int& a, size_t limbs) {
  Vector<Limb> shifted(limbs + a.size());
  std::copy(a.limbs().begin(), a.limbs().end(), shifted.begin() + limbs);
  return {std::move(shifted), a.sign() < 0};
}

Int Power(const Int& base, size_t exponent) {
  if (exponent <= 1) return exponent == 0 ? 1 : base;
  const Int root = Power(base, exponent / 2);
  return exponent % 2 == 0 ? root * root : root * root * base;
}

Int Gcd(Int a, Int b) {
  while (b.sign() != 0) {
    if (a.size() == 1 && b.size() == 1) return {{std::gcd(a.limbs()[0], b.limbs()[0])}, false};
    a = a - a / b * b;
    std::swap(a, b);
  }
  return Abs(a);
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return a.numerator * b.denominator <=> b.numerator * a.denominator;
}

Rational operator+(const Rational& a, const Rational& b) {
  if (a.denominator == b.denominator) return {a.numerator + b.numerator, a.denominator};
  return {a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator};
}

Rational operator-(const Rational& a, const Rational& b) {
  return a + Rational{{b.numerator.limbs(), b.sign() > 0}, b.denominator};
}

Rational operator*(const Rational& a, const Rational& b) {
  return {a.numerator * b.numerator, a.denominator * b.denominator};
}

}  // namespace rurcheck
