// Rule 2: deflation.
#pragma once

#include "checker/series.h"

namespace rurcheck {

// Series in the free variables.
struct LocalSystem {
  Rows rows;
  Indexes free;
};

struct Deflation {
  Rur& rur;
  Rows rows;         // The active rows. At stage 0 they are still f, not yet moved to xi.
  size_t first = 0;  // The number of rows[0]. It is 0 only at stage 0.
  Indexes appended_with = Indexes(rows.size());  // For an equation, 0 leaves no pair out of 2e.
  Indexes free = Range(rur.n), pivot_rows = {}, pivot_columns = {};

  static Indexes Without(const Indexes& a, const Indexes& b) {
    Indexes difference;
    std::ranges::set_difference(a, b, std::back_inserter(difference));
    return difference;
  }

  // Checks a list of pivots, which then replaces that of the stage before. Returns the new ones.
  Indexes CheckPivots(const Indexes& pivots, Indexes& before, size_t nullity) const {
    const bool increasing =
        std::ranges::adjacent_find(pivots, std::greater_equal()) == pivots.end();
    Require(increasing, "2a", "the pivots are not strictly increasing");
    Require(pivots.size() + nullity == rur.n, "2a", "the pivots do not match the nullity");
    Require(std::ranges::includes(pivots, before), "2a", "a pivot of the stage before is missing");
    return Without(pivots, std::exchange(before, pivots));
  }

  void CheckBlock(const Indexes& new_rows, const Indexes& new_columns) {
    Rows block;
    for (const size_t i : new_rows) {
      Require(i >= first && i < first + rows.size(), "2a", "a new pivot row is not active");
      block.push_back(rows.at(i - first));
    }
    SparseMatrix matrix;
    for (Series& row : rur.Substitute(block, {first == 0, new_columns}, 1)) {
      matrix.emplace_back();
      for (const size_t j : new_columns) matrix.back().emplace_back(j, row[rur.one.Times(j)]);
    }
    Require(rur.HasRank(matrix, rur.n, block.size()), "2b",
            "the block is not shown to be invertible");
  }

  void SubstituteSeries(const Stage& stage, const Indexes& new_columns, size_t order) {
    Require(stage.denominator.sign > 0, "2c", "the denominator is not positive");
    free = Without(free, new_columns);
    Substitution change{first == 0, free, {}, stage.denominator};
    for (const Term& term : stage.series) {
      const size_t j = term.variable;
      Require(std::ranges::binary_search(new_columns, j), "2c", "a variable is not a new column");
      const size_t degree = rur.AddEntry(change.series[j], term, free, order, "2c");
      Require(degree >= 1, "2c", "a series has a constant term");
    }
    rows = rur.Substitute(rows, change, order);
  }

  // Whether these rows vanish through this order. The terms so tested are then dropped.
  bool Vanish(const Indexes& numbers, size_t order) {
    Elements values;
    for (const size_t i : numbers) {
      Series& row = rows[i - first];
      row.erase(rur.one);  // Zero by 1d.
      while (!row.empty() && row.begin()->first.degree <= order) {
        values.push_back(row.extract(row.begin()).mapped());
      }
    }
    return rur.AreZero(values);
  }

  void AppendMinors(const Stage& stage, const Indexes& active, bool has_new_pivot) {
    Charge(1.0 * active.size() * free.size());
    const auto scale = [&](Element a, const Int& k) { return rur.Multiply(a, rur.From({k})); };
    Vector<Indexes> minors;
    Rows derivatives;
    Indexes columns;
    for (const size_t i : active) {
      for (const size_t j : free) {
        if (!has_new_pivot && appended_with[i - first] > j) continue;
        minors.push_back({i, j});
        derivatives.push_back(Derivative(rows[i - first], j, scale));
        columns.push_back(j);
      }
    }
    Require(stage.minors == minors, "2e", "the minors are not those that border the block");
    first += std::exchange(rows, std::move(derivatives)).size();
    appended_with = columns;
  }

  // Checks one stage through this order. Returns the rows that stay active, before 2e.
  LocalSystem CheckStage(const Stage& stage, size_t nullity, size_t order) {
    const Indexes new_rows = CheckPivots(stage.pivot_rows, pivot_rows, nullity);
    const Indexes new_columns = CheckPivots(stage.pivot_columns, pivot_columns, nullity);
    CheckBlock(new_rows, new_columns);
    SubstituteSeries(stage, new_columns, order);
    Require(Vanish(new_rows, order), "2c", "a pivot row does not vanish on the series");
    const Indexes active = Without(Range(rows.size(), first), new_rows);
    Require(Vanish(active, 1), "2d", "a bordered minor is not zero");
    LocalSystem local{{}, free};
    for (const size_t i : active) local.rows.push_back(rows[i - first]);
    AppendMinors(stage, active, !new_rows.empty());
    return local;
  }
};

// Returns the h_i of rule 7.
inline LocalSystem CheckDeflation(const Polynomials& f, const Component& c, Rur& rur) {
  Deflation deflation{rur, rur.RowsOf(f)};
  LocalSystem first;
  for (size_t k = 0, s = c.nullities.size() - 1; k <= s; ++k) {
    const Place place(c.deflation[k].table.place);
    Require(k < s || c.nullities[k] == 0, "2a", "the last nullity is not 0");
    Require(k == s || c.nullities[k] != 0, "2a", "a nullity before the last is 0");
    const size_t order = k == 0 && c.dual ? std::max(s, c.dual->order) + 1 : s + 1 - k;
    LocalSystem local = deflation.CheckStage(c.deflation[k], c.nullities[k], order);
    if (k == 0) first = std::move(local);
  }
  return first;
}

}  // namespace rurcheck
