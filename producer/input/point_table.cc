// One point a row: plain points, CSV and NumPy's savetxt. Above the first row of numbers there may
// be titles and a header, which may be a comment. Columns that the header names go by name.
#include <algorithm>
#include <utility>
#include <vector>

#include "producer/input/coordinate.h"
#include "producer/input/formats.h"
#include "producer/input/table_layout.h"

namespace rurcert::input {
namespace {

// For each column, what it holds, if that is a coordinate.
using Header = std::vector<std::optional<Column>>;

bool IsRule(const Cursor& line) {
  return line.rest().find_first_not_of("-=_|:+ \t") == std::string_view::npos &&
         line.rest().size() > 2;
}

// A spreadsheet can show -1.5 as (1.5).
bool IsInAccountingStyle(Cursor cell) {
  if (!cell.Take("(")) return false;
  cell.TakeWhile([](char c) { return IsDigit(c) || c == '.' || c == ','; });
  return cell.rest() == ")";
}

class Reader {
 public:
  Reader(const Text& text, PointSet& points)
      : in_(text), points_(points), layout_(FindLayout(in_, points.dimension())) {}

  void Read() {
    const Cursor file = in_;
    std::vector<Cursor> titles;
    std::optional<Cursor> row = NextRow();
    const std::size_t width = LastRowWidth();
    for (; row && IsTitle(*row, width); row = NextRow()) titles.push_back(*row);
    if (!row) file.Fail("the file has no points; to look for the roots, give no points file");
    FindHeader(titles, Split(*row).size());
    for (; row; row = NextRow()) ReadRow(*row);
  }

 private:
  std::vector<Cursor> Split(const Cursor& row) { return SplitRow(row, layout_, points_.budget()); }

  std::optional<Cursor> NextRow() {
    while (!in_.at_end()) {
      const Cursor line = in_.TakeLine();
      const Cursor trimmed = line.Trimmed();
      if (trimmed.rest().find_first_not_of(",;\" \t") != std::string_view::npos &&
          !IsRule(trimmed)) {
        // A leading tab ends an empty cell.
        return layout_.delimiter == '\t' ? line : trimmed;
      }
    }
    return std::nullopt;
  }

  std::size_t LastRowWidth() {
    const Cursor start = in_;
    std::optional<Cursor> last;
    while (const std::optional<Cursor> row = NextRow()) last = row;
    in_ = start;
    return last ? Split(*last).size() : points_.dimension();
  }

  std::optional<ComplexRational> Value(Cursor cell) {
    std::optional<ComplexRational> value =
        AcceptCoordinate(cell, points_.budget(), layout_.notation);
    return cell.at_end() ? std::move(value) : std::nullopt;
  }

  // A row that only looks wrong, such as "NaN, 0.5", must not pass for a title.
  bool IsTitle(const Cursor& row, std::size_t width) {
    const std::vector<Cursor> cells = Split(row);
    if (cells.empty() || IsIndexHeader(cells)) return true;
    const auto is_number = [&](const Cursor& cell) {
      return !FindColumn(cell, points_) &&
             (StartsNumber(cell) || IsSign(cell.Peek()) || Value(cell) ||
              IsOneOf(Lowercase(cell.rest()), {"nan", "inf"}));
    };
    if (is_number(cells[0])) return false;
    const std::size_t numbers = std::ranges::count_if(cells, is_number);
    if (layout_.delimiter != ' ' && numbers >= points_.dimension()) return false;
    return numbers == 0 || cells.size() != width;
  }

  // pandas calls unnamed columns 0, 1, ..., after an empty cell for the index.
  static bool IsIndexHeader(const std::vector<Cursor>& cells) {
    for (std::size_t k = 1; k < cells.size(); ++k) {
      if (cells[k].rest() != std::to_string(k - 1)) return false;
    }
    return cells.size() > 1 && cells[0].at_end();
  }

  Header Columns(const std::vector<Cursor>& cells) const {
    Header header;
    for (const Cursor& cell : cells) header.push_back(FindColumn(cell, points_));
    return header;
  }

  static std::size_t CountNamed(const Header& header) {
    return std::ranges::count_if(header, [](const auto& column) { return column.has_value(); });
  }

  // A header need not use the delimiter of the rows, and may start with a word like "variables:".
  std::vector<Cursor> HeaderCells(Cursor line) {
    if (Cursor rest = line; rest.TakeThrough(":")) line = rest.PastSpace();

    for (const char delimiter : {',', ';', ' '}) {
      std::vector<Cursor> cells = SplitRow(line, {delimiter}, points_.budget());
      if (cells.size() > 1 && CountNamed(Columns(cells)) == cells.size()) return cells;
    }
    return Split(line);
  }

  void FindHeader(const std::vector<Cursor>& titles, std::size_t width) {
    for (auto title = titles.rbegin(); title != titles.rend(); ++title) {
      if (AdoptHeader(*title, width, false)) return;
    }
    if (AdoptCommentHeader(width) || titles.empty()) return;
    const std::vector<Cursor> cells = Split(titles.back());
    if (IsIndexHeader(cells)) {
      header_.emplace_back();
      for (std::size_t k = 0; k < points_.dimension(); ++k) header_.emplace_back(Column{k});
    } else if (cells.size() == width && (width > 1 || !Contains(cells[0].rest(), " "))) {
      cells[0].Fail("the column " + Quote(cells[0].rest()) + " is not a variable of the system; " +
                    "rename the columns, or start this line with '#' to take them in order");
    }
  }

