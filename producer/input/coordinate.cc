#include "producer/input/coordinate.h"

#include <algorithm>
#include <string>
#include <utility>

namespace rurcert::input {
namespace {

// Deeper parentheses are lists. The bound keeps the cost of backing out of them constant.
constexpr int kDeepestNumber = 4;

using Value = std::optional<ComplexRational>;

bool TakeUnit(Cursor& in) {
  Cursor next = in;
  if (!next.TakeAny({"im", "ii", "i", "I", "j", "J", "%i", "ⅈ"}) || IsWordCharacter(next.Peek())) {
    return false;
  }
  in = next;
  return true;
}

// Each function returns nothing, with the cursor anywhere, if the text is not of its form.
class Parser {
 public:
  Parser(Cursor& in, Budget& budget, Notation notation)
      : in_(in), budget_(budget), notation_(notation) {}

  Value Coordinate(int depth) {
    if (depth > kDeepestNumber) return std::nullopt;
    bool imaginary = false;
    Value value = Part(depth, imaginary);
    if (!value) return std::nullopt;
    const Cursor end = in_, sign = in_.PastSpace();
    // A sign that clings to the next number starts another coordinate, but for NumPy's "1. +2.j".
    const std::string_view gap = sign.Since(end);
    const bool clings = !gap.empty() && !IsSpace(sign.Peek(1));
    if (!IsSign(sign.Peek()) || (clings && (imaginary || Contains(gap, "\n")))) return value;
    bool second_imaginary = false;
    Value second = Part(depth, second_imaginary);
    if (!second || second_imaginary == imaginary) {
      in_ = end;
      return value;
    }
    if (imaginary) std::swap(value, second);
    if (!value->im.is_zero() || !second->re.is_zero()) return std::nullopt;
    value->im = std::move(second->im);
    return value;
  }

 private:
  // A product with a sign. `imaginary` is set if the unit occurs in it, even times zero.
  Value Part(int depth, bool& imaginary) {
    const bool plus = in_.Accept("+");
    const bool negative = plus ? in_.Take("-") : in_.Accept("-");
    const Cursor start = in_.PastSpace();
    const int units = units_;
    Value value = Factor(depth);
    bool divided = false;
    while (value) {
      if (Cursor next = in_; next.SkipBlanks(), units_ == units && TakeUnit(next)) {
        in_ = next;
        ++units_;
        value = ComplexRational{-std::move(value->im), std::move(value->re)};
      } else if (!divided && (in_.AcceptOnLine("//") || in_.AcceptOnLine("/"))) {
        divided = true;
        value = Quotient(*value, Factor(depth), start);
      } else if (in_.AcceptOnLine("*")) {
        value = Product(*value, Factor(depth), start);
      } else {
        break;
      }
    }
    imaginary = units_ > units;
    if (value && negative) value = ComplexRational{-std::move(value->re), -std::move(value->im)};
    return value;
  }

  Value Product(const ComplexRational& a, const Value& b, const Cursor& at) {
    if (!b) return std::nullopt;
    ComplexRational product{a.re * b->re - a.im * b->im, a.re * b->im + a.im * b->re};
    const std::int64_t bits =
        std::max({Bits(a.re), Bits(a.im), Bits(product.re), Bits(product.im)});
    budget_.SpendOnNumber(static_cast<double>(bits), at);
    return product;
  }

  Value Quotient(const ComplexRational& a, const Value& b, const Cursor& at) {
    if (!b || !b->im.is_zero()) return std::nullopt;
    return Product(a, ComplexRational{Reciprocal(b->re, at), 0}, at);
  }

  Value Factor(int depth) {
    in_.SkipSpace();
    if (StartsNumber(in_)) return Power();
    if (TakeUnit(in_)) {
      ++units_;
      return ComplexRational{0, 1};
    }
    if (in_.Take("[")) return Ball(depth);
    if (in_.TakeAny({"complex(", "Complex(", "ComplexF64(", "toCC(", "mpc("})) {
      return FromParts(depth, ")");
    }
    if (in_.Take("Complex[")) return FromParts(depth, "]");
    if (in_.TakeAny({"Rational(", "Fraction("})) return Fraction(depth);
    if (in_.Take("Float(")) return MapleFloat(depth);
    if (!in_.TakeAny({"(", "np.complex128(", "np.complex64(", "np.float64(", "np.float32(",
                      "np.int64(", "mpf(", "Decimal(", "toRR(", "HFloat("})) {
      return std::nullopt;
    }
    Value value = Argument(depth);
    return in_.Accept(")") ? value : std::nullopt;
  }

