#include "checker/toml.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "checker/text.h"

namespace rurcheck {
namespace {

constexpr size_t kMaxNesting = 16;  // Of values, and of keys. A certificate needs half of that.

bool IsBare(char c) {
  return IsDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '-';
}

class TomlReader : Cursor {
 public:
  explicit TomlReader(std::string_view text) : Cursor{text}, text_(text) {}

  Toml Document() {
    Toml root;
    Toml* table = &root;
    Skip(kByteOrderMark);
    for (SkipLines(); !rest.empty(); SkipLines()) {
      if (Skip("[")) {
        table = &Header(root);
      } else {
        KeyValue(*table, 0);
      }
      SkipComment();
      Need(rest.empty() || SkipNewline(), "expected the end of the line");
    }
    return root;
  }

 private:
  void Need(bool holds, const char* reason) const {
    if (holds) return;
    const auto line = std::count(text_.begin(), text_.end() - rest.size(), '\n') + 1;
    Fail(Status::kMalformed, "", "line " + std::to_string(line), reason);
  }

  bool SkipNewline() { return Skip("\n") || Skip("\r\n"); }

  // One character of a comment or a string.
  std::string_view Character() {
    Cursor ahead = *this;
    const uint32_t code = ahead.TakeCharacter();
    Need(IsScalar(code), "invalid UTF-8");
    Need(code == '\t' || (code >= ' ' && code != 0x7F), "a control character");
    return Take(rest.size() - ahead.rest.size());
  }

  void SkipComment() {
    TakeWhile(IsBlank);
    if (!Skip("#")) return;
    while (!rest.empty() && Peek() != '\n' && !rest.starts_with("\r\n")) Character();
  }

  void SkipLines() {
    do SkipComment();
    while (SkipNewline());
  }

  std::string Escape() {
    const size_t simple = std::string_view("btnfr\"\\").find(Peek());
    if (simple != std::string_view::npos) return Take(1), std::string{"\b\t\n\f\r\"\\"[simple]};
    Need(Peek() == 'u' || Peek() == 'U', "an unknown escape");
    const size_t length = Take(1) == "u" ? 4 : 8;
    const std::string_view hex = Take(length);
    uint32_t code = 0;
    const char* end = std::from_chars(hex.data(), hex.data() + hex.size(), code, 16).ptr;
    Need(end - hex.data() == static_cast<int64_t>(length) && IsScalar(code),
         "an invalid Unicode escape");
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    std::string bytes(1, static_cast<char>("\x00\xC0\xE0\xF0"[more] | code >> 6 * more));
    for (int i = more - 1; i >= 0; --i) bytes += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
    return bytes;
  }

  // After a backslash: skips to the next text, if the line ends here.
  bool SkipContinuation() {
    Cursor ahead = *this;
    ahead.TakeWhile(IsBlank);
    if (ahead.Peek() != '\n' && ahead.Peek() != '\r') return false;
    do TakeWhile(IsBlank);
    while (SkipNewline());
    // Some readers go on to skip the spaces of Unicode, which start with these bytes.
    Need(std::string_view("\xC2\xE1\xE2\xE3\xEF").find(Peek()) == std::string_view::npos,
         "a continued line may not start with this character");
    return true;
  }

  std::string String(bool is_key) {
    const char quote = Peek();
    const bool multiline = !is_key && Skip(std::string(3, quote));
    multiline ? SkipNewline() : Skip({&quote, 1});
    std::string value;
    while (true) {
      value += TakeWhile([&](char c) { return c >= ' ' && c <= '~' && c != quote && c != '\\'; });
      Need(!rest.empty() && (multiline || Peek() != '\n'), "a string is not closed");
      if (!multiline && Skip({&quote, 1})) return value;
      if (Peek() == quote) {
        const size_t count = TakeWhile([&](char c) { return c == quote; }).size();
        Need(count <= 5, "too many quotes");
        value.append(count % 3, quote);
        if (count >= 3) return value;
      } else if (multiline && SkipNewline()) {
        value += '\n';
      } else if (quote == '"' && Skip("\\")) {
        if (!multiline || !SkipContinuation()) value += Escape();
      } else {
        value += Character();
      }
    }
  }

