// Rule 7: multiplicity.
#include <algorithm>

#include "checker/rules.h"

namespace rurcheck {
namespace {

Series ReadFunctional(const Vector<Term>& terms, const Indexes& free, size_t order, Rur& rur,
                      const std::string& place) {
  Series functional;
  for (const Term& term : terms) {
    Require(term.monomial.size() == free.size(), "7a", place,
            "a monomial has the wrong number of exponents");
    const std::optional<Monomial> x = rur.Embed(term.monomial, free, order);
    Require(x.has_value(), "7a", place, "a monomial's degree exceeds the order");
    const bool is_new = functional.emplace(x.value(), rur.From(term.value)).second;
    Require(is_new, "7a", place, "a monomial occurs twice");
  }
  return functional;
}

// Appends the functional's value on the product of h and each monomial, where it may not be 0.
void Apply(const Series& functional, const Series& h, Rur& rur, Elements& values) {
  SeriesSum by_factor;
  for (const auto& [x, value] : functional) {
    Charge(10 + h.size() * (8.0 + x.exponents.size()));
    for (const auto& [y, coefficient] : h) {
      if (y.degree > x.degree) break;
      if (!std::ranges::equal(y.exponents, x.exponents, std::less_equal())) continue;
      Monomial factor = x;
      factor.degree -= y.degree;
      std::ranges::transform(x.exponents, y.exponents, factor.exponents.begin(), std::minus());
      by_factor[factor].emplace_back(value, coefficient);
    }
  }
  for (auto& [factor, products] : by_factor) values.push_back(rur.Sum(std::move(products)));
}

}  // namespace

void CheckDual(const Dual& dual, const LocalSystem& local, Rur& rur, const std::string& place) {
  const size_t mu = dual.basis.size();
  Require(!local.free.empty(), "7a", place, "a regular component has no dual basis");
  Require(mu >= 1, "7a", place, "the basis is empty");
  Elements values;
  Map<Monomial, size_t> columns;
  SparseMatrix matrix(mu);
  for (size_t k = 0; k < mu; ++k) {
    const Series functional =
        ReadFunctional(dual.basis[k], local.free, dual.order, rur, Item(place + ".basis", k));
    Charge(10.0 * local.rows.size());
    for (const Series& h : local.rows) Apply(functional, h, rur, values);
    for (const auto& [x, value] : functional) {
      matrix[k].push_back({columns.try_emplace(x, columns.size()).first->second, value});
    }
  }
  Require(!rur.FindNonzero(values), "7b", place, "a functional does not vanish on the ideal");
  Require(rur.HasRank(std::move(matrix), mu), "7c", place,
          "the functionals are not shown to be independent");
  Require(rur.HasCorank(local.rows, local.free, dual.order + 1, mu), "7d", place,
          "the basis is not shown to be the whole dual space");
}

void CheckMultiplicities(const Certificate& certificate) {
  for (size_t i = 0; i < certificate.roots.size(); ++i) {
    const Root& root = certificate.roots[i];
    if (!root.multiplicity) continue;
    size_t proved = 1;
    if (root.component && !certificate.components[*root.component].regular()) {
      const std::optional<Dual>& dual = certificate.components[*root.component].dual;
      Require(dual.has_value(), "7e", Item("root", i), "its component has no dual basis");
      proved = dual.value().basis.size();
    }
    Require(*root.multiplicity == proved, "7e", Item("root", i),
            "the multiplicity is " + std::to_string(proved));
  }
}

}  // namespace rurcheck
