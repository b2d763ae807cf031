#include "producer/input/encoding.h"

#include <algorithm>
#include <optional>

#include "format/utf8.h"

namespace rurcert::input {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xFFFD;

bool IsScalar(char32_t code) { return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF); }

struct WideEncoding {
  std::size_t width;
  bool big_endian;
};

std::optional<WideEncoding> FindWideEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  // Without a mark: mostly ASCII text has a zero in every other byte.
  const std::string_view start = bytes.substr(0, 256);
  std::size_t zeros[2] = {0, 0};
  for (std::size_t k = 0; k < start.size(); ++k) zeros[k % 2] += start[k] == '\0';
  for (const bool big_endian : {false, true}) {
    const std::size_t high = zeros[big_endian ? 0 : 1], low = zeros[big_endian ? 1 : 0];
    if (4 * high > start.size() && 8 * low < high) return WideEncoding{2, big_endian};
  }
  return std::nullopt;
}

std::string WideToUtf8(std::string_view bytes, WideEncoding encoding) {
  const auto unit = [&](std::size_t start) {
    char32_t code = 0;
    if (start + encoding.width > bytes.size()) return kReplacement;
    for (std::size_t k = 0; k < encoding.width; ++k) {
      const std::size_t index = start + (encoding.big_endian ? k : encoding.width - 1 - k);
      code = code << 8 | static_cast<unsigned char>(bytes[index]);
    }
    return code;
  };
  std::string utf8;
  for (std::size_t k = 0; k < bytes.size(); k += encoding.width) {
    char32_t code = unit(k);
    if (code >> 10 == 0x36 && unit(k + encoding.width) >> 10 == 0x37) {
      k += encoding.width;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(k) & 0x3FF));
    }
    utf8 += EncodeUtf8(IsScalar(code) ? code : kReplacement);
  }
  return utf8;
}

// Of the bytes in which Windows-1252 differs from Latin-1, only punctuation matters here.
char32_t FromWindows1252(unsigned char byte) {
  if (byte >= 0xA0) return byte;
  if (byte == 0x85) return U'…';
  if (byte >= 0x91 && byte <= 0x97) return U"‘’“”•–—"[byte - 0x91];
  return kReplacement;
}

bool IsInvisible(char32_t code) {
  return code == 0xFEFF || code == 0x2060 || (code >= 0x200B && code <= 0x200F) ||
         (code >= 0x202A && code <= 0x202E);
}

char32_t PlainTwin(char32_t code) {
  struct Twins {
    std::u32string_view fancy;
    char32_t plain;
  };
  static constexpr Twins kTwins[] = {
      {U"−–‐‑‒﹣", '-'}, {U"·×⋅∗∙", '*'}, {U"÷∕⁄", '/'}, {U"ˆ", '^'},
      {U"‘’", '\''},     {U"“”", '"'},    {U"µ", U'μ'},  {U"\f\v\u00A0\u202F\u205F\u3000", ' '}};
  for (const Twins& twins : kTwins) {
    if (twins.fancy.find(code) != std::u32string_view::npos) return twins.plain;
  }
  if (code >= 0x2000 && code <= 0x200A) return ' ';
  if (code >= U'！' && code <= U'～') return code - U'！' + '!';
  if (code >= U'𝐴' && code <= U'𝑍') return code - U'𝐴' + 'A';
  if (code >= U'𝑎' && code <= U'𝑧') return code - U'𝑎' + 'a';
  // Messages quote the text, and must not carry control characters to a terminal.
  return code != 0 && (code < ' ' || (code >= 0x7F && code < 0xA0)) ? kReplacement : code;
}

bool IsOrdinary(char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; }

// PARI/GP colours its output even in a file.
std::size_t ColourCodeSize(std::string_view bytes) {
  if (!bytes.starts_with("\x1B[")) return 0;
  const std::size_t end = bytes.find_first_not_of("0123456789;", 2);
  return end != std::string_view::npos && bytes[end] == 'm' ? end + 1 : 0;
}

Decoded DecodeNarrow(std::string_view bytes) {
  Decoded decoded;
  decoded.text.reserve(bytes.size());
  if (bytes.ends_with('\x1A')) bytes.remove_suffix(1);  // The end-of-file mark of DOS.
  while (true) {
    const std::size_t run = std::ranges::find_if_not(bytes, IsOrdinary) - bytes.begin();
    decoded.text += bytes.substr(0, run);
    bytes.remove_prefix(run);
    if (bytes.empty()) return decoded;
    if (const std::size_t size = ColourCodeSize(bytes)) {
      bytes.remove_prefix(size);
      continue;
    }
    Character next = FirstCharacter(bytes);
    if (next.size == 0) {
      next = {FromWindows1252(bytes[0]), 1};
      decoded.guessed = true;
    }
    bytes.remove_prefix(next.size);
    if (next.code == '\r') {
      if (!bytes.starts_with('\n') && !bytes.starts_with("\r\n")) decoded.text += '\n';
    } else if (!IsInvisible(next.code)) {
      decoded.text += EncodeUtf8(PlainTwin(next.code));
    }
  }
}

}  // namespace

Decoded Decode(std::string_view bytes) {
  const std::optional<WideEncoding> wide = FindWideEncoding(bytes);
  return wide ? DecodeNarrow(WideToUtf8(bytes, *wide)) : DecodeNarrow(bytes);
}

Character FirstCharacter(std::string_view utf8) {
  if (utf8.empty()) return {};
  const auto lead = static_cast<unsigned char>(utf8[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  const std::u32string codes = DecodeUtf8(utf8.substr(0, size));
  return codes.size() == 1 && utf8.size() >= size ? Character{codes[0], size} : Character{};
}

}  // namespace rurcert::input