  int64_t Integer() {
    const int base = Skip("0x") ? 16 : Skip("0o") ? 8 : Skip("0b") ? 2 : 10;
    const bool negative = base == 10 && !Skip("+") && Skip("-");
    std::string digits(TakeWhile([](char c) { return IsBare(c) || c == '.' || c == ':'; }));
    const bool spaced_well = ("_" + digits + "_").find("__") == std::string::npos;
    const bool padded = base == 10 && digits.size() > 1 && digits[0] == '0';
    const bool is_short = digits.size() <= 100;
    std::erase(digits, '_');
    uint64_t value = 0;
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    Need(spaced_well && !padded && is_short && error == std::errc() && *end == '\0' &&
             value <= INT64_MAX,
         "expected a string, a 64-bit integer, a boolean, an array or a table");
    return static_cast<int64_t>(negative ? -value : value);
  }

  Toml Value(size_t depth) {
    Need(depth < kMaxNesting, "values are nested too deeply");
    Toml value(Toml::kTable);
    if (Peek() == '"' || Peek() == '\'') {
      value.type = Toml::kString;
      value.string = String(false);
    } else if (Skip("[")) {
      value.type = Toml::kArray;
      for (SkipLines(); !Skip("]"); SkipLines()) {
        value.items.push_back(Value(depth + 1));
        SkipLines();
        Need(Skip(",") || Peek() == ']', "expected , or ]");
      }
    } else if (Skip("{")) {
      for (TakeWhile(IsBlank); !Skip("}"); TakeWhile(IsBlank)) {
        Need(value.items.empty() || Skip(","), "expected , or }");
        KeyValue(value, depth + 1);
      }
    } else if (Peek() == 't' || Peek() == 'f') {
      value.type = Toml::kBoolean;
      value.integer = Skip("true");
      Need(value.integer == 1 || Skip("false"), "expected true or false");
    } else {
      value.type = Toml::kInteger;
      value.integer = Integer();
    }
    return value;
  }

  Vector<std::string> Key() {
    Vector<std::string> path;
    do {
      TakeWhile(IsBlank);
      const bool quoted = Peek() == '"' || Peek() == '\'';
      Need(quoted || IsBare(Peek()), "expected a key");
      Need(path.size() < kMaxNesting, "a key has too many parts");
      path.push_back(quoted ? String(true) : std::string(TakeWhile(IsBare)));
      TakeWhile(IsBlank);
    } while (Skip("."));
    return path;
  }

  // The table's value at the key, which becomes `fresh` if it has none.
  static Toml& Child(Toml& table, const std::string& key, Toml fresh) {
    const auto [place, is_new] = table.keys.try_emplace(key, table.items.size());
    if (is_new) table.items.push_back(std::move(fresh));
    return table.items[place->second];
  }

  void KeyValue(Toml& start, size_t depth) {
    const Vector<std::string> path = Key();
    Toml* table = &start;
    for (size_t i = 0; i + 1 < path.size(); ++i) {
      table = &Child(*table, path[i], Toml(Toml::kTable, Toml::kDottedKey));
      Need(table->origin == Toml::kDottedKey, "a dotted key adds to what is already defined");
    }
    Need(!table->keys.contains(path.back()), "a key is defined twice");
    Need(Skip("="), "expected =");
    TakeWhile(IsBlank);
    Child(*table, path.back(), Value(depth));
  }

  Toml& Header(Toml& root) {
    const bool is_array = Skip("[");
    const Vector<std::string> path = Key();
    Need(Skip(is_array ? "]]" : "]"), "a header is not closed");
    Toml* table = &root;
    for (size_t i = 0; i + 1 < path.size(); ++i) {
      table = &Child(*table, path[i], Toml(Toml::kTable, Toml::kHeaderPath));
      Need(table->origin != Toml::kValue, "a header adds to a value");
      if (table->type == Toml::kArray) table = &table->items.back();
    }
    if (is_array) {
      Toml& array = Child(*table, path.back(), Toml(Toml::kArray, Toml::kHeader));
      Need(array.type == Toml::kArray && array.origin == Toml::kHeader, "not an array of tables");
      return array.items.emplace_back(Toml::kTable, Toml::kHeader);
    }
    table = &Child(*table, path.back(), Toml(Toml::kTable, Toml::kHeaderPath));
    Need(table->origin == Toml::kHeaderPath, "a table is defined twice");
    table->origin = Toml::kHeader;
    return *table;
  }

  std::string_view text_;
};

}  // namespace

Toml ReadToml(std::string_view text) { return TomlReader(text).Document(); }

}  // namespace rurcheck
