// One stage of isosingular deflation, as rule 2 of format/SPEC.md defines it, over any ring:
// complex numbers to find and lift a root, and residues modulo q to write its witnesses.
//
// No minor is expanded. The pivot rows are solved for the pivot variables as Taylor series; on that
// manifold, the minors that border the pivot block are the derivatives of the other rows.
#ifndef RURCERT_PRODUCER_NUMERIC_DEFLATION_H_
#define RURCERT_PRODUCER_NUMERIC_DEFLATION_H_

#include <cstddef>
#include <utility>
#include <vector>

#include "producer/algebra/program.h"
#include "producer/numeric/matrix.h"
#include "producer/numeric/minors.h"
#include "producer/numeric/series.h"

namespace rurcert {

// The active rows of a stage: polynomials in its free variables, taken at `origin`.
template <class T>
struct ActiveRows {
  std::vector<T> origin;
  std::vector<Program::Product> products;  // Slots as in Program.
  std::vector<Series<T>> rows;             // Each term's `monomial` is a slot.
  // The variable by which each row was last differentiated. Smaller ones would repeat a derivative.
  std::vector<std::size_t> last_variable;
  std::vector<std::int64_t> repeats;  // How often in a row it was.
  T one;
};

// The rows of the next stage's manifold. All series are in the variables that stay free.
template <class T>
struct Restriction {
  MonomialBasis basis;
  std::vector<Series<T>> offsets;  // Of each variable from the origin.
  std::vector<Series<T>> rows;     // The rows without a pivot, in order.
};

// `embed` takes a Rational to a T.
template <class T, class Embed>
[[nodiscard]] ActiveRows<T> StartDeflation(const Program& equations, std::vector<T> point,
                                           const Embed& embed) {
  ActiveRows<T> active{std::move(point), equations.products, {}, {}, {}, embed(Rational(1))};
  for (const auto& output : equations.outputs) {
    Series<T>& row = active.rows.emplace_back();
    for (const auto& [slot, coefficient] : output) row.push_back({slot, embed(coefficient)});
  }
  active.last_variable.assign(active.rows.size(), 0);
  active.repeats.assign(active.rows.size(), 0);
  return active;
}

// The chosen rows at origin + offsets, through `order`.
template <class T>
[[nodiscard]] std::vector<Series<T>> Substitute(const ActiveRows<T>& active,
                                                const std::vector<std::size_t>& chosen,
                                                const std::vector<Series<T>>& offsets,
                                                const MonomialBasis& basis, std::size_t order) {
  const Series<T> one = {{0, active.one}};
  std::vector<Series<T>> slots = {one};
  for (std::size_t j = 0; j < offsets.size(); ++j) {
    SeriesSum<T> sum;
    sum.Add(active.origin[j], one);
    sum.Add(active.one, offsets[j]);
    slots.push_back(sum.Total());
  }
  for (const Program::Product& product : active.products) {
    SeriesSum<T> sum;
    sum.AddProduct(slots[product.left], slots[product.right], basis, order);
    slots.push_back(sum.Total());
  }
  std::vector<Series<T>> values;
  for (const std::size_t i : chosen) {
    SeriesSum<T> sum;
    for (const SeriesTerm<T>& term : active.rows[i]) sum.Add(term.value, slots[term.monomial]);
    values.push_back(sum.Total());
  }
  return values;
}

// Solves the pivot rows through `order`, which is positive. `exchanged` is Linearise(active) after
// Exchange at each pivot. Off a root, the offsets' constant terms are a Newton correction.
template <class T>
[[nodiscard]] Restriction<T> Restrict(const ActiveRows<T>& active, const std::vector<Pivot>& pivots,
                                      const Matrix<T>& exchanged, std::size_t order) {
  const std::vector<std::size_t> free = Outside(pivots, &Pivot::column, active.origin.size());
  Restriction<T> result{MonomialBasis(free.size(), order), {}, {}};
  result.offsets.resize(active.origin.size());
  for (std::size_t j = 0; j < free.size(); ++j) result.offsets[free[j]] = {{1 + j, active.one}};

  std::vector<std::size_t> pivot_rows;
  Matrix<T> negated_inverse(pivots.size());
  for (std::size_t k = 0; k < pivots.size(); ++k) {
    pivot_rows.push_back(pivots[k].row);
    for (const Pivot& other : pivots) {
      negated_inverse[k].push_back(T{} - exchanged[pivots[k].row][other.column]);
    }
  }
  // The chord method gains one order with each pass.
  for (std::size_t known = 1; known <= order && !pivots.empty(); ++known) {
    const auto defects = Substitute(active, pivot_rows, result.offsets, result.basis, known);
    for (std::size_t k = 0; k < pivots.size(); ++k) {
      SeriesSum<T> sum;
      sum.Add(active.one, result.offsets[pivots[k].column]);
      for (std::size_t l = 0; l < pivots.size(); ++l) sum.Add(negated_inverse[k][l], defects[l]);
      result.offsets[pivots[k].column] = sum.Total();
    }
  }
  result.rows = Substitute(active, Outside(pivots, &Pivot::row, active.rows.size()), result.offsets,
                           result.basis, order);
  return result;
}

// The Jacobian of the rows, with their values in one more column.
template <class T>
[[nodiscard]] Matrix<T> Linearise(const ActiveRows<T>& active) {
  Matrix<T> matrix;
  for (const Series<T>& row : Restrict(active, {}, {}, 1).rows) {
    std::vector<T>& line = matrix.emplace_back(active.origin.size() + 1);
    for (const SeriesTerm<T>& term : row) {
      line[term.monomial == 0 ? active.origin.size() : term.monomial - 1] = term.value;
    }
  }
  return matrix;
}

// The active rows of the next stage, through `order`, which is below the restriction's. Repeated
// derivatives are divided by their factorial, which would otherwise magnify rounding errors.
template <class T, class Embed>
[[nodiscard]] ActiveRows<T> Differentiate(const ActiveRows<T>& active,
                                          const Restriction<T>& restriction, std::size_t order,
                                          const Embed& embed) {
  const MonomialBasis& basis = restriction.basis;
  ActiveRows<T> next{std::vector<T>(basis.variables()), {}, {}, {}, {}, active.one};
  for (std::size_t m = 1 + basis.variables(); m < basis.size() && basis.Degree(m) <= order; ++m) {
    std::size_t j = 0;
    while (basis.Exponent(m, j) == 0) ++j;
    next.products.push_back({basis.Quotient(m, j), 1 + j});
  }
  for (const auto& [i, j] :
       NewMinors(active.last_variable, active.origin.size(), basis.variables())) {
    const bool again = basis.variables() == active.origin.size() && j == active.last_variable[i];
    const std::int64_t repeats = next.repeats.emplace_back(again ? active.repeats[i] + 1 : 1);
    Series<T>& row = next.rows.emplace_back();
    for (const auto& [monomial, value] : restriction.rows[i]) {
      const auto exponent = static_cast<std::int64_t>(basis.Exponent(monomial, j));
      if (exponent == 0 || basis.Degree(monomial) > order + 1) continue;
      row.push_back({basis.Quotient(monomial, j), value * embed(Rational(exponent, repeats))});
    }
    next.last_variable.push_back(j);
  }
  return next;
}

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_NUMERIC_DEFLATION_H_
