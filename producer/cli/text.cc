#include "producer/cli/text.h"

#include <array>
#include <cstdio>

#include "format/utf8.h"

namespace rurcert::cli {

std::string Count(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string Ordinal(std::size_t number) {
  constexpr std::array kSuffixes = {"th", "st", "nd", "rd"};
  const bool regular = number % 10 > 3 || number % 100 / 10 == 1;
  return std::to_string(number) + kSuffixes[regular ? 0 : number % 10];
}

std::string Join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string Join(const std::vector<std::size_t>& numbers) {
  std::string text;
  for (const std::size_t number : numbers) {
    text += (text.empty() ? "" : ", ") + std::to_string(number);
  }
  return text;
}

std::string Format(const char* format, double value) {
  std::array<char, 64> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, value);
  return buffer.data();
}

std::string Printable(std::string_view text) {
  std::string result;
  for (const char32_t c : DecodeUtf8(text)) {
    const bool control = c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029;
    const bool barred_from_xml = c == 0xFFFE || c == 0xFFFF;
    result += EncodeUtf8(control || barred_from_xml ? U'\uFFFD' : c);
  }
  return result;
}

std::string JsonString(std::string_view text) {
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string result = "\"";
  for (const unsigned char c : ValidUtf8(text)) {
    if (c < 0x20) {
      result += {'\\', 'u', '0', '0', kHex[c / 16], kHex[c % 16]};
    } else {
      if (c == '"' || c == '\\') result += '\\';
      result += static_cast<char>(c);
    }
  }
  return result + "\"";
}

std::string XmlText(std::string_view text) {
  std::string result;
  for (const char c : Printable(text)) {
    const bool markup = c == '&' || c == '<' || c == '>' || c == '"';
    result += markup ? "&#" + std::to_string(c) + ";" : std::string(1, c);
  }
  return result;
}

}  // namespace rurcert::cli
