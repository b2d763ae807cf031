#include "checker/expression.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "checker/text.h"

namespace rurcheck {
namespace {

constexpr int kMaxParentheses = 1000;  // Keeps the recursion within the stack.
constexpr size_t kMaxExponent = size_t{1} << 30;

using Names = Map<std::string, size_t>;

bool IsLetter(uint32_t c) {
  const auto in = [c](uint32_t first, uint32_t last) { return first <= c && c <= last; };
  return in('A', 'Z') || in('a', 'z') || c == '_' || (in(0xC0, 0x24F) && c != 0xD7 && c != 0xF7) ||
         in(0x391, 0x3C9) || in(0x410, 0x44F);
}

class Parser : public Cursor {
 public:
  Parser(std::string_view text, std::string_view place) : Cursor{text}, place_(place) {}

  void End() const { Expect(rest.empty(), place_, "unexpected text"); }
  bool SkipToken(std::string_view token) { return TakeWhile(IsBlank), Skip(token); }

  std::string_view Digits() {
    Expect(IsDigit(Peek()), place_, "expected a digit");
    return TakeWhile(IsDigit);
  }

  size_t Exponent() {
    size_t value = 0;
    for (const char digit : Digits()) {
      value = 10 * value + (digit - '0');
      Limit(value <= kMaxExponent, "exponent");
    }
    return value;
  }

  // whole.fraction, times the power of ten that may follow.
  Rational Decimal(std::string_view whole, std::string_view fraction) {
    int64_t exponent = -std::ssize(fraction);
    if (Skip("e") || Skip("E")) {
      const int64_t sign = !Skip("+") && Skip("-") ? -1 : 1;
      exponent += sign * static_cast<int64_t>(Exponent());
    }
    const int64_t limbs = exponent / 100;  // Paid first, so that an absurd power fails at once.
    Charge(1.0 * limbs * limbs);
    Int digits = Int::FromDigits(std::string(whole).append(fraction));
    if (exponent < 0) return {std::move(digits), Power(10, -exponent)};
    return {digits * Power(10, exponent)};
  }

  std::string_view Name() {
    const std::string_view start = rest;
    Expect(IsLetter(TakeCharacter()), place_, "expected a name");
    while (IsDigit(Peek()) || IsLetter(Cursor{rest}.TakeCharacter())) TakeCharacter();
    while (Skip("[")) {
      do Digits();
      while (Skip(","));
      Expect(Skip("]"), place_, "expected ]");
    }
    return start.substr(0, start.size() - rest.size());
  }

 protected:
  std::string_view place_;
};

class ExpressionParser : public Parser {
 public:
  using Lookup = std::function<size_t(std::string_view)>;
  ExpressionParser(std::string_view text, std::string_view place, size_t variables, Lookup lookup)
      : Parser(text, place), one_(variables), lookup_(std::move(lookup)) {}

  Polynomial Sum(int depth = 0) {
    Limit(depth <= kMaxParentheses, "depth of parentheses");
    Polynomial sum = Product(depth);
    while (Peek() == '+' || Peek() == '-') {
      const Rational sign{Take(1) == "+" ? 1 : -1};
      AddMultiple(sum, Product(depth), sign);
    }
    return sum;
  }

 private:
  Polynomial Product(int depth) {
    Polynomial product = Factor(depth);
    for (TakeWhile(IsBlank); Peek() == '*' || Peek() == '/'; TakeWhile(IsBlank)) {
      const bool divides = Take(1) == "/";
      product = product * (divides ? Reciprocal(Factor(depth)) : Factor(depth));
    }
    return product;
  }

  Polynomial Factor(int depth) {
    bool negative = false;
    for (TakeWhile(IsBlank); Peek() == '+' || Peek() == '-'; TakeWhile(IsBlank)) {
      negative ^= Take(1) == "-";
    }
    Polynomial factor = Atom(depth);
    if (SkipToken("^") || SkipToken("**")) {
      TakeWhile(IsBlank);
      factor = Raised(factor, Exponent());
    }
    return negative ? factor * Constant({-1}) : factor;
  }

  Polynomial Atom(int depth) {
    if (Skip("(")) {
      Polynomial sum = Sum(depth + 1);
      Expect(Skip(")"), place_, "expected )");
      return sum;
    }
    if (Skip(".")) return Constant(Decimal("", Digits()));
    if (!IsDigit(Peek())) return {{one_.Times(lookup_(Name())), {1}}};
    const std::string_view whole = Digits();
    return Constant(Decimal(whole, Skip(".") ? TakeWhile(IsDigit) : ""));
  }

  [[nodiscard]] Polynomial Constant(const Rational& value) const {
    Polynomial constant;
    AddTerm(constant, one_, value);
    return constant;
  }

