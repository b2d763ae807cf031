#include "producer/algebra/integer.h"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <limits>
#include <new>
#include <vector>

#include "producer/runtime/wire.h"

namespace rurcert {

using Big = boost::multiprecision::cpp_int;

struct IntegerAccess {
  static_assert(sizeof(Big) <= sizeof(Integer::storage_));
  static Big& Of(Integer& a) { return *std::launder(reinterpret_cast<Big*>(a.storage_)); }
  static const Big& Of(const Integer& a) {
    return *std::launder(reinterpret_cast<const Big*>(a.storage_));
  }
};

namespace {

Big& Of(Integer& a) { return IntegerAccess::Of(a); }
const Big& Of(const Integer& a) { return IntegerAccess::Of(a); }

Integer Wrap(Big value) {
  Integer result;
  Of(result) = std::move(value);
  return result;
}

}  // namespace

Integer::Integer() { new (storage_) Big(); }
Integer::Integer(std::int64_t value) { new (storage_) Big(value); }
Integer::Integer(const Integer& other) { new (storage_) Big(Of(other)); }
Integer::Integer(Integer&& other) noexcept {
  new (storage_) Big();
  Of(*this).swap(Of(other));
}
Integer& Integer::operator=(const Integer& other) {
  Of(*this) = Of(other);
  return *this;
}
Integer& Integer::operator=(Integer&& other) noexcept {
  Of(*this).swap(Of(other));
  return *this;
}
Integer::~Integer() { Of(*this).~Big(); }

Integer Integer::FromDecimal(std::string_view text) {
  if (text.starts_with('-')) return -FromDecimal(text.substr(1));
  if (text.size() <= 18) {
    std::int64_t value = 0;
    for (const char c : text) value = value * 10 + (c - '0');
    return value;
  }
  const std::size_t low = text.size() / 2;
  return FromDecimal(text.substr(0, text.size() - low)) * Pow(10, low) +
         FromDecimal(text.substr(text.size() - low));
}

Integer Integer::FromLimbs(std::span<const std::uint64_t> limbs, bool negative) {
  Integer result;
  if (limbs.empty()) return result;
  auto& backend = Of(result).backend();
  backend.resize(limbs.size(), limbs.size());
  std::copy(limbs.begin(), limbs.end(), backend.limbs());
  backend.normalize();
  backend.sign(negative);
  return result;
}

std::string Integer::ToString() const { return Of(*this).str(); }

std::span<const std::uint64_t> Integer::limbs() const {
  const auto& backend = Of(*this).backend();
  return {reinterpret_cast<const std::uint64_t*>(backend.limbs()), is_zero() ? 0 : backend.size()};
}

int Integer::sign() const { return Of(*this).sign(); }

std::int64_t Integer::bit_length() const {
  const auto words = limbs();
  return words.empty() ? 0 : 64 * std::ssize(words) - __builtin_clzll(words.back());
}

std::int64_t Integer::trailing_zeros() const {
  const auto words = limbs();
  for (std::size_t i = 0; i < words.size(); ++i)
    if (words[i] != 0) return 64 * i + __builtin_ctzll(words[i]);
  return 0;
}

std::int64_t Integer::ToInt64() const { return Of(*this).convert_to<std::int64_t>(); }

double Integer::Log2() const {
  const auto words = limbs();
  const std::size_t n = words.size();
  if (n == 0) return -std::numeric_limits<double>::infinity();
  if (n == 1) return std::log2(static_cast<double>(words[0]));
  const double top =
      static_cast<double>(words[n - 1]) + static_cast<double>(words[n - 2]) * 0x1p-64;
  return std::log2(top) + 64.0 * static_cast<double>(n - 1);
}

std::uint64_t Integer::Mod(std::uint64_t modulus) const {
  const auto words = limbs();
  std::uint64_t rest = 0;
  for (std::size_t i = words.size(); i-- > 0;)
    rest = ((static_cast<unsigned __int128>(rest) << 64) | words[i]) % modulus;
  return sign() < 0 && rest != 0 ? modulus - rest : rest;
}

Integer& Integer::operator+=(const Integer& other) {
  Of(*this) += Of(other);
  return *this;
}
Integer& Integer::operator-=(const Integer& other) {
  Of(*this) -= Of(other);
  return *this;
}
Integer& Integer::operator*=(const Integer& other) { return *this = *this * other; }
Integer& Integer::operator<<=(std::int64_t bits) { return *this = *this << bits; }
Integer& Integer::operator>>=(std::int64_t bits) { return *this = *this >> bits; }

Integer operator-(Integer a) {
  Of(a).backend().negate();
  return a;
}
Integer operator+(const Integer& a, const Integer& b) { return Wrap(Of(a) + Of(b)); }
Integer operator-(const Integer& a, const Integer& b) { return Wrap(Of(a) - Of(b)); }
Integer operator*(const Integer& a, const Integer& b) { return Wrap(Of(a) * Of(b)); }
Integer operator/(const Integer& a, const Integer& b) { return Wrap(Of(a) / Of(b)); }
Integer operator%(const Integer& a, const Integer& b) { return Wrap(Of(a) % Of(b)); }

Integer operator<<(const Integer& a, std::int64_t bits) {
  if (bits < 0) return a >> -bits;
  if (a.sign() < 0) return -(-a << bits);
  return a.is_zero() ? a : Wrap(Of(a) << bits);
}
Integer operator>>(const Integer& a, std::int64_t bits) {
  if (bits < 0) return a << -bits;
  if (a.sign() < 0) return -(-a >> bits);
  return bits >= a.bit_length() ? Integer() : Wrap(Of(a) >> bits);
}

bool operator==(const Integer& a, const Integer& b) { return Of(a) == Of(b); }
std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
  return Of(a).compare(Of(b)) <=> 0;
}

void Integer::Transfer(Wire& wire) {
  std::vector<std::uint64_t> words(limbs().begin(), limbs().end());
  bool negative = sign() < 0;
  wire(words, negative);
  if (wire.unpacking()) *this = FromLimbs(words, negative);
}

Integer Abs(Integer a) { return a.sign() < 0 ? -std::move(a) : std::move(a); }

Integer Gcd(const Integer& a, const Integer& b) { return Abs(Wrap(gcd(Of(a), Of(b)))); }

Integer Lcm(const Integer& a, const Integer& b) {
  return a.is_zero() || b.is_zero() ? Integer() : Abs(a / Gcd(a, b) * b);
}

Integer Pow(const Integer& base, std::uint64_t exponent) {
  if (exponent == 0) return 1;
  const Integer half = Pow(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

Integer Sqrt(const Integer& a) { return Wrap(sqrt(Of(a))); }

}  // namespace rurcert
