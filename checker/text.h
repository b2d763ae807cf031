// A cursor over text, for the readers of TOML, expressions and numbers.
#ifndef RURCERT_CHECKER_TEXT_H_
#define RURCERT_CHECKER_TEXT_H_

#include <cstdint>
#include <string>
#include <string_view>

namespace rurcheck {

inline bool IsDigit(char c) { return c >= '0' && c <= '9'; }
inline bool IsBlank(char c) { return c == ' ' || c == '\t'; }
inline bool IsScalar(uint32_t code) { return code < 0xD800 || (code > 0xDFFF && code < 0x110000); }

struct Cursor {
  std::string_view rest;

  [[nodiscard]] char Peek() const { return rest.empty() ? '\0' : rest[0]; }
  std::string_view Take(size_t count) {
    const std::string_view taken = rest.substr(0, count);
    rest.remove_prefix(taken.size());
    return taken;
  }
  bool Skip(std::string_view prefix) {
    return rest.starts_with(prefix) && !Take(prefix.size()).empty();
  }
  template <class Predicate>
  std::string_view TakeWhile(Predicate predicate) {
    size_t count = 0;
    while (count < rest.size() && predicate(rest[count])) ++count;
    return Take(count);
  }
  // One character of UTF-8. A value that is no scalar, if the bytes are not valid.
  uint32_t TakeCharacter() {
    const auto lead = static_cast<unsigned char>(Peek());
    const size_t more = (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0);
    const std::string_view bytes = Take(1 + more);
    if (lead < 0x80) return lead;
    uint32_t code = lead & (0x7F >> more);
    for (const char byte : bytes.substr(1)) {
      if ((byte & 0xC0) != 0x80) return UINT32_MAX;
      code = code << 6 | (byte & 0x3F);
    }
    constexpr uint32_t kLeast[] = {UINT32_MAX, 0x80, 0x800, 0x10000};
    return bytes.size() > more && code >= kLeast[more] ? code : UINT32_MAX;
  }
};

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

// One short line of printable ASCII, whatever the text holds.
inline std::string Printable(std::string_view text) {
  constexpr size_t kLongest = 400;
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string line;
  for (const char c : text.substr(0, kLongest)) {
    line += c >= ' ' && c <= '~' ? std::string{c}
                                 : std::string{'\\', 'x', kHex[c >> 4 & 15], kHex[c & 15]};
  }
  return text.size() > kLongest ? line + "..." : line;
}

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_TEXT_H_
