#include "producer/input/names.h"

#include <algorithm>
#include <utility>

#include "producer/input/encoding.h"
#include "producer/input/limits.h"

namespace rurcert::input {
namespace {

// The size in bytes of the letter at the cursor, or 0.
std::size_t LetterSize(const Cursor& in) {
  if (!(in.Peek() & 0x80)) return IsAsciiLetter(in.Peek()) || in.Peek() == '_' ? 1 : 0;
  const auto [code, size] = FirstCharacter(in.rest());
  const bool letter = (code >= 0xC0 && code <= 0x24F && code != U'×' && code != U'÷') ||
                      (code >= 0x391 && code <= 0x3C9) || (code >= 0x410 && code <= 0x44F);
  return letter ? size : 0;
}

std::string_view TakeWord(Cursor& in) {
  const Cursor start = in;
  if (!StartsName(in)) return {};
  do {
    in.Advance(LetterSize(in));
    in.TakeWhile(IsWordCharacter);
  } while (LetterSize(in) > 0);
  return in.Since(start);
}

// Reads "[1, 2]", between any two tokens, as "1,2".
std::optional<std::string> TakeIndexes(Cursor& in, std::string_view open, std::string_view close) {
  Cursor next = in;
  if (!next.Take(open)) return std::nullopt;
  std::string indexes;
  do {
    next.SkipSpace();
    const std::string_view digits = next.TakeWhile(IsDigit);
    if (digits.empty()) return std::nullopt;
    indexes.append(indexes.empty() ? "" : ",").append(digits);
  } while (next.Accept(","));
  if (!next.Accept(close)) return std::nullopt;
  in = next;
  return indexes;
}

std::optional<std::string> TakeLoweredIndexes(Cursor& in) {
  constexpr std::u32string_view kLowered = U"₀₁₂₃₄₅₆₇₈₉";
  std::string indexes = TakeScriptDigits(in, kLowered);
  if (indexes.empty()) return std::nullopt;
  for (Cursor next = in; next.Take("₋"); in = next) {
    const std::string digits = TakeScriptDigits(next, kLowered);
    if (digits.empty()) break;
    indexes.append(",").append(digits);
  }
  return indexes;
}

void AppendInBrackets(std::string& name, std::string_view indexes) {
  name.append("[").append(indexes).append("]");
}

// What follows Mathematica's word Subscript.
std::optional<Name> TakeSubscriptArguments(Cursor& in) {
  Cursor next = in;
  if (!next.Take("[")) return std::nullopt;
  next.SkipSpace();
  Name name{std::string(TakeWord(next)), Name::Style::kSubscript};
  next.SkipSpace();
  const std::optional<std::string> indexes = TakeIndexes(next, ",", "]");
  if (name.text.empty() || !indexes) return std::nullopt;
  AppendInBrackets(name.text, *indexes);
  in = next;
  return name;
}

Name WithIndexes(std::string_view word, Cursor& in) {
  if (word == "Subscript") {
    if (std::optional<Name> name = TakeSubscriptArguments(in)) return *std::move(name);
  }
  Name name{std::string(word)};
  std::optional<std::string> indexes = TakeLoweredIndexes(in);
  if (indexes) {
    name.style = Name::Style::kLowered;
  } else if (word.size() > 1 && word.ends_with('_')) {
    indexes = in.Peek() == '{' ? TakeIndexes(in, "{", "}") : TakeIndexes(in, "(", ")");
    if (indexes) name.style = Name::Style::kUnderscore;
    if (indexes && Contains(*indexes, ",")) name.text.pop_back();
  }
  if (indexes && Contains(*indexes, ",")) {
    AppendInBrackets(name.text, *indexes);
  } else if (indexes) {
    name.text += *indexes;
  } else if (in.Peek() == '[') {
    while ((indexes = TakeIndexes(in, "[", "]"))) AppendInBrackets(name.text, *indexes);
  } else {
    while ((indexes = TakeIndexes(in, "(", ")"))) {
      AppendInBrackets(name.text, *indexes);
      name.style = Name::Style::kParentheses;
    }
  }
  return name;
}

// Removes the digits that `text` starts with, and returns them without leading zeros.
std::string_view SplitNumber(std::string_view& text) {
  std::string_view digits(text.begin(), std::ranges::find_if_not(text, IsDigit));
  text.remove_prefix(digits.size());
  while (digits.starts_with('0')) digits.remove_prefix(1);
  return digits;
}

}  // namespace

bool StartsName(const Cursor& in) { return LetterSize(in) > 0; }

std::optional<Name> TakeName(Cursor& in) {
  const Cursor start = in;
  const std::string_view word = TakeWord(in);
  if (word.empty()) return std::nullopt;
  Name name = WithIndexes(word, in);
  Enforce(kNameLength, static_cast<double>(name.text.size()), start);
  return name;
}

Name ExpectName(Cursor& in) {
  in.SkipSpace();
  std::optional<Name> name = TakeName(in);
  if (!name) in.FailExpected("a name");
  return *std::move(name);
}

std::string_view Stem(std::string_view name) { return name.substr(0, name.find('[')); }

bool NaturalLess(std::string_view a, std::string_view b) {
  std::string_view x = a, y = b;
  while (!x.empty() && !y.empty()) {
    if (IsDigit(x[0]) && IsDigit(y[0])) {
      const std::string_view m = SplitNumber(x), n = SplitNumber(y);
      if (m != n) return std::pair(m.size(), m) < std::pair(n.size(), n);
    } else if (x[0] != y[0]) {
      return x < y;
    } else {
      x.remove_prefix(1);
      y.remove_prefix(1);
    }
  }
  return x.empty() && y.empty() ? a < b : x.empty();
}

std::string TakeScriptDigits(Cursor& in, std::u32string_view digits) {
  std::string ascii;
  while (in.Peek() & 0x80) {
    const Character next = FirstCharacter(in.rest());
    const std::size_t value = digits.find(next.code);
    if (value == std::u32string_view::npos) break;
    ascii += static_cast<char>('0' + value);
    in.Advance(next.size);
  }
  return ascii;
}

}  // namespace rurcert::input
