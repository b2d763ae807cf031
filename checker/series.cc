#include "checker/series.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace rurcheck {

Integers Derivative(const Integers& p) {
  Integers derivative;
  for (int64_t k = 1; k < std::ssize(p); ++k) derivative.push_back(p[k] * k);
  return derivative;
}

Rur::Rur(const Component& component)
    : Quotient(component.q),
      one_(component.form.size()),
      derivative_(From(Derivative(component.q))) {
  const Integers& form = component.form;
  for (const Int& c : component.denominators) scale_ = Lcm(scale_, c);
  const bool has_one_term = std::ranges::count(form, Int()) + 1 == std::ssize(form);
  for (size_t j = 0; j < form.size(); ++j) {
    const Element factor = From({scale_ / component.denominators[j]});
    numerators_.push_back(Multiply(From(component.numerators[j]), factor));
    if (has_one_term && form[j] == 1) is_t_ = j;
  }
}

Vector<Series> Rur::Rows(const Polynomials& f) {
  Vector<Series> rows(f.size());
  for (size_t i = 0; i < f.size(); ++i) {
    const Int common = CommonDenominator(f[i]);
    for (const auto& [monomial, a] : f[i]) rows[i][monomial] = From({Cleared(a, common)});
  }
  return rows;
}

Series Rur::Total(SeriesSum sum) {
  Series total;
  for (auto& [monomial, products] : sum) {
    const Element e = Sum(std::move(products));
    if (e != kZero) total.emplace_hint(total.end(), monomial, e);
  }
  return total;
}

Series Rur::Times(const Series& a, const Series& b, size_t order) {
  Charge(10.0 * a.size());
  SeriesSum sum;
  for (const auto& [x, u] : a) {
    for (const auto& [y, v] : b) {
      if (x.degree + y.degree > order) break;
      sum[x * y].emplace_back(u, v);
    }
  }
  return Total(std::move(sum));
}

// Writes each variable's image as a series over Z[T], or as one divided by `unit`, and homogenises
// each row with that unit as variable n. Where xi_j is T no division is needed, which spares a
// univariate equation of high degree.
Vector<Series> Rur::Substitute(const Vector<Series>& rows, const Substitution& change,
                               size_t order) {
  const size_t n = numerators_.size();
  const Element scale = From({change.at_root ? scale_ : 1}),
                denominator = From({change.denominator});
  const Element unit = Multiply(Multiply(scale, denominator), derivative_);
  Vector<Series> images(n + 1);
  Vector<char> divided(n);
  for (size_t j = 0; j < n; ++j) {
    divided[j] = change.series.contains(j) || (change.at_root && j != is_t_);
    if (!change.at_root) continue;
    images[j][one_] = divided[j] ? Multiply(numerators_[j], denominator) : From({0, 1});
  }
  for (const size_t j : change.free) images[j][one_.Times(j)] = divided[j] ? unit : kOne;
  for (const auto& [j, series] : change.series) {
    for (const auto& [monomial, value] : series) images[j][monomial] = Multiply(value, scale);
  }
  images[n][one_] = unit;

  const auto weight = [&](const Monomial& x) {
    return std::inner_product(x.exponents.begin(), x.exponents.end(), divided.begin(), size_t{0});
  };
  PowerPlan plan(n + 1);
  Vector<Vector<std::pair<Element, size_t>>> terms(rows.size());
  for (size_t i = 0; i < rows.size(); ++i) {
    size_t top = 0;
    for (const auto& [monomial, value] : rows[i]) top = std::max(top, weight(monomial));
    for (const auto& [monomial, value] : rows[i]) {
      Monomial padded = monomial;
      padded.exponents.push_back(0);
      terms[i].emplace_back(value, plan.Add(padded.Times(n, top - weight(monomial))));
    }
  }
  const auto times = [&](const Series& a, const Series& b) { return Times(a, b, order); };
  const Vector<Series> powers = plan.Run(std::move(images), Series{{one_, kOne}}, times);
  Vector<Series> results;
  for (const auto& row : terms) {
    SeriesSum sum;
    for (const auto& [value, place] : row) {
      Charge(100.0 * powers[place].size());
      for (const auto& [monomial, e] : powers[place]) sum[monomial].emplace_back(value, e);
    }
    results.push_back(Total(std::move(sum)));
  }
  return results;
}

Series Rur::Differentiate(const Series& row, size_t variable) {
  Charge(10.0 * row.size());
  Series derivative;
  for (const auto& [monomial, value] : row) {
    const int64_t exponent = monomial.exponents[variable];
    if (exponent > 0) derivative[monomial.Times(variable, -1)] = Multiply(value, From({exponent}));
  }
  return derivative;
}

bool Rur::HasCorank(const Vector<Series>& rows, const Indexes& free, size_t order,
                    size_t corank) const {
  Map<Monomial, size_t> columns = {{one_, 0}};
  size_t count = 0;
  for (auto& [monomial, column] : columns) {  // New monomials come later, so the loop reaches them.
    column = count++;
    if (monomial.degree == order) continue;
    for (const size_t j : free) columns.try_emplace(monomial * one_.Times(j));
  }
  SparseMatrix matrix;  // The shortest rows come first, as they make the sparsest pivots.
  for (auto factor = columns.rbegin(); factor != columns.rend(); ++factor) {
    Charge(10.0 * rows.size());
    for (const Series& row : rows) {
      Vector<Entry> entries;
      for (const auto& [monomial, value] : row) {
        if (monomial.degree + factor->first.degree > order) break;
        entries.push_back({columns.at(monomial * factor->first), value});
      }
      if (!entries.empty()) matrix.push_back(std::move(entries));
    }
  }
  return HasRank(std::move(matrix), count - std::min(count, corank));
}

std::optional<Monomial> Rur::Embed(const Indexes& exponents, const Indexes& free,
                                   size_t order) const {
  Monomial monomial = one_;
  for (size_t i = 0; i < free.size(); ++i) {
    if (exponents[i] > order - monomial.degree) return std::nullopt;
    monomial = monomial.Times(free[i], exponents[i]);
  }
  return monomial;
}

Indexes Rur::AllVariables() const {
  Indexes all(numerators_.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

}  // namespace rurcheck
