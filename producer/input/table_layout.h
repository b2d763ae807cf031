// How the rows of a table of points divide into cells, and what its header calls the columns.
#ifndef RURCERT_PRODUCER_INPUT_TABLE_LAYOUT_H_
#define RURCERT_PRODUCER_INPUT_TABLE_LAYOUT_H_

#include <cstddef>
#include <optional>
#include <vector>

#include "producer/input/cursor.h"
#include "producer/input/number.h"
#include "producer/input/point_set.h"

namespace rurcert::input {

struct Layout {
  char delimiter = ' ';  // A space stands for any run of blanks.
  Notation notation = Notation::kCoordinate;
};

// Judges by the rows that start with a number. Fails if a comma in them may separate thousands.
[[nodiscard]] Layout FindLayout(Cursor in, std::size_t dimension);

// The cells, trimmed and without their quotes. Empty ones at the end are dropped.
[[nodiscard]] std::vector<Cursor> SplitRow(Cursor row, const Layout& layout, Budget& budget);

struct Column {
  enum class Part { kWhole, kReal, kImaginary };
  std::size_t variable = 0;
  Part part = Part::kWhole;
};

// For a heading such as x, Re(x), x_im or x.real. Nothing if it names no variable.
[[nodiscard]] std::optional<Column> FindColumn(const Cursor& heading, const PointSet& points);

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_TABLE_LAYOUT_H_
