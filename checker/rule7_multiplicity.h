// Rule 7: multiplicity.
#pragma once

#include "checker/rule2_deflation.h"

namespace rurcheck {

// The functional's value on the product of h and each monomial.
inline Series Apply(const Series& functional, const Series& h, Rur& rur) {
  Charge(10 + functional.size() * (1.0 + h.size()) * (8 + rur.n));
  SeriesSum values;
  for (const auto& [x, value] : functional) {
    for (const auto& [y, coefficient] : h) {
      if (!std::ranges::equal(y.exponents, x.exponents, std::less_equal())) continue;
      values[x.Times(y, -1)].emplace_back(value, coefficient);
    }
  }
  return rur.Total(std::move(values));
}

inline void CheckDual(const Dual& dual, const LocalSystem& local, Rur& rur) {
  const Place place(dual.table.place);
  const size_t mu = dual.basis.size();
  Require(!local.free.empty(), "7a", "a regular component may have no dual basis");
  Require(mu >= 1, "7a", "the basis is empty");
  Elements values;
  Map<Monomial, size_t> columns;
  SparseMatrix matrix(mu);
  for (size_t k = 0; k < mu; ++k) {
    Series functional;
    for (const Term& x : dual.basis[k]) rur.AddEntry(functional, x, local.free, dual.order, "7a");
    for (const Series& h : local.rows) {
      for (const auto& [x, value] : Apply(functional, h, rur)) values.push_back(value);
    }
    for (const auto& [x, value] : functional) {
      matrix[k].emplace_back(columns.try_emplace(x, columns.size()).first->second, value);
    }
  }
  Require(rur.AreZero(values), "7b", "a functional does not vanish on the ideal");
  Require(rur.HasRank(matrix, columns.size(), mu), "7c",
          "the basis is not shown to be independent");
  const bool spans = rur.HasCorank(local.rows, local.free, dual.order + 1, mu);
  Require(spans, "7d", "the basis is not shown to span the dual space");
}

inline size_t Multiplicity(const Component& c) { return c.dual ? c.dual->basis.size() : 1; }

inline void CheckMultiplicities(const Certificate& certificate) {
  for (const Root& root : certificate.roots) {
    if (!root.multiplicity) continue;
    const Place place(root.table.place);
    const Component* c = root.component ? &certificate.components[*root.component] : nullptr;
    Require(!c || c->nullities[0] == 0 || c->dual, "7e", "its component has no dual basis");
    Require(root.multiplicity == (c ? Multiplicity(*c) : 1), "7e", "the multiplicity is wrong");
  }
}

}  // namespace rurcheck
