#include "format/utf8.h"

#include <array>
#include <bit>
#include <cstddef>

namespace rurcert {
namespace {

// The least character that needs 1, 2, 3 and 4 bytes, and the first that is out of range.
constexpr std::array<char32_t, 5> kLeast = {0, 0x80, 0x800, 0x10000, 0x110000};

// Removes one character from the front of `bytes`, which is not empty.
char32_t TakeCharacter(std::string_view& bytes) {
  constexpr char32_t kReplacement = 0xFFFD;
  const auto first = static_cast<unsigned char>(bytes.front());
  bytes.remove_prefix(1);
  if (first < 0x80) return first;
  const std::size_t more = std::countl_one(first) - 1;
  if (more < 1 || more > 3 || more > bytes.size()) return kReplacement;
  char32_t character = first & (0x3F >> more);
  for (const unsigned char byte : bytes.substr(0, more)) {
    if ((byte & 0xC0) != 0x80) return kReplacement;
    character = character << 6 | (byte & 0x3F);
  }
  const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < kLeast[more] || character >= kLeast[more + 1] || surrogate) return kReplacement;
  bytes.remove_prefix(more);
  return character;
}

}  // namespace

std::u32string DecodeUtf8(std::string_view bytes) {
  std::u32string characters;
  while (!bytes.empty()) characters += TakeCharacter(bytes);
  return characters;
}

std::string EncodeUtf8(char32_t character) {
  int more = 0;
  while (character >= kLeast[more + 1]) ++more;
  const unsigned lead = more == 0 ? 0 : 0xFF80U >> more;
  std::string bytes(1, static_cast<char>(lead | character >> (6 * more)));
  while (more-- > 0) bytes += static_cast<char>(0x80 | (character >> (6 * more) & 0x3F));
  return bytes;
}

std::string ValidUtf8(std::string_view bytes) {
  std::string valid;
  while (!bytes.empty()) valid += EncodeUtf8(TakeCharacter(bytes));
  return valid;
}

}  // namespace rurcert
