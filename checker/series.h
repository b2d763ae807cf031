// Truncated series over a component's K. A series has a monomial in all n variables for each term
// that may not be zero. Rows are kept only up to a unit of K, which changes no rank and no zero.
#pragma once

#include "checker/certificate.h"
#include "checker/quotient.h"

namespace rurcheck {

using Series = Map<Monomial, Element>;
using SeriesSum = Map<Monomial, Products>;
using Rows = Vector<Series>;

// A change of variables. A free x_j becomes y_j, and any other becomes series[j]/(denominator q').
// At the root, each also has xi_j added.
struct Substitution {
  bool at_root = true;
  Indexes free = {};
  Map<size_t, Series> series = {};
  Int denominator = 1;
};

inline Integers Derivative(const Integers& p) {
  Integers derivative;
  for (int64_t k = 1; k < std::ssize(p); ++k) derivative.push_back(p[k] * k);
  return derivative;
}

// K, with the point xi = numerators/(scale q'). The component has passed 1a.
struct Rur : Quotient {
  explicit Rur(const Component& c) : Quotient(c.q), n(c.n), derivative(From(Derivative(c.q))) {
    for (const Int& denominator : c.denominators) scale = Lcm(scale, denominator);
    const size_t zeros = std::ranges::count(c.form, Int());
    for (size_t j = 0; j < n; ++j) {
      const Element w = From(c.numerators[j]);
      numerators.push_back(Multiply(w, From({scale / c.denominators[j]})));
      if (zeros == n - 1 && c.form[j] == 1) is_t = j;
    }
  }

  Rows RowsOf(const Polynomials& f) {
    Rows rows(f.size());
    for (size_t i = 0; i < f.size(); ++i) {
      const Int common = CommonDenominator(f[i]);
      for (const auto& [x, a] : f[i]) rows[i][x] = From({a.Cleared(common)});
    }
    return rows;
  }

  Series Total(SeriesSum&& sum) {
    Series total;
    for (auto& [x, products] : sum) {
      if (const Element e = Sum(std::move(products)); e != kZero) total[x] = e;
    }
    return total;
  }

  // sum += a x b, through this order.
  static void AddMultiple(SeriesSum& sum, Element a, const Monomial& x, const Series& b,
                          size_t order) {
    for (auto y = b.begin(); y != b.end() && x.degree + y->first.degree <= order; ++y) {
      sum[x.Times(y->first)].emplace_back(a, y->second);
    }
  }

  // Writes each variable's image as a series over Z[T], or as one divided by `unit`, and
  // homogenises each row with that unit as variable n. Where xi_j is T, by 1c, there is no need to
  // divide, which spares a univariate equation of high degree.
  Rows Substitute(const Rows& rows, const Substitution& change, size_t order) {
    const Element factor = From({change.at_root ? scale : 1}), den = From({change.denominator});
    const Element unit = Multiply(Multiply(factor, den), derivative);
    Rows images(n + 1), results;
    Indexes divided(n);
    for (size_t j = 0; j < n; ++j) {
      divided[j] = change.series.contains(j) || (change.at_root && j != is_t);
      if (change.at_root) images[j][one] = divided[j] ? Multiply(numerators[j], den) : From({0, 1});
    }
    for (const size_t j : change.free) images[j][one.Times(j)] = divided[j] ? unit : kOne;
    for (const auto& [j, series] : change.series) {
      for (const auto& [x, value] : series) images[j][x] = Multiply(value, factor);
    }
    images[n][one] = unit;

    const auto weight = [&](const Monomial& x) {
      return std::inner_product(divided.begin(), divided.end(), x.exponents.begin(), size_t{0});
    };
    PowerPlan plan;
    Vector<Products> terms(rows.size());  // Coefficients, and places in the plan.
    for (size_t i = 0; i < rows.size(); ++i) {
      size_t top = 0;
      for (const auto& [x, value] : rows[i]) top = std::max(top, weight(x));
      for (std::pair<Monomial, Element> term : rows[i]) {
        term.first.exponents.push_back(0);
        terms[i].emplace_back(term.second, plan.Add(term.first.Raise(n, top - weight(term.first))));
      }
    }
    const Rows powers =
        plan.Run(images, Series{{one, kOne}}, [&](const Series& a, const Series& b) {
          Charge(10.0 * a.size());
          SeriesSum sum;
          for (const auto& [x, value] : a) AddMultiple(sum, value, x, b, order);
          return Total(std::move(sum));
        });
    for (const Products& row : terms) {
      SeriesSum sum;
      for (const auto& [value, place] : row) AddMultiple(sum, value, one, powers[place], order);
      results.push_back(Total(std::move(sum)));
    }
    return results;
  }

  // True proves that the Macaulay matrix has at most this corank at every root of q.
  bool HasCorank(const Rows& rows, const Indexes& free, size_t order, size_t corank) const {
    Map<Monomial, size_t> columns = {{one, 0}};
    size_t count = 0;
    for (auto& [x, column] : columns) {  // New monomials sort later, so the loop reaches them.
      column = count++;
      for (const size_t j : x.degree < order ? free : Indexes()) columns[x.Times(one.Times(j))];
    }
    SparseMatrix matrix;  // The shortest rows come first, as they make the sparsest pivots.
    Charge(10.0 * count * rows.size());
    for (auto x = columns.rbegin(); x != columns.rend(); ++x) {
      for (const Series& row : rows) {
        SeriesSum product;
        AddMultiple(product, kOne, x->first, row, order);
        if (!product.empty()) matrix.emplace_back();
        for (const auto& [y, p] : product) matrix.back().emplace_back(columns.at(y), p[0].second);
      }
    }
    return HasRank(std::move(matrix), count, count - std::min(count, corank));
  }

  // Adds an entry of the file to a series or a functional, as 2c and 7a allow. Returns its degree.
  size_t AddEntry(Series& series, const Term& term, const Indexes& free, size_t order,
                  const char* rule) {
    Require(term.monomial.size() == free.size(), rule, "a monomial has the wrong length");
    Monomial x = one;
    for (size_t i = 0; i < free.size(); ++i) {
      Require(term.monomial.at(i) <= order - x.degree, rule,
              "a monomial's degree exceeds the order");
      x.Raise(free[i], term.monomial[i]);
    }
    Require(series.emplace(x, From(term.value)).second, rule, "a monomial occurs twice");
    return x.degree;
  }

  size_t n;
  Monomial one{n};
  Element derivative;
  Int scale = 1;
  Elements numerators;
  std::optional<size_t> is_t;  // The variable that the form picks out, if it is that simple.
};

}  // namespace rurcheck
