// Dense matrices over any commutative ring, with the one elimination step that the producer needs.
#ifndef RURCERT_PRODUCER_NUMERIC_MATRIX_H_
#define RURCERT_PRODUCER_NUMERIC_MATRIX_H_

#include <cstddef>
#include <vector>

namespace rurcert {

template <class T>
using Matrix = std::vector<std::vector<T>>;

struct Pivot {
  std::size_t row = 0;
  std::size_t column = 0;
  bool operator==(const Pivot&) const = default;
};

// Jordan exchange: reads `m` as y = m x, solves y[row] for x[column] and lets the two trade places.
// After several pivots, the entry in the row of pivot k and the column of pivot l is entry (k, l)
// of the pivot block's inverse, and the entries outside all pivot lines are the Schur complement.
template <class T>
void Exchange(Matrix<T>& m, Pivot pivot, const T& inverse) {
  std::vector<T>& solved = m[pivot.row];
  const T negated = T{} - inverse;
  for (T& entry : solved) entry = entry * negated;
  solved[pivot.column] = inverse;
  for (std::size_t i = 0; i < m.size(); ++i) {
    if (i == pivot.row) continue;
    const T factor = std::move(m[i][pivot.column]);
    m[i][pivot.column] = T{};
    for (std::size_t j = 0; j < solved.size(); ++j) m[i][j] += factor * solved[j];
  }
}

// The indexes below `count` that are not the row (or column) of a pivot, in increasing order.
[[nodiscard]] inline std::vector<std::size_t> Outside(const std::vector<Pivot>& pivots,
                                                      std::size_t Pivot::*line, std::size_t count) {
  std::vector<bool> taken(count);
  for (const Pivot& pivot : pivots) taken[pivot.*line] = true;
  std::vector<std::size_t> rest;
  for (std::size_t i = 0; i < count; ++i) {
    if (!taken[i]) rest.push_back(i);
  }
  return rest;
}

// The position of the entry outside the lines of `pivots`, and within the first `columns` columns,
// for which `size` is largest. There is one.
template <class T, class Size>
[[nodiscard]] Pivot LargestEntry(const Matrix<T>& m, std::size_t columns,
                                 const std::vector<Pivot>& pivots, const Size& size) {
  const std::vector<std::size_t> free_rows = Outside(pivots, &Pivot::row, m.size());
  const std::vector<std::size_t> free_columns = Outside(pivots, &Pivot::column, columns);
  Pivot best{free_rows[0], free_columns[0]};
  double largest = size(m[best.row][best.column]);
  for (const std::size_t i : free_rows) {
    for (const std::size_t j : free_columns) {
      if (const double s = size(m[i][j]); s > largest) {
        largest = s;
        best = {i, j};
      }
    }
  }
  return best;
}

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_NUMERIC_MATRIX_H_
