// Variable names as programs print them, rewritten as names of format/SPEC.md.
#ifndef RURCERT_PRODUCER_INPUT_NAMES_H_
#define RURCERT_PRODUCER_INPUT_NAMES_H_

#include <optional>
#include <string>
#include <string_view>

#include "producer/input/cursor.h"

namespace rurcert::input {

struct Name {
  // How the index was written. One name in two styles may have been meant as two variables.
  enum class Style {
    kPlain,        // x1, x[1,2]
    kLowered,      // x₁ is x1, and x₁₋₂ is x[1,2]
    kParentheses,  // x(1) is x[1]
    kUnderscore,   // x_(1) and x_{1} are x_1, and x_(1,2) is x[1,2]
    kSubscript,    // Subscript[x, 1] is x[1]
  };

  std::string text;
  Style style = Style::kPlain;
};

[[nodiscard]] bool StartsName(const Cursor& in);
[[nodiscard]] std::optional<Name> TakeName(Cursor& in);
// Looks past white space, and fails if there is no name.
[[nodiscard]] Name ExpectName(Cursor& in);

// The name without its indexes in brackets.
[[nodiscard]] std::string_view Stem(std::string_view name);

// Runs of digits compare as numbers, so that x2 comes before x10.
[[nodiscard]] bool NaturalLess(std::string_view a, std::string_view b);

// Reads a run of raised or lowered digits as ASCII. `digits` has the ten of them, in order.
[[nodiscard]] std::string TakeScriptDigits(Cursor& in, std::u32string_view digits);

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_NAMES_H_
