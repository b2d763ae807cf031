#include "producer/input/number.h"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "producer/input/names.h"

namespace rurcert::input {
namespace {

// Precision and doubt, which say nothing about the value.
void SkipPrecisionMark(Cursor& in, Notation notation) {
  if (in.Take("`")) {
    if (in.Take("`") && in.Peek() == '-' && IsDigit(in.Peek(1))) in.Advance(1);
    in.TakeWhile(IsDigit);
    if (in.Take(".")) in.TakeWhile(IsDigit);
  } else if (notation != Notation::kExpression && in.Peek() == 'p' && IsDigit(in.Peek(1))) {
    in.Advance(1);
    in.TakeWhile(IsDigit);
  } else if (notation != Notation::kExpression) {
    in.Take("?");
  }
}

std::int64_t TakePowerOfTen(Cursor& in, Notation notation) {
  Cursor next = in;
  if (!next.TakeAny({"e", "E", "*^"}) &&
      (notation == Notation::kExpression || !next.TakeAny({"D", "d", "f", " E"}))) {
    return 0;
  }
  const bool negative = next.Peek() == '-';
  if (IsSign(next.Peek())) next.Advance(1);
  const std::string_view digits = next.TakeWhile(IsDigit);
  if (digits.empty()) return 0;
  const std::int64_t size = SaturatedValue(digits);
  Enforce(kExponent, static_cast<double>(size), in);
  in = next;
  return negative ? -size : size;
}

Integer Concatenate(std::string_view whole, std::string_view fraction) {
  if (whole.size() + fraction.size() > 18) {
    return Integer::FromDecimal(std::string(whole).append(fraction));
  }
  std::int64_t value = 0;
  for (const std::string_view part : {whole, fraction}) {
    for (const char digit : part) value = 10 * value + (digit - '0');
  }
  return value;
}

// Solvers print the same few exponents many thousands of times.
Integer PowerOfTen(std::int64_t exponent) {
  static const std::vector<Integer> kSmall = [] {
    std::vector<Integer> powers = {1};
    while (powers.size() < 128) powers.push_back(powers.back() * 10);
    return powers;
  }();
  return exponent < std::ssize(kSmall) ? kSmall[exponent] : Pow(10, exponent);
}

}  // namespace

bool StartsNumber(const Cursor& in) { return IsDigit(in.Peek(in.Peek() == '.' ? 1 : 0)); }

Rational ReadNumber(Cursor& in, Notation notation, Budget& budget) {
  const Cursor start = in;
  const std::string_view whole = in.TakeWhile(IsDigit);
  std::string_view fraction;
  if (in.Take(notation == Notation::kCoordinateWithComma ? "," : ".")) {
    fraction = in.TakeWhile(IsDigit);
  }
  SkipPrecisionMark(in, notation);
  const std::int64_t exponent = TakePowerOfTen(in, notation) - std::ssize(fraction);
  // A digit has over 3 bits. The exact size is checked below, once it is safe to compute.
  Enforce(kNumberBits, 3.0 * static_cast<double>(whole.size() + fraction.size()), start);
  Integer digits = Concatenate(whole, fraction);
  if (exponent == 0 || digits.is_zero()) {
    budget.SpendOnNumber(static_cast<double>(digits.bit_length()), start);
    return digits;
  }
  Rational number = exponent > 0 ? Rational(digits * PowerOfTen(exponent))
                                 : Rational(std::move(digits), PowerOfTen(-exponent));
  budget.SpendOnNumber(static_cast<double>(Bits(number)), start);
  return number;
}

std::optional<std::int64_t> TakeRaisedExponent(Cursor& in) {
  Cursor next = in;
  const bool negative = next.Take("⁻");
  const std::string digits = TakeScriptDigits(next, U"⁰¹²³⁴⁵⁶⁷⁸⁹");
  if (digits.empty()) return std::nullopt;
  in = next;
  return negative ? -SaturatedValue(digits) : SaturatedValue(digits);
}

std::int64_t AsExponent(const Integer& value, const Cursor& at) {
  const std::int64_t exponent = value.bit_length() < 64 ? value.ToInt64() : kExponent.value + 1;
  Enforce(kExponent, static_cast<double>(std::abs(exponent)), at);
  return exponent;
}

Rational Reciprocal(const Rational& number, const Cursor& at) {
  if (number.is_zero()) at.Fail("division by zero");
  return Rational(1) / number;
}

Rational Raise(const Rational& base, std::int64_t exponent, Budget& budget, const Cursor& at) {
  if (exponent < 0) return Reciprocal(Raise(base, -exponent, budget, at), at);
  Enforce(kExponent, static_cast<double>(exponent), at);
  const double bits = std::max(base.numerator().Log2(), base.denominator().Log2());
  budget.SpendOnNumber(bits * static_cast<double>(exponent) + 1, at);
  return {Pow(base.numerator(), exponent), Pow(base.denominator(), exponent)};
}

}  // namespace rurcert::input
