// A strict reader of TOML 1.0 without floats, dates and times.
#pragma once

#include "checker/text.h"

namespace rurcheck {

struct Toml {
  enum Type { kTable, kArray, kString, kInteger, kBoolean } type = kTable;
  // How a table or array came to be, which decides what may still be added to it.
  enum Origin { kValue, kHeader, kHeaderPath, kDottedKey } origin = kValue;
  int64_t integer = 0;  // 0 or 1 for a boolean.
  std::string string = {};
  Vector<Toml> items = {};             // Of an array or a table.
  Map<std::string, size_t> keys = {};  // Of a table: indexes into items.
  mutable bool used = false;           // Lets the caller find the keys that it has not asked for.

  // The table's value at the key, which becomes `fresh` if it has none.
  Toml& Child(const std::string& key, Toml fresh) {
    const auto [place, is_new] = keys.try_emplace(key, items.size());
    return is_new ? items.emplace_back(std::move(fresh)) : items[place->second];
  }
};

class TomlReader : Cursor {
 public:
  static Toml Read(std::string_view text) {
    TomlReader reader;
    reader.rest = text;
    try {
      return reader.Document();
    } catch (Verdict& failure) {
      const auto line = 1 + std::count(text.begin(), text.end() - reader.rest.size(), '\n');
      failure.place = "line " + std::to_string(line);
      throw;
    }
  }

 private:
  static constexpr size_t kMaxNesting = 16;  // Of values, and of keys. A certificate needs half.
  static bool IsBare(char c) {
    return IsDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '-';
  }
  bool SkipNewline() { return Skip("\n") || Skip("\r\n"); }

  // One character of a comment or a string.
  std::string_view Character() {
    const char* start = rest.data();
    const uint32_t code = TakeCharacter();
    Expect(code == '\t' || (code >= ' ' && code != 0x7F), "a control character");
    return {start, rest.data()};
  }

  // Skips blanks, comments and line ends. True if there was a line end.
  bool SkipLines() {
    for (bool ended = false;; ended = true) {
      SkipBlanks();
      for (const bool comment = Skip("#"); comment && !rest.empty() && !At("\r\n");) Character();
      if (!SkipNewline()) return ended;
    }
  }

  // What a backslash and the text after it stand for.
  std::string Escape(bool multiline) {
    if (multiline && At(" \t\r\n")) {
      SkipBlanks();
      Expect(SkipNewline(), "an unknown escape");
      while (SkipNewline() || Skip(" ") || Skip("\t")) continue;
      // Some readers go on to skip the spaces of Unicode, which start with these bytes.
      Expect(!At("\xC2\xE1\xE2\xE3\xEF"), "a continued line may not start with this character");
      return "";
    }
    constexpr std::string_view kSimple = "btnfr\"\\";
    if (At(kSimple)) return {"\b\t\n\f\r\"\\"[kSimple.find(Take(1))]};
    Expect(At("uU"), "an unknown escape");
    const int length = Take(1) == "u" ? 4 : 8;
    const std::string_view hex = Take(length);
    uint32_t code = 0;
    const char* end = std::from_chars(hex.data(), rest.data(), code, 16).ptr;
    Expect(end - hex.data() == length && IsScalar(code), "an invalid Unicode escape");
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    std::string bytes(1, static_cast<char>("\x00\xC0\xE0\xF0"[more] | code >> 6 * more));
    for (int i = more - 1; i >= 0; --i) bytes += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
    return bytes;
  }

  std::string String(bool is_key) {
    const char quote = Take(1)[0];
    const bool multiline = !is_key && Skip(std::string(2, quote));
    if (multiline) SkipNewline();
    for (std::string value;;) {
      value += TakeWhile([=](char c) { return c >= ' ' && c <= '~' && c != quote && c != '\\'; });
      Expect(!rest.empty() && (multiline || !At("\n")), "a string is not closed");
      if (!multiline && Skip({&quote, 1})) return value;
      if (const size_t count = TakeWhile([=](char c) { return c == quote; }).size(); count > 0) {
        Expect(count <= 5, "too many quotes");
        value.append(count % 3, quote);
        if (count >= 3) return value;
      } else if (quote == '"' && Skip("\\")) {
        value += Escape(multiline);
      } else {
        value += multiline && SkipNewline() ? "\n" : Character();
      }
    }
  }

