// A cursor over text, for the readers of TOML, expressions and numbers.
#pragma once

#include "checker/base.h"

namespace rurcheck {

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
inline bool IsDigit(char c) { return c >= '0' && c <= '9'; }
inline bool IsScalar(uint32_t code) { return code < 0xD800 || (code > 0xDFFF && code < 0x110000); }

struct Cursor {
  std::string_view rest;

  bool At(std::string_view any) const { return !rest.empty() && any.find(rest[0]) != any.npos; }
  std::string_view Take(size_t count) {
    return std::exchange(rest, rest.substr(std::min(count, rest.size()))).substr(0, count);
  }
  template <class Predicate>
  std::string_view TakeWhile(Predicate holds) {
    return Take(std::find_if_not(rest.begin(), rest.end(), holds) - rest.begin());
  }
  bool Skip(std::string_view text) { return rest.starts_with(text) && !Take(text.size()).empty(); }
  void SkipBlanks() { Take(rest.find_first_not_of(" \t")); }

  // One character of UTF-8, or 0 at the end.
  uint32_t TakeCharacter() {
    const auto lead = static_cast<unsigned char>(rest.empty() ? 0 : rest[0]);
    const size_t more = (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0);
    const std::string_view bytes = Take(1 + more);
    if (lead < 0x80) return lead;
    uint32_t code = lead & (0x7F >> more);
    for (const char byte : bytes.substr(1)) {
      Expect((byte & 0xC0) == 0x80, "invalid UTF-8");
      code = code << 6 | (byte & 0x3F);
    }
    constexpr uint32_t kLeast[] = {UINT32_MAX, 0x80, 0x800, 0x10000};  // Also finds a missing byte.
    Expect(code >= kLeast[more] && IsScalar(code), "invalid UTF-8");
    return code;
  }
};

// One short line of printable ASCII, whatever the text holds.
inline std::string Printable(std::string_view text) {
  constexpr const char* kHex = "0123456789abcdef";
  std::string line;
  for (const char c : text.substr(0, 400)) {
    line += c >= ' ' && c <= '~' ? std::string{c}
                                 : std::string{'\\', 'x', kHex[c >> 4 & 15], kHex[c & 15]};
  }
  return line;
}

// The action's verdict, whether it is returned or thrown.
template <class Action>
Verdict Guarded(const Action& action) noexcept try {
  try {
    return action();
  } catch (const Verdict& failure) {
    return {failure.status, failure.rule, Printable(failure.place), Printable(failure.reason)};
  }
} catch (const std::bad_alloc&) {
  return {Status::kOverLimit, "", "", "memory"};  // Such short strings need no allocation.
} catch (...) {
  return {Status::kRejected, "internal", "checker", "internal error"};
}

}  // namespace rurcheck
