// The unread part of a stretch of text. Copies are cheap: readers copy a cursor to look ahead, and
// to remember the place that a later message should name.
#ifndef RURCERT_PRODUCER_INPUT_CURSOR_H_
#define RURCERT_PRODUCER_INPUT_CURSOR_H_

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "format/error.h"
#include "producer/input/text.h"

namespace rurcert::input {

constexpr bool IsDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool IsAsciiLetter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool IsWordCharacter(char c) { return IsAsciiLetter(c) || IsDigit(c) || c == '_'; }
constexpr bool IsBlank(char c) { return c == ' ' || c == '\t'; }
constexpr bool IsSpace(char c) { return IsBlank(c) || c == '\n'; }
constexpr bool IsSign(char c) { return c == '+' || c == '-'; }
constexpr bool StartsCharacter(char c) { return (c & 0xC0) != 0x80; }

[[nodiscard]] bool Contains(std::string_view text, std::string_view part);
[[nodiscard]] bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> words);
[[nodiscard]] std::string Lowercase(std::string_view text);
// In quotes for a message, and shortened if it is long.
[[nodiscard]] std::string Quote(std::string_view text);
// "1 point" or "2 points".
[[nodiscard]] std::string Count(std::size_t count, std::string_view noun);

// A function named Take or Accept moves the cursor only if it finds what it is asked for. Take
// looks at the cursor itself; Accept looks past white space.
class Cursor {
 public:
  explicit Cursor(const Text& text) : Cursor(text, text.content()) {}
  Cursor(const Text& text, std::string_view part) : text_(&text), rest_(part) {}

  [[nodiscard]] const Text& text() const { return *text_; }
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  // NUL past the end.
  [[nodiscard]] char Peek(std::size_t ahead = 0) const {
    return ahead < rest_.size() ? rest_[ahead] : '\0';
  }
  // What has been read since `start`.
  [[nodiscard]] std::string_view Since(const Cursor& start) const {
    return {start.rest_.data(), rest_.data()};
  }
  [[nodiscard]] Cursor Trimmed() const;
  // A copy at the next character that is not white space.
  [[nodiscard]] Cursor PastSpace() const;

  void Advance(std::size_t bytes) { rest_.remove_prefix(bytes); }
  void SkipBlanks() { TakeWhile(IsBlank); }
  void SkipSpace() { TakeWhile(IsSpace); }

  template <class Predicate>
  std::string_view TakeWhile(Predicate predicate) {
    const Cursor start = *this;
    while (!at_end() && predicate(rest_.front())) Advance(1);
    return Since(start);
  }
  bool Take(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    Advance(token.size());
    return true;
  }
  bool TakeAny(std::initializer_list<std::string_view> tokens);
  // Moves past the next `token`, wherever it is.
  bool TakeThrough(std::string_view token);
  bool Accept(std::string_view token);
  bool AcceptOnLine(std::string_view token);
  // Like Accept, but not if the word goes on.
  bool AcceptWord(std::string_view word);
  // Digits that white space or the end follows. Huge values saturate.
  std::optional<std::int64_t> AcceptCount();

  void Expect(std::string_view token);
  std::int64_t ExpectCount(std::string_view what);
  void ExpectEnd(std::string_view what) const;

  // The rest of the current line. The cursor moves past the line break.
  Cursor TakeLine();
  // The next line that is not blank, trimmed.
  std::optional<Cursor> NextLine();

  [[noreturn]] void Fail(const std::string& cause, Error::Kind kind = Error::Kind::kBadInput) const;
  // Names what stands here instead.
  [[noreturn]] void FailExpected(std::string_view what) const;

 private:
  const Text* text_;
  std::string_view rest_;
};

// The value of some digits, or 10^15 if it is larger.
[[nodiscard]] std::int64_t SaturatedValue(std::string_view digits);

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_CURSOR_H_