  int64_t Integer() {
    const int base = Skip("0x") ? 16 : Skip("0o") ? 8 : Skip("0b") ? 2 : 10;
    const bool negative = base == 10 && !Skip("+") && Skip("-");
    std::string s(TakeWhile([](char c) { return IsBare(c) || c == '.' || c == ':'; }));
    Expect(!s.empty(), "expected a value");
    Expect(("_" + s + "_").find("__") == s.npos, "a misplaced underscore");
    Expect(base != 10 || s.size() == 1 || s[0] != '0', "a leading zero, or a float");
    std::erase(s, '_');
    uint64_t value = UINT64_MAX;
    const char* end = std::from_chars(s.data(), s.data() + s.size(), value, base).ptr;
    Expect(*end == '\0' && value <= INT64_MAX && s.size() <= 64, "not a 64-bit integer");
    return static_cast<int64_t>(negative ? -value : value);
  }

  Toml Value(size_t depth) {
    Expect(depth < kMaxNesting, "values are nested too deeply");
    if (At("\"'")) return {.type = Toml::kString, .string = String(false)};
    if (Skip("true")) return {.type = Toml::kBoolean, .integer = 1};
    if (Skip("false")) return {.type = Toml::kBoolean, .integer = 0};
    if (!At("[{")) return {.type = Toml::kInteger, .integer = Integer()};
    Toml value{Take(1) == "[" ? Toml::kArray : Toml::kTable};
    while (value.type == Toml::kArray && (SkipLines(), !Skip("]"))) {
      value.items.push_back(Value(depth + 1));
      SkipLines();
      Expect(Skip(",") || At("]"), "expected , or ]");
    }
    while (value.type == Toml::kTable && (SkipBlanks(), !Skip("}"))) {
      Expect(value.items.empty() || Skip(","), "expected , or }");
      KeyValue(value, depth + 1);
    }
    return value;
  }

  // Reads a dotted key. Returns its last part, and moves `table` along the others.
  std::string Key(Toml*& table, Toml::Origin origin) {
    for (size_t parts = 1;; ++parts) {
      SkipBlanks();
      const bool quoted = At("\"'");
      std::string key = quoted ? String(true) : std::string(TakeWhile(IsBare));
      Expect(quoted || !key.empty(), "expected a key");
      SkipBlanks();
      if (!Skip(".")) return key;
      Expect(parts < kMaxNesting, "a key has too many parts");
      table = &table->Child(key, {Toml::kTable, origin});
      Expect(table->origin != Toml::kValue, "a key adds to a value");
      Expect(table->origin == origin || origin == Toml::kHeaderPath,
             "a dotted key adds to a header");
      if (table->type == Toml::kArray) table = &table->items.back();
    }
  }

  void KeyValue(Toml& start, size_t depth) {
    Toml* table = &start;
    const std::string key = Key(table, Toml::kDottedKey);
    Expect(!table->keys.contains(key), "a key is defined twice");
    Expect(Skip("="), "expected =");
    SkipBlanks();
    table->Child(key, Value(depth));
  }

  Toml* Header(Toml* table) {
    const bool is_array = Skip("[");
    const std::string key = Key(table, Toml::kHeaderPath);
    Expect(Skip(is_array ? "]]" : "]"), "a header is not closed");
    if (is_array) {
      Toml& array = table->Child(key, {Toml::kArray, Toml::kHeader});
      Expect(array.type == Toml::kArray && array.origin == Toml::kHeader, "not an array of tables");
      return &array.items.emplace_back(Toml{Toml::kTable, Toml::kHeader});
    }
    table = &table->Child(key, {Toml::kTable, Toml::kHeaderPath});
    Expect(std::exchange(table->origin, Toml::kHeader) == Toml::kHeaderPath,
           "a table is defined twice");
    return table;
  }

  Toml Document() {
    Toml root;
    Skip(kByteOrderMark);
    SkipLines();
    for (Toml* table = &root; !rest.empty();) {
      Skip("[") ? void(table = Header(&root)) : KeyValue(*table, 0);
      Expect(SkipLines() || rest.empty(), "expected the end of the line");
    }
    return root;
  }
};

}  // namespace rurcheck