  [[nodiscard]] Polynomial Reciprocal(const Polynomial& f) const {
    Expect(!f.empty() && Degree(f) == 0, place_, "a divisor is not a non-zero constant");
    const Rational& a = f.begin()->second;
    return Constant({a.denominator * a.sign(), Abs(a.numerator)});
  }

  [[nodiscard]] Polynomial Raised(const Polynomial& f, size_t exponent) const {
    if (exponent <= 1) return exponent == 0 ? Constant({1}) : f;
    const Polynomial root = Raised(f, exponent / 2);
    return exponent % 2 == 0 ? root * root : root * root * f;
  }

  Monomial one_;
  Lookup lookup_;
};

Names Numbered(const Vector<std::string>& variables) {
  Names names;
  for (const std::string& name : variables) {
    const std::string place = Item("system.variables", names.size());
    Parser parser(name, place);
    parser.Name();
    parser.End();
    Expect(names.emplace(name, names.size()).second, place, "a name occurs twice");
  }
  return names;
}

// The lines that hold something, without comments, and where they are.
Vector<std::pair<std::string_view, std::string>> PlainLines(std::string_view plain) {
  Vector<std::pair<std::string_view, std::string>> lines;
  Cursor text{plain};
  text.Skip(kByteOrderMark);
  for (size_t number = 1; !text.rest.empty(); ++number) {
    const std::string place = "system file line " + std::to_string(number);
    Cursor line{text.TakeWhile([](char c) { return c != '\n'; })};
    if (text.Skip("\n") && line.rest.ends_with('\r')) line.rest.remove_suffix(1);
    line.TakeWhile(IsBlank);
    const std::string_view content = line.TakeWhile([](char c) { return c != '#'; });
    if (!content.empty()) lines.emplace_back(content, place);
    while (!line.rest.empty()) {  // An editor may show what follows a lone CR as an equation.
      const uint32_t code = line.TakeCharacter();
      Expect(IsScalar(code) && code != '\r', place, "a comment is not one line of UTF-8");
    }
  }
  return lines;
}

}  // namespace

Int ReadInteger(std::string_view text, const std::string& place) {
  Parser parser(text, place);
  const bool negative = parser.Skip("-");
  const Int value = Int::FromDigits(parser.Digits());
  parser.End();
  return {value.limbs(), negative};
}

Rational ReadNumber(std::string_view text, const std::string& place) {
  Parser parser(text, place);
  const bool negative = parser.Skip("-");
  const std::string_view whole = parser.Digits();
  Rational value = parser.Skip("/")
                       ? Rational{Int::FromDigits(whole), Int::FromDigits(parser.Digits())}
                       : parser.Decimal(whole, parser.Skip(".") ? parser.Digits() : "");
  parser.End();
  Expect(value.denominator.sign() != 0, place, "the denominator is zero");
  return {{value.numerator.limbs(), negative}, std::move(value.denominator)};
}

System ReadSystem(Vector<std::string> variables, Vector<std::string> equations) {
  const Names names = Numbered(variables);
  Polynomials f;
  for (const std::string& equation : equations) {
    const std::string place = Item("system.equations", f.size());
    ExpressionParser parser(equation, place, names.size(), [&](std::string_view name) {
      Expect(names.contains(name), place, "unknown variable " + std::string(name));
      return names.find(name)->second;
    });
    f.push_back(parser.Sum());
    parser.End();
  }
  return {std::move(variables), std::move(equations), std::move(f)};
}

void CheckIsAbout(const System& system, std::string_view plain) {
  const Names names = Numbered(system.variables);
  Vector<std::string> listed;
  Vector<char> occurs(names.size());
  Polynomials f;
  for (const auto& line : PlainLines(plain)) {
    const std::string& place = line.second;
    ExpressionParser parser(line.first, place, names.size(), [&](std::string_view name) {
      Require(names.contains(name), "system", place,
              "the certificate lacks the variable " + std::string(name));
      occurs[names.find(name)->second] = true;
      return names.find(name)->second;
    });
    Parser header(line.first, place);
    if (f.empty() && listed.empty() && header.Skip("variables") && header.SkipToken(":")) {
      do listed.emplace_back((header.TakeWhile(IsBlank), header.Name()));
      while (header.SkipToken(","));
      header.End();
      Require(listed == system.variables, "system", place, "the variables differ");
      continue;
    }
    f.push_back(parser.Sum());
    if (parser.Skip("=")) AddMultiple(f.back(), parser.Sum(), {-1});
    parser.End();
  }
  Require(!listed.empty() || std::ranges::count(occurs, 0) == 0, "system", "system.variables",
          "a variable does not occur in the system file");
  Require(f.size() == system.f.size(), "system", "system.equations",
          "the number of equations differs");
  for (size_t i = 0; i < f.size(); ++i) {
    Require(f[i] == system.f[i], "system", Item("system.equations", i), "the equation differs");
  }
}

}  // namespace rurcheck
