#include "producer/input/expression.h"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>
#include <utility>
#include <variant>

#include "producer/input/meanings.h"
#include "producer/input/names.h"
#include "producer/input/number.h"

namespace rurcert::input {
namespace {

constexpr char kVariableDivisor[] =
    "a variable in a denominator; multiply the equation by the divisor, or use a new variable u "
    "with the equation u*divisor - 1";

// A variable's index, a number, or anything else.
using Atom = std::variant<std::uint32_t, Rational, Terms>;

std::optional<Rational> ConstantOf(Atom& atom) {
  if (Rational* number = std::get_if<Rational>(&atom)) return std::move(*number);
  if (const Terms* terms = std::get_if<Terms>(&atom)) return ConstantValue(*terms);
  return std::nullopt;
}

// Letters after digits that some language takes as part of the number: 2j, 1_000, 1.5d0, .5p53.
bool LooksLikeNumberSuffix(std::string_view number, const Cursor& after) {
  const char letter = after.Peek();
  if (letter == '_' || (letter == 'j' && !IsWordCharacter(after.Peek(1)))) return true;
  if (!Contains(number, ".")) return false;
  if (letter == 'p') return IsDigit(after.Peek(1)) && IsDigit(after.Peek(2));
  return (letter == 'd' || letter == 'D' || letter == 'f') &&
         IsDigit(after.Peek(IsSign(after.Peek(1)) ? 2 : 1));
}

// Whether a name of three or more letters starts here, perhaps in parentheses.
bool StartsWord(Cursor in) {
  in.Take("(");
  return IsAsciiLetter(in.Peek()) && IsAsciiLetter(in.Peek(1)) && IsAsciiLetter(in.Peek(2));
}

class Parser {
 public:
  Parser(Cursor& in, SystemBuilder& system, const Syntax& syntax)
      : in_(in), system_(system), syntax_(syntax) {}

  Terms Expression() {
    Sum sum(system_.budget());
    AddSum(sum, false);
    return std::move(sum).Finish();
  }

  Terms Equation() {
    Sum sum(system_.budget());
    const Cursor start = in_.PastSpace();
    if (!system_.Find("Eq") && in_.Accept("Eq(")) {
      ++depth_;
      AddSum(sum, false);
      in_.Expect(",");
      AddSum(sum, true);
      Close(")", start);
    } else {
      AddSum(sum, false);
      if (AcceptOperator("==") || AcceptOperator("=")) AddSum(sum, true);
    }
    return std::move(sum).Finish();
  }

 private:
  bool stops_at_line_end() const { return syntax_.one_a_line && depth_ == 0; }

  Cursor NextToken() const {
    Cursor next = in_;
    stops_at_line_end() ? next.SkipBlanks() : next.SkipSpace();
    return next;
  }

  bool AcceptOperator(std::string_view token) {
    Cursor next = NextToken();
    if (!next.Take(token)) return false;
    in_ = next;
    return true;
  }

  // With spaces, // is more likely a comment.
  bool AcceptJuliaDivision() { return IsDigit(in_.Peek(2)) && in_.Take("//"); }

  // An operator at the end of a line may be a slip, so the next line must show that it belongs.
  void SkipToOperand() {
    const Cursor start = in_;
    const std::string_view gap = in_.TakeWhile(IsSpace);
    if (in_.at_end()) start.FailExpected("a number, a name or '('");
    if (stops_at_line_end() && gap.ends_with('\n')) {
      start.Fail("the line ends in an operator; indent the next line if it continues the equation");
    }
  }

  void AddSum(Sum& sum, bool negate) {
    do {
      AddProduct(sum, negate);
    } while (IsSign(NextToken().Peek()));
  }

  void AddProduct(Sum& sum, bool negate) {
    Product product(system_.budget(), in_.PastSpace());
    if (negate) product.Negate();
    if (IsSign(NextToken().Peek())) in_ = NextToken();
    bool divide = false;
    while (true) {
      const Cursor factor = MultiplyByFactor(product, divide);
      if (AcceptJuliaDivision() || AcceptOperator("/")) {
        divide = true;
      } else if (AcceptOperator("*") || ProductIsImplied(factor, divide)) {
        divide = false;
      } else {
        break;
      }
    }
    std::move(product).AddTo(sum);
  }

  // Whether another factor follows the one that started at `last`, with no operator between.
  bool ProductIsImplied(const Cursor& last, bool last_was_divisor) const {
    const Cursor next = NextToken();
    if (!StartsName(next) && !StartsNumber(next) && next.Peek() != '(') return false;
    const std::string_view gap = next.Since(in_);
    if (Contains(gap, "\n")) return false;
    if (!syntax_.implied_products || StartsNumber(next)) {
      next.FailExpected("an operator such as '*' or '^'");
    }
    if (gap.size() > 1 || gap == "\t") {
      next.Fail("a wide gap may be a product or end an equation; write '*' or ','");
    }
    if (last_was_divisor && gap.empty() && !syntax_.short_monomials) {
      next.Fail(
          "a product after '/' is ambiguous, as 1/2x may mean 1/(2x); write it with '*' (in "
          "Singular, set short=0 or include the ring)");
    }
    if (StartsWithTag(next)) {
      next.Fail(
          "a number in brackets may be a factor, an index or a tag; write a product with '*'");
    }
    if (system_.has_declarations()) return true;
    if (StartsNumber(last) && LooksLikeNumberSuffix(in_.Since(last), in_)) {
      last.Fail("the letter after this number may be part of it; write a product with '*', a " +
                std::string("power of ten with 'e', and no imaginary numbers"));
    }
    if (stops_at_line_end() && !gap.empty() &&
        ((StartsName(last) && StartsWord(last)) || StartsWord(next))) {
      last.Fail("this looks like text; start a comment with '#', or write a product with '*'");
    }
    return true;
  }