  bool AdoptCommentHeader(std::size_t width) {
    const Text comments(in_.text().name(), in_.text().leading_comments());
    Cursor rest(comments);
    bool found = false;
    while (const std::optional<Cursor> line = rest.NextLine()) {
      found |= AdoptHeader(*line, width, true);
    }
    return found;
  }

  // Text that merely mentions variables is not a header, and a comment is never an error.
  bool AdoptHeader(const Cursor& line, std::size_t width, bool is_comment) {
    const std::vector<Cursor> cells = HeaderCells(line);
    Header header = Columns(cells);
    const std::size_t named = CountNamed(header);
    // R leaves the column of row names without a heading.
    if (named == header.size() && named + 1 == width) header.insert(header.begin(), std::nullopt);
    const bool fits = header.size() == width || (header.size() > width && layout_.delimiter != ' ');
    if (named == 0 || (!fits && (is_comment || named < header.size()))) return false;
    const std::string fault = FindFault(header, cells);
    if (!fault.empty() && is_comment) return false;
    if (!fault.empty()) line.Fail(fault);
    header_ = std::move(header);
    return true;
  }

  std::string FindFault(const Header& header, const std::vector<Cursor>& cells) const {
    std::vector<int> real(points_.dimension()), imaginary(points_.dimension());
    for (const std::optional<Column>& column : header) {
      if (!column) continue;
      real[column->variable] += column->part != Column::Part::kImaginary;
      imaginary[column->variable] += column->part == Column::Part::kImaginary;
    }
    for (std::size_t k = 0; k < real.size(); ++k) {
      if (real[k] == 1 && imaginary[k] <= 1) continue;
      return std::string(real[k] == 0 ? "the header has no column" : "the header has two columns") +
             " for " + Quote(points_.variable(k));
    }
    // Other columns, such as a residual, are skipped; but not an imaginary part.
    for (const Cursor& cell : cells) {
      const std::string heading = Lowercase(cell.rest());
      if (FindColumn(cell, points_) ||
          !(heading.starts_with("im") || Contains(heading, "imag") || heading.ends_with("im"))) {
        continue;
      }
      return "the column " + Quote(cell.rest()) + " names no variable; write it as in 'Im(x)'";
    }
    return "";
  }

  ComplexRational Expect(const Cursor& cell) {
    if (IsInAccountingStyle(cell)) {
      cell.Fail(Quote(cell.rest()) + " may be a negative number; write a sign, and no parentheses");
    }
    std::optional<ComplexRational> value = Value(cell);
    if (value) return *std::move(value);
    if (Cursor rest = cell;
        AcceptCoordinate(rest, points_.budget(), layout_.notation) && IsBlank(rest.Peek())) {
      cell.Fail(Quote(cell.rest()) + " is not one number; separate all coordinates in one way");
    }
    FailNotNumber(cell);
  }

  void ReadRow(const Cursor& row) {
    const std::vector<Cursor> cells = Split(row);
    ExactPoint point;
    if (header_.empty()) {
      if (cells.size() > points_.dimension()) FailTooWide(row, cells);
      for (const Cursor& cell : cells) point.push_back(Expect(cell));
    } else {
      point = ReadNamedCells(row, cells);
    }
    points_.Add(std::move(point), row);
  }

  ExactPoint ReadNamedCells(const Cursor& row, const std::vector<Cursor>& cells) {
    const std::size_t common = std::min(cells.size(), header_.size());
    // Between blanks, it is not known which cell is missing.
    const bool may_be_short =
        layout_.delimiter != ' ' && CountNamed({header_.begin() + common, header_.end()}) == 0;
    if (cells.size() > common || (common < header_.size() && !may_be_short)) {
      row.Fail("this row has " + Count(cells.size(), "cell") + ", but the header has " +
               std::to_string(header_.size()));
    }
    ExactPoint point(points_.dimension());
    for (std::size_t k = 0; k < common; ++k) {
      const std::optional<Column>& column = header_[k];
      if (!column) continue;
      const ComplexRational value = Expect(cells[k]);
      if (column->part != Column::Part::kWhole && !value.im.is_zero()) {
        cells[k].Fail("a real or imaginary part must be a real number");
      }
      ComplexRational& coordinate = point[column->variable];
      (column->part == Column::Part::kImaginary ? coordinate.im : coordinate.re) += value.re;
      coordinate.im += value.im;
    }
    return point;
  }

  [[noreturn]] void FailTooWide(const Cursor& row, const std::vector<Cursor>& cells) {
    for (const Cursor& cell : cells) Expect(cell);
    std::string cause = "this point has " + Count(cells.size(), "coordinate") +
                        ", but the system has " + Count(points_.dimension(), "variable");
    if (cells.size() == 2 * points_.dimension()) {
      cause +=
          "; write complex numbers as 1.5-2i or under a header 'Re(x), Im(x)', and decimals "
          "with '.'";
    }
    row.Fail(cause);
  }

  Cursor in_;
  PointSet& points_;
  Layout layout_;
  Header header_;  // Empty if the columns are the variables in order.
};

}  // namespace

void ReadPointTable(Text& text, PointSet& points) {
  text.EraseComments("%", Text::Comments::kWholeLines);

  text.JoinWrappedLines();
  Reader(text, points).Read();
}

}  // namespace rurcert::input
