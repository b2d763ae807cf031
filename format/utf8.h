// File names and messages can hold any bytes, but TOML, JSON and SVG must be valid UTF-8.
#ifndef RURCERT_FORMAT_UTF8_H_
#define RURCERT_FORMAT_UTF8_H_

#include <string>
#include <string_view>

namespace rurcert {

// Each byte that is not part of a valid sequence becomes U+FFFD.
[[nodiscard]] std::u32string DecodeUtf8(std::string_view bytes);

// `character` is a Unicode scalar value.
[[nodiscard]] std::string EncodeUtf8(char32_t character);

// `bytes` if they are valid UTF-8; otherwise with the replacements of DecodeUtf8.
[[nodiscard]] std::string ValidUtf8(std::string_view bytes);

}  // namespace rurcert

#endif  // RURCERT_FORMAT_UTF8_H_
