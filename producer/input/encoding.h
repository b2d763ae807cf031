// Turns a file's bytes into the one form that the readers see.
#ifndef RURCERT_PRODUCER_INPUT_ENCODING_H_
#define RURCERT_PRODUCER_INPUT_ENCODING_H_

#include <string>
#include <string_view>

namespace rurcert::input {

struct Decoded {
  // UTF-8 with LF line ends. Typographic signs and spaces are replaced by their ASCII twins, one
  // for one so that columns stay right; invisible marks are dropped.
  std::string text;
  // Some bytes were not UTF-8, and were taken as Windows-1252.
  bool guessed = false;
};

// Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. NUL characters are kept.
[[nodiscard]] Decoded Decode(std::string_view bytes);

struct Character {
  char32_t code = 0;
  std::size_t size = 0;  // In bytes; 0 if there is no valid character.
};

[[nodiscard]] Character FirstCharacter(std::string_view utf8);

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_ENCODING_H_
