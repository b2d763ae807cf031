#include "producer/input/rings.h"

#include <string>

#include "producer/input/names.h"

namespace rurcert::input {
namespace {

constexpr char kCharacteristic[] = "the characteristic must be 0, as only systems over Q are read";

// The text up to `closing`. The cursor moves past it.
Cursor TakeEnclosed(Cursor& in, std::string_view closing) {
  const Cursor start = in;
  if (!in.TakeThrough(closing)) in.Fail("expected " + Quote(closing) + " after this");
  return {in.text(), start.rest().substr(0, in.Since(start).size() - closing.size())};
}

// Declares `before` k `after` for each k from `first` to `last`.
void DeclareRange(const std::string& before, std::int64_t first, std::int64_t last,
                  std::string_view after, const Cursor& at, SystemBuilder& system) {
  if (last < first) at.Fail("this range of variables is empty");
  for (std::int64_t k = first; k <= last; ++k) {
    system.Declare({before + std::to_string(k) + std::string(after)}, at);
  }
}

// Singular's x(1..3) and Julia's x[1:3], or Macaulay2's x_1..x_3 and a..d, or one name.
void DeclareItem(Cursor& in, SystemBuilder& system) {
  const Cursor at = in.PastSpace();
  const Name name = ExpectName(in);
  if (in.Peek() == '(' || in.Peek() == '[') {
    const bool is_julia = in.Peek() == '[';
    in.Advance(1);
    const std::int64_t first = SaturatedValue(in.TakeWhile(IsDigit));
    in.Expect(is_julia ? ":" : "..");
    const std::int64_t last = SaturatedValue(in.TakeWhile(IsDigit));
    in.Expect(is_julia ? "]" : ")");
    return DeclareRange(name.text + "[", first, last, "]", at, system);
  }
  if (!in.Accept("..")) return system.Declare(name, at);
  const std::string last = ExpectName(in).text;
  const std::size_t stem = name.text.find_last_not_of("0123456789") + 1;
  if (name.text.size() == 1 && last.size() == 1 && name.text <= last &&
      (name.text[0] >= 'a' || last[0] <= 'Z')) {
    for (char c = name.text[0]; c <= last[0]; ++c) system.Declare({std::string(1, c)}, at);
  } else if (stem < name.text.size() && stem < last.size() &&
             last.starts_with(name.text.substr(0, stem)) &&
             last.find_last_not_of("0123456789") + 1 == stem) {
    DeclareRange(last.substr(0, stem), SaturatedValue(name.text.substr(stem)),
                 SaturatedValue(last.substr(stem)), "", at, system);
  } else {
    at.Fail("this range is not understood; list the variables one by one");
  }
}

void DeclareItems(Cursor& in, SystemBuilder& system) {
  do {
    DeclareItem(in, system);
  } while (in.Accept(","));
}

bool AcceptSingularRing(Cursor& in, SystemBuilder& system) {
  Cursor next = in;
  if (!next.AcceptWord("ring") || next.TakeWhile(IsBlank).empty() || !TakeName(next) ||
      !next.Accept("=")) {
    return false;
  }
  const Cursor field = next.PastSpace();
  const bool bracketed = next.Accept("(");
  if (!next.AcceptWord("0") && !next.AcceptWord("QQ") && !next.AcceptWord("real") &&
      !next.AcceptWord("complex")) {
    field.Fail(kCharacteristic);
  }
  if (bracketed && !next.Accept(")")) {
    field.Fail("parameters of the field are not read; use the field 0, and make them variables");
  }
  next.Expect(",");
  const bool several = next.Accept("(");
  several ? DeclareItems(next, system) : DeclareItem(next, system);
  if (several) next.Expect(")");
  TakeEnclosed(next, ";");
  in = next;
  return true;
}

bool AcceptMacaulayRing(Cursor& in, SystemBuilder& system) {
  Cursor next = in;
  if (!TakeName(next) || !next.AcceptOnLine("=")) return false;
  next.SkipBlanks();
  const Cursor field = next;
  const std::string_view name =
      next.TakeWhile([](char c) { return IsWordCharacter(c) || c == '/'; });
  if (!next.AcceptOnLine("[") || !StartsName(next.PastSpace())) return false;
  if (name.starts_with("ZZ/")) field.Fail(kCharacteristic);
  if (!IsOneOf(name.substr(0, name.find('_')), {"QQ", "ZZ", "RR", "CC"})) return false;
  do {
    // Options, such as MonomialOrder => Lex, come last.
    if (Cursor option = next.PastSpace(); TakeName(option) && option.Accept("=>")) break;
    DeclareItem(next, system);
  } while (next.Accept(","));
  TakeEnclosed(next, "]");
  in = next;
  return true;
}

bool AcceptSageRing(Cursor& in, SystemBuilder& system) {
  Cursor next = in;
  if (!TakeName(next) || !next.Take(".<")) return false;
  system.DeclareAll(TakeEnclosed(next, ">"));
  next.Expect("=");
  const Cursor ring{in.text(), next.TakeWhile([](char c) { return c != '\n' && c != ';'; })};
  RefuseFiniteField(ring);
  if (Cursor field = ring; field.Accept("PolynomialRing("), field.SkipBlanks(),
                           !field.TakeAny({"QQ", "ZZ", "RR", "CC", "RationalField"})) {
    field.FailExpected("a polynomial ring over QQ");
  }
  in = next;
  return true;
}

// The names on the left are the ones that the equations use.
bool AcceptSymbols(Cursor& in, SystemBuilder& system) {
  Cursor next = in;
  const Cursor names(in.text(), next.TakeWhile([](char c) {
    return IsWordCharacter(c) || IsBlank(c) || c == ',' || (c & 0x80);
  }));
  const bool is_assigned = next.Take("=");
  if (!is_assigned) next = in;
  next.SkipBlanks();
  next.TakeAny({"sympy.", "sp."});
  if (!next.TakeAny({"symbols(", "var(", "Symbol("}) || !next.TakeAny({"'", "\""})) return false;
  const Cursor quoted(in.text(), next.TakeWhile([](char c) { return c != '\'' && c != '"'; }));
  system.DeclareAll(is_assigned ? names : quoted);
  TakeEnclosed(next, ")");
  in = next;
  return true;
}

bool AcceptJuliaVariables(Cursor& in, SystemBuilder& system) {
  Cursor next = in;
  if (next.AcceptCount()) {
    if (next.Accept("parameters:")) {
      in.Fail("a system with parameters is not one system over Q; substitute rational values");
    }
    if (!next.Accept("variables:")) return false;
  } else if (!next.TakeAny({"@var ", "@polyvar "})) {
    return false;
  }
  Cursor names(in.text(), next.TakeWhile([](char c) { return c != '\n' && c != ';'; }));
  do {
    DeclareItems(names, system);
  } while (!names.PastSpace().at_end());
  in = next;
  return true;
}

}  // namespace

Ring AcceptRing(Cursor& in, SystemBuilder& system) {
  in.SkipSpace();
  if (AcceptSingularRing(in, system)) return Ring::kSingular;
  const bool found = AcceptMacaulayRing(in, system) || AcceptSageRing(in, system) ||
                     AcceptSymbols(in, system) || AcceptJuliaVariables(in, system);
  return found ? Ring::kOther : Ring::kNone;
}

void RefuseFiniteField(const Cursor& text) {
  for (const std::string_view mark : {"GF(", "FF(", "modulus", "Finite", "Zmod", "Integers("}) {
    if (Contains(text.rest(), mark)) text.PastSpace().Fail(kCharacteristic);
  }
}

}  // namespace rurcert::input
