#include "checker/polynomial.h"

#include <algorithm>

namespace rurcheck {
namespace {

constexpr size_t kMaxDegree = size_t{1} << 30;

}  // namespace

Monomial Monomial::Times(size_t variable, int64_t power) const {
  Monomial product = *this;
  product.degree += power;
  Limit(product.degree <= kMaxDegree, "degree");
  product.exponents[variable] += power;
  return product;
}

Monomial operator*(Monomial a, const Monomial& b) {
  Charge(100 + 8.0 * a.exponents.size());  // For the search in a map that follows.
  a.degree += b.degree;
  Limit(a.degree <= kMaxDegree, "degree");
  for (size_t j = 0; j < a.exponents.size(); ++j) a.exponents[j] += b.exponents[j];
  return a;
}

void AddTerm(Polynomial& f, const Monomial& monomial, const Rational& coefficient) {
  Charge(100 + 8.0 * monomial.exponents.size());
  const auto term = f.try_emplace(monomial).first;
  Rational& sum = term->second;
  sum = sum + coefficient;
  if (sum.sign() == 0) {
    f.erase(term);
  } else if (sum.denominator != 1) {
    const Int common = Gcd(sum.numerator, sum.denominator);
    sum = {sum.numerator / common, sum.denominator / common};
  }
}

void AddMultiple(Polynomial& f, const Polynomial& g, const Rational& factor) {
  if (factor.sign() == 0) return;
  for (const auto& [monomial, a] : g) AddTerm(f, monomial, a * factor);
}

Polynomial operator*(const Polynomial& f, const Polynomial& g) {
  Charge(100.0 * f.size() * g.size());
  Polynomial product;
  for (const auto& [x, a] : f) {
    for (const auto& [y, b] : g) AddTerm(product, x * y, a * b);
  }
  return product;
}

Polynomial Derivative(const Polynomial& f, size_t variable) {
  Charge(10.0 * f.size());
  Polynomial derivative;
  for (const auto& [monomial, a] : f) {
    const int64_t exponent = monomial.exponents[variable];
    if (exponent > 0) derivative.emplace(monomial.Times(variable, -1), a * Rational{exponent});
  }
  return derivative;
}

Polynomials Combine(const IntegerMatrix& a, const Polynomials& f) {
  Polynomials combined(a.size());
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = 0; j < f.size(); ++j) AddMultiple(combined[i], f[j], {a[i][j]});
  }
  return combined;
}

Indexes NonzeroRows(const Polynomials& f) {
  Indexes rows;
  for (size_t i = 0; i < f.size(); ++i) {
    if (!f[i].empty()) rows.push_back(i);
  }
  return rows;
}

Int CommonDenominator(const Polynomial& f) {
  Int common = 1;
  for (const auto& [monomial, a] : f) common = Lcm(common, a.denominator);
  return common;
}

// Splits the monomial into two of half the degree.
size_t PowerPlan::Add(const Monomial& monomial) {
  const Vector<uint32_t>& exponents = monomial.exponents;
  if (monomial.degree <= 1) return std::ranges::find(exponents, 1) - exponents.begin();
  if (const auto known = places_.find(monomial); known != places_.end()) return known->second;
  Monomial left(variables_), right = monomial;
  for (size_t j = 0; j < variables_; ++j) {
    left.exponents[j] = std::min<size_t>(exponents[j], monomial.degree / 2 - left.degree);
    left.degree += left.exponents[j];
    right.exponents[j] -= left.exponents[j];
  }
  right.degree -= left.degree;
  const size_t a = Add(left), b = Add(right);
  steps_.emplace_back(a, b);
  return places_[monomial] = variables_ + steps_.size();
}

}  // namespace rurcheck
