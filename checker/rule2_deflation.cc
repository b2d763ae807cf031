// Rule 2: deflation.
#include <algorithm>
#include <iterator>

#include "checker/rules.h"

namespace rurcheck {
namespace {

bool IsIncreasing(const Indexes& a) {
  return std::ranges::adjacent_find(a, std::greater_equal()) == a.end();
}

Indexes Without(const Indexes& a, const Indexes& b) {
  Indexes difference;
  std::ranges::set_difference(a, b, std::back_inserter(difference));
  return difference;
}

// Removes the terms of degree at most `order`, and adds their coefficients to `taken`.
void TakeTerms(Series& row, size_t order, Elements& taken) {
  for (; !row.empty() && row.begin()->first.degree <= order; row.erase(row.begin())) {
    if (row.begin()->first.degree > 0) taken.push_back(row.begin()->second);  // The rest is 1d.
  }
}

class Deflation {
 public:
  Deflation(const Polynomials& f, Rur& rur)
      : rur_(rur), rows_(rur.Rows(f)), appended_with_(f.size()), free_(rur.AllVariables()) {}

  // Checks one stage through this order. Returns the rows that stay active, before 2e.
  LocalSystem Advance(const Stage& stage, size_t nullity, size_t order, const std::string& place) {
    CheckPivots(stage, nullity, place);
    const Indexes new_rows = Without(stage.pivot_rows, pivot_rows_);
    const Indexes new_columns = Without(stage.pivot_columns, pivot_columns_);
    for (const size_t i : new_rows) {
      Require(i >= first_ && i < first_ + rows_.size(), "2a", place,
              "a new pivot row is not active");
    }
    Require(IsInvertible(new_rows, new_columns), "2b", place,
            "the pivot block is not shown to be invertible");

    free_ = Without(free_, new_columns);
    rows_ = rur_.Substitute(rows_, ReadSeries(stage, new_columns, order, place), order);
    Elements pivot_terms, linear_terms;
    Indexes active;
    for (size_t i = 0; i < rows_.size(); ++i) {
      const bool is_pivot = std::ranges::binary_search(new_rows, first_ + i);
      TakeTerms(rows_[i], is_pivot ? order : 1, is_pivot ? pivot_terms : linear_terms);
      if (!is_pivot) active.push_back(i);
    }
    Require(!rur_.FindNonzero(pivot_terms), "2c", place,
            "a pivot row does not vanish on the series");
    Require(!rur_.FindNonzero(linear_terms), "2d", place, "a bordered minor is not zero");

    LocalSystem local{{}, free_};
    for (const size_t i : active) local.rows.push_back(rows_[i]);
    AppendMinors(stage, active, new_rows.empty(), place);
    pivot_rows_ = stage.pivot_rows;
    pivot_columns_ = stage.pivot_columns;
    return local;
  }

 private:
  void CheckPivots(const Stage& stage, size_t nullity, const std::string& place) const {
    const Indexes &rows = stage.pivot_rows, &columns = stage.pivot_columns;
    const size_t n = free_.size() + pivot_columns_.size();
    Require(IsIncreasing(rows) && IsIncreasing(columns), "2a", place,
            "the pivots are not strictly increasing");
    Require(rows.size() + nullity == n && columns.size() + nullity == n, "2a", place,
            "the number of pivots does not match the nullity");
    Require(
        std::ranges::includes(rows, pivot_rows_) && std::ranges::includes(columns, pivot_columns_),
        "2a", place, "a pivot of the stage before is missing");
  }

  bool IsInvertible(const Indexes& new_rows, const Indexes& new_columns) {
    Vector<Series> block;
    for (const size_t i : new_rows) block.push_back(rows_.at(i - first_));
    SparseMatrix matrix;
    for (const Series& row : rur_.Substitute(block, {first_ == 0, new_columns}, 1)) {
      Vector<Entry>& entries = matrix.emplace_back();
      for (const auto& [x, value] : row) {
        const size_t column = std::ranges::find(x.exponents, 1) - x.exponents.begin();
        if (x.degree == 1) entries.push_back({column, value});
      }
    }
    return rur_.HasRank(std::move(matrix), new_columns.size());
  }

  Substitution ReadSeries(const Stage& stage, const Indexes& new_columns, size_t order,
                          const std::string& place) {
    Require(stage.denominator.sign() > 0, "2c", place, "the denominator is not positive");
    Substitution change{first_ == 0, free_, {}, stage.denominator};
    for (const Term& term : stage.series) {
      Require(std::ranges::binary_search(new_columns, term.variable), "2c", place,
              "a series' variable is not a new column");
      Require(term.monomial.size() == free_.size(), "2c", place,
              "a monomial has the wrong number of exponents");
      const std::optional<Monomial> x = rur_.Embed(term.monomial, free_, order);
      Require(x && x->degree >= 1, "2c", place, "a monomial's degree is out of range");
      const bool is_new =
          change.series[term.variable].emplace(x.value(), rur_.From(term.value)).second;
      Require(is_new, "2c", place, "a term occurs twice");
    }
    return change;
  }

  void AppendMinors(const Stage& stage, const Indexes& active, bool same_manifold,
                    const std::string& place) {
    Charge(1.0 * active.size() * free_.size());
    Vector<Indexes> minors;
    for (const size_t i : active) {
      for (const size_t j : free_) {
        if (!same_manifold || appended_with_[i] <= j) minors.push_back({first_ + i, j});
      }
    }
    Require(stage.minors == minors, "2e", place, "the minors are not those that border the block");
    Vector<Series> derivatives;
    appended_with_.clear();
    for (const Indexes& minor : minors) {
      derivatives.push_back(rur_.Differentiate(rows_[minor[0] - first_], minor[1]));
      appended_with_.push_back(minor[1]);
    }
    first_ += rows_.size();
    rows_ = std::move(derivatives);
  }

  Rur& rur_;
  size_t first_ = 0;       // The number of rows_[0]. It is 0 only at stage 0.
  Vector<Series> rows_;    // The active rows. At stage 0 they are still f, not yet moved to xi.
  Indexes appended_with_;  // The column of each. For an equation it is 0, which leaves no pair out.
  Indexes free_, pivot_rows_, pivot_columns_;
};

}  // namespace

LocalSystem CheckDeflation(const Polynomials& f, const Component& component, Rur& rur,
                           const std::string& place) {
  const size_t s = component.nullities.size() - 1;
  Deflation deflation(f, rur);
  LocalSystem first;
  for (size_t k = 0; k <= s; ++k) {
    const std::string stage = Item(place + ".deflation", k);
    const size_t nullity = component.nullities[k];
    Require(k < s || nullity == 0, "2a", stage, "the last nullity is not 0");
    Require(k == s || nullity != 0, "2a", stage, "a nullity before the last is 0");
    const size_t order =
        k == 0 && component.dual ? std::max(s, component.dual->order) + 1 : s + 1 - k;
    LocalSystem local = deflation.Advance(component.deflation[k], nullity, order, stage);
    if (k == 0) first = std::move(local);
  }
  return first;
}

}  // namespace rurcheck
