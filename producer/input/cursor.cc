#include "producer/input/cursor.h"

#include <algorithm>

#include "producer/input/encoding.h"

namespace rurcert::input {

bool Contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool IsOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

std::string Lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (IsAsciiLetter(c)) c |= 0x20;
  }
  return lower;
}

std::string Quote(std::string_view text) {
  std::size_t size = std::min({text.size(), text.find('\n'), std::size_t{40}});
  while (size > 0 && size < text.size() && !StartsCharacter(text[size])) --size;
  return std::string("'").append(text.substr(0, size)).append(size < text.size() ? "...'" : "'");
}

std::string Count(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::int64_t SaturatedValue(std::string_view digits) {
  constexpr std::int64_t kCeiling = 1'000'000'000'000'000;
  std::int64_t value = 0;
  for (const char digit : digits) value = std::min(kCeiling, 10 * value + (digit - '0'));
  return value;
}

Cursor Cursor::Trimmed() const {
  Cursor trimmed = PastSpace();
  while (!trimmed.at_end() && IsSpace(trimmed.rest_.back())) trimmed.rest_.remove_suffix(1);
  return trimmed;
}

Cursor Cursor::PastSpace() const {
  Cursor next = *this;
  next.SkipSpace();
  return next;
}

bool Cursor::TakeAny(std::initializer_list<std::string_view> tokens) {
  return std::ranges::any_of(tokens, [this](std::string_view token) { return Take(token); });
}

bool Cursor::TakeThrough(std::string_view token) {
  const std::size_t start = rest_.find(token);
  if (start == std::string_view::npos) return false;
  Advance(start + token.size());
  return true;
}

bool Cursor::Accept(std::string_view token) {
  Cursor next = PastSpace();
  if (!next.Take(token)) return false;
  *this = next;
  return true;
}

bool Cursor::AcceptOnLine(std::string_view token) {
  Cursor next = *this;
  next.SkipBlanks();
  return next.Peek() != '\n' && Accept(token);
}

bool Cursor::AcceptWord(std::string_view word) {
  Cursor next = *this;
  if (!next.Accept(word) || IsWordCharacter(next.Peek())) return false;
  *this = next;
  return true;
}

std::optional<std::int64_t> Cursor::AcceptCount() {
  Cursor next = PastSpace();
  const std::string_view digits = next.TakeWhile(IsDigit);
  if (digits.empty() || !(next.at_end() || IsSpace(next.Peek()))) return std::nullopt;
  *this = next;
  return SaturatedValue(digits);
}

void Cursor::Expect(std::string_view token) {
  if (!Accept(token)) FailExpected(Quote(token));
}

std::int64_t Cursor::ExpectCount(std::string_view what) {
  const std::optional<std::int64_t> count = AcceptCount();
  if (!count) FailExpected(what);
  return *count;
}

void Cursor::ExpectEnd(std::string_view what) const {
  if (!PastSpace().at_end()) FailExpected(what);
}

Cursor Cursor::TakeLine() {
  const Cursor line(*text_, rest_.substr(0, rest_.find('\n')));
  Advance(line.rest_.size());
  Take("\n");
  return line;
}

std::optional<Cursor> Cursor::NextLine() {
  if (PastSpace().at_end()) return std::nullopt;
  SkipSpace();
  return TakeLine().Trimmed();
}

void Cursor::Fail(const std::string& cause, Error::Kind kind) const {
  throw Error(kind, text_->Locate(rest_.data()) + ": " + cause);
}

void Cursor::FailExpected(std::string_view what) const {
  const std::string expected = "expected " + std::string(what);
  const Cursor start = PastSpace();
  if (start.at_end()) Fail(expected + ", but nothing follows");
  Cursor end = start;
  if (end.TakeWhile([](char c) { return IsWordCharacter(c) || c == '.'; }).empty()) {
    end.Advance(FirstCharacter(end.rest_).size);
  }
  const bool foreign = text_->encoding_is_guessed() && end.Since(start).front() & 0x80;
  start.Fail(expected + ", but found " + Quote(end.Since(start)) +
             (foreign ? "; save the file as UTF-8" : ""));
}

}  // namespace rurcert::input