  Value Power() {
    const Cursor start = in_;
    Rational number = ReadNumber(in_, notation_, budget_);
    std::optional<std::int64_t> exponent = TakeRaisedExponent(in_);
    if (!exponent && in_.TakeAny({"^", "**"})) {
      const bool bracketed = in_.Take("(");
      const bool negative = in_.Take("-");
      const std::string_view digits = in_.TakeWhile(IsDigit);
      if (digits.empty() || (bracketed && !in_.Take(")"))) return std::nullopt;
      exponent = negative ? -SaturatedValue(digits) : SaturatedValue(digits);
    }
    return ComplexRational{exponent ? Raise(number, *exponent, budget_, start) : std::move(number),
                           0};
  }

  // Sage's [1.41 +/- 2e-3] and [+/- 2e-3] stand for their midpoints.
  Value Ball(int depth) {
    Value middle = ComplexRational{};
    if (!in_.Accept("+/-")) {
      middle = Coordinate(depth + 1);
      if (!middle || !in_.Accept("+/-")) return std::nullopt;
    }
    return Coordinate(depth + 1) && in_.Accept("]") ? middle : std::nullopt;
  }

  Value Argument(int depth) {
    if (!in_.Accept("real=")) in_.Accept("imag=");
    const bool quoted = in_.Accept("'");
    Value value = Coordinate(depth + 1);
    return !quoted || in_.Take("'") ? value : std::nullopt;
  }

  // Two real arguments, as the parts of a number.
  Value FromParts(int depth, std::string_view closing) {
    const int units = units_;
    const Value re = Argument(depth);
    const Value im = re && in_.Accept(",") ? Argument(depth) : std::nullopt;
    if (!re || !im || units_ != units || !re->im.is_zero() || !im->im.is_zero())
      return std::nullopt;
    return in_.Accept(closing) ? Value({re->re, im->re}) : std::nullopt;
  }

  Value Fraction(int depth) {
    const Cursor start = in_;
    const Value pair = FromParts(depth, ")");
    return pair ? Quotient({pair->re, 0}, ComplexRational{pair->im, 0}, start) : std::nullopt;
  }

  // A mantissa and a power of ten.
  Value MapleFloat(int depth) {
    const Cursor start = in_;
    const Value pair = FromParts(depth, ")");
    if (!pair || pair->im.denominator() != 1) return std::nullopt;

    const Rational scale = Raise(10, AsExponent(pair->im.numerator(), start), budget_, start);
    return Product({pair->re, 0}, ComplexRational{scale, 0}, start);
  }

  Cursor& in_;
  Budget& budget_;
  Notation notation_;
  int units_ = 0;  // How often the imaginary unit has occurred.
};

}  // namespace

std::optional<ComplexRational> AcceptCoordinate(Cursor& in, Budget& budget, Notation notation) {
  Cursor next = in;
  Value value = Parser(next, budget, notation).Coordinate(0);
  if (value) in = next;
  return value;
}

void FailNotNumber(const Cursor& in) {
  const Cursor start = in.PastSpace();
  Cursor end = start;
  const std::string_view word =
      end.TakeWhile([](char c) { return !IsSpace(c) && c != ',' && c != ';'; });
  if (word.empty()) start.Fail("a number is missing here");
  const std::string lower = Lowercase(word);
  if (Contains(lower, "nan") || Contains(lower, "inf") || Contains(lower, "indeterminate")) {
    start.Fail(Quote(word) + " is not a finite number; remove this point");
  }
  if (Contains(word, "…") || Contains(word, "⋮") || Contains(word, "...") || Contains(word, "<<")) {
    start.Fail("the text was shortened for display, and has lost data; print it in full");
  }
  const bool symbolic =
      Contains(lower, "sqrt") || Contains(lower, "rootof") || Contains(word, "^(");
  start.Fail(Quote(word) + " is not a number" + (symbolic ? "; evaluate it numerically" : ""));
}

Rational ExpectReal(Cursor& in, Budget& budget) {
  in.SkipSpace();
  const Cursor start = in;
  const bool negative = in.Peek() == '-';
  if (IsSign(in.Peek())) in.Advance(1);
  if (!StartsNumber(in)) FailNotNumber(start);
  Rational number = ReadNumber(in, Notation::kCoordinate, budget);
  if (in.Take("//") || in.Take("/")) {
    if (!StartsNumber(in)) FailNotNumber(start);
    number *= Reciprocal(ReadNumber(in, Notation::kCoordinate, budget), start);
    budget.SpendOnNumber(static_cast<double>(Bits(number)), start);
  }
  if (!in.at_end() && !IsSpace(in.Peek()) && in.Peek() != ';') FailNotNumber(start);
  return negative ? -std::move(number) : std::move(number);
}

ComplexRational ReadPartsRow(Cursor row, Budget& budget) {
  Rational re = ExpectReal(row, budget);
  if (row.PastSpace().at_end()) row.FailExpected("an imaginary part after the real part");
  Rational im = ExpectReal(row, budget);
  row.Accept(";");
  row.ExpectEnd("only a real and an imaginary part on this row");
  return {std::move(re), std::move(im)};
}

}  // namespace rurcert::input
