#include "producer/input/table_layout.h"

#include <algorithm>
#include <string>

#include "producer/input/coordinate.h"
#include "producer/input/names.h"

namespace rurcert::input {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

// What the rows of numbers contain, outside quotes unless said otherwise.
struct Marks {
  bool semicolon = false;  // Between cells; one at the end of a row does not count.
  bool final_semicolon = false;
  bool bar = false;
  bool tab_in_every_row = true;
  bool tab_in_heading = false;
  bool comma = false;
  bool loose_comma = false;      // Not between two digits.
  bool point = false;            // In or out of quotes.
  bool quoted_comma = false;     // Between two digits.
  bool plainly_decimal = false;  // Some comma between digits cannot separate thousands.
  std::optional<Cursor> first_tight_comma;
  std::size_t most_words = 0;
};

// The comma at `k` is between digits.
bool MaySeparateThousands(std::string_view row, std::size_t k) {
  std::size_t start = k, end = k + 1;
  while (start > 0 && IsDigit(row[start - 1])) --start;
  while (end < row.size() && IsDigit(row[end])) ++end;
  return k - start <= 3 && row[start] != '0' && end - k == 4 &&
         (end == row.size() || (row[end] | 0x20) != 'e');
}

void NoteMarks(const Cursor& line, Marks& marks) {
  const std::string_view row = line.rest();
  bool quoted = false;
  std::size_t words = 1;
  for (std::size_t k = 0; k < row.size(); ++k) {
    const char c = row[k];
    const bool tight = c == ',' && k > 0 && IsDigit(row[k - 1]) && IsDigit(line.Peek(k + 1));
    if (tight && !marks.first_tight_comma) marks.first_tight_comma = {line.text(), row.substr(k)};
    marks.plainly_decimal |= tight && !MaySeparateThousands(row, k);
    marks.point |= c == '.';
    marks.quoted_comma |= quoted && tight;
    quoted ^= c == '"';
    if (quoted) continue;
    marks.semicolon |= c == ';' && k + 1 < row.size();
    marks.final_semicolon |= c == ';';
    marks.bar |= c == '|';

    marks.comma |= c == ',';
    marks.loose_comma |= c == ',' && !tight;
    words += IsBlank(c) && !IsBlank(line.Peek(k + 1));
  }
  marks.tab_in_every_row &= Contains(row, "\t");
  marks.most_words = std::max(marks.most_words, words);
}

// Whether a cell in the row starts like a number, and the row has no words between blanks.
bool HasNumbers(Cursor row) {
  const auto is_opening = [](char c) { return Contains("\"'(+- \t", {&c, 1}); };
  while (true) {
    row.TakeWhile(is_opening);
    if (StartsNumber(row)) return true;
    const std::size_t next = row.rest().find_first_of(",;|\t");
    if (next == kNone) return false;
    row.Advance(next + 1);
  }
}

char ChooseDelimiter(const Marks& marks, std::size_t dimension) {
  if (marks.semicolon) return ';';
  if (marks.bar) return '|';
  if (marks.loose_comma || (marks.comma && marks.point)) return ',';
  // "1,5;" is a decimal before an empty cell.
  if (marks.comma && marks.final_semicolon) return ';';
  // Tabs are just blanks, unless headings show that each one ends a cell.
  if (marks.tab_in_every_row && marks.tab_in_heading) return '\t';
  if (!marks.comma || marks.tab_in_every_row) return ' ';
  return marks.most_words == dimension && dimension > 1 ? ' ' : ',';
}

// Blanks separate cells, except inside a number such as "1 + 2i".
Cursor TakeSpacedCell(Cursor& row, const Layout& layout, Budget& budget) {
  const Cursor start = row;
  if (!AcceptCoordinate(row, budget, layout.notation) || !(row.at_end() || IsBlank(row.Peek()))) {
    row.TakeWhile([](char c) { return !IsBlank(c); });
  }
  return {row.text(), row.Since(start)};
}

// A delimiter inside brackets, as in x[1,2] or complex(1, 2), is part of the cell.
Cursor TakeDelimitedCell(Cursor& row, char delimiter) {
  const Cursor start = row;
  int depth = 0;
  row.TakeWhile([&](char c) {
    depth += (c == '(' || c == '[') - (c == ')' || c == ']');
    return depth > 0 || c != delimiter;
  });
  return Cursor(row.text(), row.Since(start)).Trimmed();
}

std::optional<Cursor> TakeQuotedCell(Cursor& row) {
  const char quote = row.Peek();
  const std::size_t end = quote == '"' || quote == '\'' ? row.rest().find(quote, 1) : kNone;
  if (end == kNone) return std::nullopt;
  const Cursor cell(row.text(), row.rest().substr(1, end - 1));
  row.Advance(end + 1);
  return cell.Trimmed();
}

std::optional<std::size_t> FindVariable(Cursor name, const PointSet& points) {
  const std::optional<Name> read = TakeName(name);
  return read && name.at_end() ? points.Find(read->text) : std::nullopt;
}

// The heading without `word` and the marks that attach it at either end, if it has the word.
std::optional<Cursor> WithoutPartWord(const Cursor& heading, std::string_view word) {
  const std::string lower = Lowercase(heading.rest());
  std::string_view name = heading.rest();
  if (lower.starts_with(word)) {
    name.remove_prefix(word.size());
    if (name.size() > 2 && (name[0] == '(' || name[0] == '[')) name.remove_suffix(1);
    name.remove_prefix(std::min(name.size(), name.find_first_not_of("_. ([")));
  } else if (lower.ends_with(word)) {
    name.remove_suffix(word.size());
    name = name.substr(0, name.find_last_not_of("_. ") + 1);
  } else {
    return std::nullopt;
  }
  return Cursor(heading.text(), name);
}

}  // namespace