  // Returns the place where the factor starts, after its signs.
  Cursor MultiplyByFactor(Product& product, bool divide) {
    for (SkipToOperand(); IsSign(in_.Peek()); SkipToOperand()) {
      if (in_.Peek() == '-') product.Negate();
      in_.Advance(1);
    }
    const Cursor start = in_;
    // Solvers write real coefficients as (1.5 + 0.0*i).
    if (product.is_zero() && !divide && AcceptReservedUnit()) return start;
    Atom atom = ReadAtom();
    const bool is_short = syntax_.short_monomials && StartsName(start) && IsDigit(in_.Peek());
    const std::int64_t exponent =
        is_short ? SaturatedValue(in_.TakeWhile(IsDigit)) : ReadExponent();
    if (divide || exponent < 0 || std::holds_alternative<Rational>(atom)) {
      std::optional<Rational> number = ConstantOf(atom);
      if (!number) start.Fail(kVariableDivisor);
      if (exponent != 1) number = Raise(*number, exponent, system_.budget(), start);
      product.MultiplyByNumber(divide ? Reciprocal(*number, start) : *std::move(number));
    } else if (const std::uint32_t* variable = std::get_if<std::uint32_t>(&atom)) {
      product.MultiplyByVariable(*variable, exponent);
    } else {
      product.MultiplyByTerms(std::get<Terms>(std::move(atom)), exponent);
    }
    return start;
  }

  bool IsReserved(std::string_view name) const {
    return std::ranges::find(syntax_.reserved, name) != std::end(syntax_.reserved);
  }

  bool AcceptReservedUnit() {
    Cursor next = in_;
    const std::optional<Name> name = TakeName(next);
    if (!name || Lowercase(name->text) != "i" || !IsReserved(name->text)) return false;
    in_ = next;
    return true;
  }

  // 1 if there is none.
  std::int64_t ReadExponent() {
    const Cursor start = in_;
    const std::optional<std::int64_t> exponent = TakeExponent();
    if (!exponent) return 1;
    Enforce(kExponent, static_cast<double>(std::abs(*exponent)), start);
    if (const Cursor second = in_; TakeRaisedExponent(in_) || AcceptPowerSign()) {
      second.Fail("a power of a power is ambiguous; write (a^b)^c or a^(b^c)");
    }
    return *exponent;
  }

  bool AcceptPowerSign() { return AcceptOperator("^") || AcceptOperator("**"); }

  std::optional<std::int64_t> TakeExponent() {
    if (const std::optional<std::int64_t> raised = TakeRaisedExponent(in_)) return raised;
    if (!AcceptPowerSign()) return std::nullopt;
    SkipToOperand();
    const Cursor start = in_;
    const bool negative = in_.Take("-");
    if (!negative) in_.Take("+");
    Atom atom = in_.Peek() == '{' ? Bracketed("}") : ReadAtom();
    const std::int64_t size = WholeExponent(ConstantOf(atom), start);
    if (StartsNumber(start) && Contains(Lowercase(in_.Since(start)), "e")) {
      start.Fail("an exponent with 'e' is ambiguous; write its digits, or a product with '*'");
    }
    return negative ? -size : size;
  }

  static std::int64_t WholeExponent(const std::optional<Rational>& value, const Cursor& at) {
    if (!value) at.Fail("a variable in an exponent is not polynomial");
    if (value->denominator().bit_length() > 1) {
      at.Fail(
          "a fractional power is not polynomial; use a new variable with its minimal polynomial, "
          "such as s with s^2 - x");
    }
    return AsExponent(value->numerator(), at);
  }

  Atom ReadAtom() {
    if (StartsNumber(in_)) return Number();
    if (in_.Peek() == '(') return Bracketed(")");
    if (StartsName(in_)) return Named();
    if (in_.rest().starts_with("√")) in_.Fail(WhyNotPolynomial("sqrt"));
    FailAfterExpression(in_, "a number, a name or '('");
  }

  Rational Number() {
    const Cursor start = in_;
    Rational number = ReadNumber(in_, Notation::kExpression, system_.budget());
    if (syntax_.implied_products) system_.NoteScientificNumber({in_.text(), in_.Since(start)});
    return number;
  }

  // The cursor is at the opening bracket.
  void Open() {
    Enforce(kNesting, ++depth_, in_);
    in_.Advance(1);
  }

