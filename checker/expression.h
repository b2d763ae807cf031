// The spec's integers, numbers, names, expressions and plain systems.
#pragma once

#include "checker/polynomial.h"
#include "checker/text.h"

namespace rurcheck {

inline bool IsLetter(uint32_t c) {
  const auto in = [c](uint32_t first, uint32_t last) { return first <= c && c <= last; };
  return in('A', 'Z') || in('a', 'z') || c == '_' || (in(0xC0, 0x24F) && c != 0xD7 && c != 0xF7) ||
         in(0x391, 0x3C9) || in(0x410, 0x44F);
}

struct Parser : Cursor {
  size_t n = 0;                                           // The number of variables,
  std::function<size_t(std::string_view)> variable = {};  // and the index of each.

  // Reads the whole text as one Integer, Number, Name or Sum.
  template <class T>
  T Whole(T (Parser::*read)()) {
    T value = (this->*read)();
    Expect(rest.empty(), "unexpected text");
    return value;
  }

  std::string_view Digits() {
    Expect(At("0123456789"), "expected a digit");
    return TakeWhile([](char c) { return IsDigit(c); });
  }

  int64_t Exponent() {
    int64_t value = 0;
    for (const char c : Digits()) Limit((value = 10 * value + (c - '0')) <= 1 << 30, "exponent");
    return value;
  }

  // whole.fraction, times the power of ten that may follow.
  Rational Decimal(std::string_view whole, std::string_view fraction) {
    int64_t exponent = -std::ssize(fraction);
    if (Skip("e") || Skip("E")) exponent += !Skip("+") && Skip("-") ? -Exponent() : Exponent();
    Charge(exponent * exponent >> 12);  // Paid first, so that an absurd power fails at once.
    std::string num = std::string(whole).append(fraction), den = "1";
    (exponent < 0 ? den : num).append(std::abs(exponent), '0');
    return {FromDigits(num), FromDigits(den)};
  }

  Int Integer() { return Skip("-") ? -FromDigits(Digits()) : FromDigits(Digits()); }

  Rational Number() {
    const bool negative = Skip("-");
    const std::string_view whole = Digits();
    Rational x = Skip("/") ? Rational{FromDigits(whole), FromDigits(Digits())}
                           : Decimal(whole, Skip(".") ? Digits() : "");
    Expect(x.den.sign != 0, "the denominator is zero");
    return {{std::move(x.num.limbs), negative}, std::move(x.den)};
  }

  std::string Name() {
    const char* start = rest.data();
    Expect(IsLetter(TakeCharacter()), "expected a name");
    while (At("0123456789") || IsLetter(Cursor{rest}.TakeCharacter())) TakeCharacter();
    while (Skip("[")) {
      for (Digits(); Skip(",");) Digits();
      Expect(Skip("]"), "expected ]");
    }
    return {start, rest.data()};
  }

  Polynomial Sum() {
    Polynomial sum = Product();
    while (At("+-")) {
      const Rational sign{Take(1) == "+" ? 1 : -1};
      AddMultiple(sum, sign, Product());
    }
    return sum;
  }

  Polynomial Product() {
    Polynomial product = Factor();
    while (SkipBlanks(), At("*/"))
      product = product * (Take(1) == "*" ? Factor() : Reciprocal(Factor()));
    return product;
  }

  Polynomial Factor() {
    bool negative = false;
    while (SkipBlanks(), At("+-")) negative ^= Take(1) == "-";
    Polynomial factor = Atom();
    SkipBlanks();
    if (Skip("^") || Skip("**")) SkipBlanks(), factor = Power(factor, Exponent(), Constant({1}));
    return negative ? factor * Constant({-1}) : factor;
  }

  Polynomial Atom() {
    if (Skip(".")) return Constant(Decimal("", Digits()));
    if (const std::string_view whole = TakeWhile(IsDigit); !whole.empty()) {
      return Constant(Decimal(whole, Skip(".") ? TakeWhile(IsDigit) : ""));
    }
    if (!Skip("(")) return {{Monomial(n).Raise(variable(Name())), {1}}};
    Limit(++depth <= 1000, "depth of parentheses");  // Keeps the recursion within the stack.
    Polynomial sum = Sum();
    Expect(Skip(")"), "expected )");
    --depth;
    return sum;
  }
  int depth = 0;

  Polynomial Constant(const Rational& a) const {
    return a.sign() == 0 ? Polynomial() : Polynomial{{Monomial(n), a}};
  }

  Polynomial Reciprocal(const Polynomial& f) const {
    Expect(!f.empty() && Degree(f) == 0, "a divisor is not a non-zero constant");
    const Rational& a = f.begin()->second;
    return Constant({a.den * a.sign(), Abs(a.num)});
  }
};

using Names = Map<std::string, size_t>;  // The variables, and their indexes.

// The lines of a plain system that hold something, without comments, and where they are.
inline Vector<std::pair<std::string_view, std::string>> PlainLines(Cursor text) {
  Vector<std::pair<std::string_view, std::string>> lines;
  text.Skip(kByteOrderMark);
  for (size_t number = 1; !text.rest.empty(); ++number) {
    const Place place("system file line " + std::to_string(number));
    text.SkipBlanks();
    const std::string_view content = text.Take(text.rest.find_first_of("#\r\n"));
    if (!content.empty()) lines.emplace_back(content, place.name);
    while (!text.rest.empty() && !text.At("\r\n")) text.TakeCharacter();
    Expect(text.rest.empty() || text.Skip("\n") || text.Skip("\r\n"), "a CR without LF");
  }
  return lines;
}

// Requires that a certificate with these variables and equations is about the plain system.
inline void CheckIsAbout(const Names& names, const Polynomials& f, std::string_view plain) {
  Indexes listed, occurs(names.size());
  const auto variable = [&](std::string_view name) {
    Require(names.contains(name), "system", "the certificate has no variable " + std::string(name));
    const size_t j = names.at(std::string(name));
    return occurs[j] = true, j;
  };
  Polynomials g;
  for (const auto& [line, where] : PlainLines({plain})) {
    const Place place(where);
    Parser parser{{line}, names.size(), variable};
    if (g.empty() && listed.empty() && parser.Skip("variables:")) {
      do listed.push_back(variable((parser.SkipBlanks(), parser.Name())));
      while (parser.SkipBlanks(), parser.Skip(","));
      Require(listed == Range(names.size()), "system", "the variables differ");
    } else {
      g.push_back(parser.Sum());
      if (parser.Skip("=")) AddMultiple(g.back(), {-1}, parser.Sum());
    }
    Expect(parser.rest.empty(), "unexpected text");
  }
  const Place place("system");
  Require(std::ranges::count(occurs, 0) == 0, "system", "a variable is not in the system file");
  const auto [mine, theirs] = std::ranges::mismatch(f, g);
  Require(mine == f.end(), "system",
          Item("f", mine - f.begin()) + " is not that of the system file");
  Require(theirs == g.end(), "system", "the system file has more equations");
}

}  // namespace rurcheck
