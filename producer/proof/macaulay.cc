#include "producer/proof/macaulay.h"

#include <utility>

namespace rurcert {

Macaulay::Macaulay(const std::vector<Series<Residue>>& generators, const MonomialBasis& basis)
    : basis_(basis), leads_(basis.size()), tails_(basis.size()) {
  std::vector<Residue> row(basis.size());
  const auto fits = [&](std::size_t a, std::size_t b) {
    return basis.Degree(a) + basis.Degree(b) <= basis.order();
  };
  for (const Series<Residue>& generator : generators) {
    if (generator.empty()) continue;
    // A multiplier that leads a row of earlier generators gives nothing new (the F5 criterion).
    const std::vector<bool> redundant = leads_;
    for (std::size_t shift = 0; shift < basis.size() && fits(shift, generator[0].monomial);
         ++shift) {
      if (redundant[shift]) continue;
      for (const auto& [monomial, value] : generator) {
        if (fits(shift, monomial)) row[basis.Product(shift, monomial)] = value;
      }
      Insert(row, basis.Product(shift, generator[0].monomial));
    }
  }
}

// Leaves `row` zero.
void Macaulay::Insert(std::vector<Residue>& row, std::size_t first) {
  for (std::size_t m = first; m < row.size(); ++m) {
    if (row[m].is_zero()) continue;
    const Residue lead = std::exchange(row[m], {});
    if (leads_[m]) {
      for (const auto& [monomial, value] : tails_[m]) row[monomial].AddProduct(lead, value);
      continue;
    }
    const Residue factor = Residue() - lead.Inverse();
    leads_[m] = true;
    for (std::size_t k = m + 1; k < row.size(); ++k) {
      if (!row[k].is_zero()) tails_[m].push_back({k, factor * std::exchange(row[k], {})});
    }
    return;
  }
}

std::vector<std::size_t> Macaulay::Increments() const {
  std::vector<std::size_t> increments(basis_.order() + 1);
  for (std::size_t m = 0; m < basis_.size(); ++m) {
    if (!leads_[m]) ++increments[basis_.Degree(m)];
  }
  return increments;
}

std::vector<Series<Residue>> Macaulay::DualBasis(std::size_t order, const Residue& one) const {
  // Functional b reads off the coefficient of the b-th standard monomial in a normal form.
  std::vector<Series<Residue>> normal_forms(basis_.size());
  std::size_t count = 0;
  for (std::size_t m = 0; m < basis_.size() && basis_.Degree(m) <= order; ++m) {
    if (!leads_[m]) normal_forms[m] = {{count++, one}};
  }
  for (std::size_t m = basis_.size(); m-- > 0;) {
    if (!leads_[m]) continue;
    SeriesSum<Residue> sum;
    for (const auto& [monomial, value] : tails_[m]) sum.Add(value, normal_forms[monomial]);
    normal_forms[m] = sum.Total();
  }
  std::vector<Series<Residue>> functionals(count);
  for (std::size_t m = 0; m < basis_.size(); ++m) {
    for (auto& [b, value] : normal_forms[m]) functionals[b].push_back({m, std::move(value)});
  }
  return functionals;
}

}  // namespace rurcert