  void Close(std::string_view bracket, const Cursor& opening) {
    --depth_;
    if (in_.Accept(bracket)) return;
    const Cursor next = in_.PastSpace();
    if (next.at_end() || next.Peek() == ';' || Contains(next.Since(in_), "\n")) {
      opening.Fail("this bracket is never closed");
    }
    FailAfterExpression(in_, Quote(bracket));
  }

  Terms Bracketed(std::string_view closing) {
    const Cursor opening = in_;
    Open();
    Terms terms = Expression();
    Close(closing, opening);
    return terms;
  }

  Atom Named() {
    const Cursor start = in_;
    if (std::optional<Terms> value = TakeCall()) return *std::move(value);
    const Name name = ExpectName(in_);
    const bool known = system_.Find(name.text).has_value();
    if (!known) {
      if (const Terms* value = system_.FindDefinition(name.text)) return Copy(*value, start);
      if (system_.has_declarations()) return FirstFactor(name, start);
      if (IsReserved(name.text)) start.Fail(WhyNotPolynomial(name.text));
    }
    const bool applied = in_.Peek() == '(' || in_.Peek() == '[';
    if (applied && (!known || IsFunctionName(name.text))) FailUnknown(name, start);
    return system_.Use(name, start);
  }

  // Bertini's pow(a, b) and SymPy's Rational(a, b).
  std::optional<Terms> TakeCall() {
    const Cursor start = in_;
    const bool is_power = in_.rest().starts_with("pow(");
    if (!is_power && !in_.rest().starts_with("Rational(")) return std::nullopt;
    in_.TakeWhile(IsAsciiLetter);
    Open();
    Terms first = Expression();
    in_.Expect(",");
    const std::optional<Rational> second = ConstantValue(Expression());
    Close(")", start);
    Product product(system_.budget(), start);
    const std::int64_t exponent = is_power ? WholeExponent(second, start) : 1;
    if (!is_power && !second) start.Fail(kVariableDivisor);
    if (!is_power) product.MultiplyByNumber(Reciprocal(second.value_or(1), start));
    if (exponent < 0) {
      const std::optional<Rational> base = ConstantValue(first);
      if (!base) start.Fail(kVariableDivisor);
      return Constant(Raise(*base, exponent, system_.budget(), start));
    }
    product.MultiplyByTerms(std::move(first), exponent);
    Sum sum(system_.budget());
    std::move(product).AddTo(sum);
    return std::move(sum).Finish();
  }

  Terms Copy(const Terms& value, const Cursor& at) {
    for (const Term& term : value) {
      system_.budget().Spend(StepsForTerm(term.monomial.size()), at);
      system_.budget().SpendOnNumber(static_cast<double>(Bits(term.coefficient)), at);
    }
    return value;
  }

  // Reads only the x of an undeclared xy, and leaves the rest as an implied product.
  std::uint32_t FirstFactor(const Name& name, const Cursor& start) {
    const bool may_split = syntax_.implied_products && name.text == in_.Since(start) &&
                           WhyNotPolynomial(Stem(name.text)).empty();
    const std::size_t size =
        may_split ? FirstFactorSize(name.text, system_, syntax_.short_monomials) : 0;
    if (size == 0) FailUnknown(name, start);
    in_ = start;
    in_.Advance(size);
    return system_.Use({name.text.substr(0, size)}, start);
  }

  [[noreturn]] void FailUnknown(const Name& name, const Cursor& start) const {
    const std::string why = WhyNotPolynomial(Stem(name.text));
    if (!why.empty()) start.Fail(why);
    if (in_.Peek() == '(' || in_.Peek() == '[') {
      start.Fail(Quote(name.text) + " is used as a function, which is not polynomial; write a " +
                 "product with '*'");
    }
    const bool is_monomial = FirstFactorSize(name.text, system_, true) > 0;
    start.Fail(Quote(name.text) + " is not a declared variable" +
               (is_monomial ? "; write products with '*' and powers with '^'" : ""));
  }

  Cursor& in_;
  SystemBuilder& system_;
  const Syntax& syntax_;
  int depth_ = 0;
};

}  // namespace

Terms ReadExpression(Cursor& in, SystemBuilder& system, const Syntax& syntax) {
  return Parser(in, system, syntax).Expression();
}

Terms ReadEquation(Cursor& in, SystemBuilder& system, const Syntax& syntax) {
  return Parser(in, system, syntax).Equation();
}

bool StartsWithTag(Cursor in) {
  return in.Take("(") && !in.TakeWhile(IsDigit).empty() && in.Take(")");
}

void FailAfterExpression(const Cursor& in, std::string_view expected) {
  const Cursor at = in.PastSpace();
  Cursor next = at;
  if (next.TakeAny({"…", "⋮", "...", "<<"})) {
    at.Fail("the text was shortened for display, and has lost data; print it in full");
  }
  if (next.TakeAny({"<", ">", "!=", "≠", "≤", "≥"})) {
    at.Fail("only equations are read; for g != 0, use a new variable u with the equation u*g - 1");
  }
  in.FailExpected(expected);
}

}  // namespace rurcert::input