Layout FindLayout(Cursor in, std::size_t dimension) {
  Marks marks;
  while (const std::optional<Cursor> line = in.NextLine()) {
    if (HasNumbers(*line)) {
      NoteMarks(*line, marks);
    } else {
      marks.tab_in_heading |= Contains(line->rest(), "\t");
    }
  }
  const char delimiter = ChooseDelimiter(marks, dimension);
  if (!marks.first_tight_comma || (delimiter == ',' && !marks.quoted_comma)) return {delimiter};
  // Semicolons are what a spreadsheet uses when its decimal mark is the comma.
  if (marks.point || (delimiter != ';' && !marks.plainly_decimal)) {
    marks.first_tight_comma->Fail(
        "a comma in a number may be a decimal mark or a thousands separator; write decimals with "
        "'.', and no separator");
  }
  return {delimiter, Notation::kCoordinateWithComma};
}

std::vector<Cursor> SplitRow(Cursor row, const Layout& layout, Budget& budget) {
  if (row.rest().ends_with(';')) row = {row.text(), row.rest().substr(0, row.rest().size() - 1)};
  if (layout.delimiter == '|') row.Take("|");
  const auto is_padding = [&](char c) { return c == ' ' || (c == '\t' && layout.delimiter != c); };
  std::vector<Cursor> cells;
  for (row.TakeWhile(is_padding); !row.at_end(); row.TakeWhile(is_padding)) {
    Enforce(kCoordinates, static_cast<double>(cells.size()), row);
    if (const std::optional<Cursor> quoted = TakeQuotedCell(row)) {
      cells.push_back(*quoted);
    } else if (layout.delimiter == ' ') {
      cells.push_back(TakeSpacedCell(row, layout, budget));
    } else {
      cells.push_back(TakeDelimitedCell(row, layout.delimiter));
    }
    row.TakeWhile(is_padding);
    row.Take({&layout.delimiter, 1});
  }
  while (!cells.empty() && cells.back().at_end()) cells.pop_back();
  return cells;
}

std::optional<Column> FindColumn(const Cursor& heading, const PointSet& points) {
  if (const auto variable = FindVariable(heading, points)) return Column{*variable};
  for (const std::string_view word : {"real", "re", "imag", "im"}) {
    const std::optional<Cursor> name = WithoutPartWord(heading, word);
    const auto variable = name ? FindVariable(*name, points) : std::nullopt;
    if (!variable) continue;
    return Column{*variable, word[0] == 'r' ? Column::Part::kReal : Column::Part::kImaginary};
  }
  return std::nullopt;
}

}  // namespace rurcert::input
