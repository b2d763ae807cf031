// Sparse polynomials over Q in the system's variables.
#pragma once

#include "checker/integer.h"

namespace rurcheck {

// Ordered by degree first, so a map of terms starts with the lowest.
struct Monomial {
  explicit Monomial(size_t variables) : exponents(variables) {}
  bool operator==(const Monomial&) const = default;
  bool operator<(const Monomial& b) const {
    if (degree != b.degree) return degree < b.degree;
    return std::ranges::lexicographical_compare(exponents, b.exponents);
  }

  Monomial& Raise(size_t variable, int64_t power = 1) {
    Limit((degree += power) <= size_t{1} << 30, "degree");
    exponents[variable] += power;
    return *this;
  }
  Monomial Times(size_t j, int64_t power = 1) const { return Monomial(*this).Raise(j, power); }
  // The sign is -1 to divide by b.
  Monomial Times(const Monomial& b, int64_t sign = 1) const {
    Charge(80 + 8.0 * exponents.size());  // For the search in a map that follows.
    Monomial product = *this;
    for (size_t j = 0; j < exponents.size(); ++j) product.Raise(j, sign * b.exponents[j]);
    return product;
  }
  // Of a monomial of degree 1. For degree 0 it is the number of variables.
  size_t Variable() const { return std::ranges::find(exponents, 1) - exponents.begin(); }

  size_t degree = 0;
  Vector<uint32_t> exponents;
};

using Polynomial = Map<Monomial, Rational>;  // No coefficient is zero.
using Polynomials = Vector<Polynomial>;

inline size_t Degree(const Polynomial& f) { return f.empty() ? 0 : f.rbegin()->first.degree; }

// f += a x g.
inline void AddMultiple(Polynomial& f, const Rational& a, const Monomial& x, const Polynomial& g) {
  for (const auto& [y, b] : g) {
    const auto term = f.try_emplace(x.Times(y)).first;
    Rational& sum = term->second = term->second + a * b;
    const Int common = sum.den == 1 ? 1 : Gcd(sum.num, sum.den);
    if (common != 1) sum = {sum.num / common, sum.den / common};
    if (sum.sign() == 0) f.erase(term);
  }
}
inline void AddMultiple(Polynomial& f, const Rational& a, const Polynomial& g) {
  if (a.sign() != 0 && !g.empty())
    AddMultiple(f, a, Monomial(g.begin()->first.exponents.size()), g);
}

inline Polynomial operator*(const Polynomial& f, const Polynomial& g) {
  Charge(100.0 * f.size() * g.size());  // Paid first, so that an absurd expansion fails early.
  Polynomial product;
  for (const auto& [x, a] : f) AddMultiple(product, a, x, g);
  return product;
}

// Of a polynomial or a series. `scale` multiplies a coefficient by an integer.
template <class T, class Scale>
Map<Monomial, T> Derivative(const Map<Monomial, T>& f, size_t j, Scale scale) {
  Charge(10.0 * f.size());
  Map<Monomial, T> derivative;
  for (const auto& [x, a] : f) {
    if (x.exponents[j] > 0) derivative.emplace(x.Times(j, -1), scale(a, Int(x.exponents[j])));
  }
  return derivative;
}

// A f.
inline Polynomials Combine(const Vector<Integers>& a, const Polynomials& f) {
  Polynomials combined(a.size());
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = 0; j < f.size(); ++j) AddMultiple(combined[i], {a[i][j]}, f[j]);
  }
  return combined;
}

inline Int CommonDenominator(const Polynomial& f) {
  Int common = 1;
  for (const auto& [x, a] : f) common = Lcm(common, a.den);
  return common;
}

// Lists the variables, 1, and then other monomials, each a product of two of half its degree.
struct PowerPlan {
  Map<Monomial, size_t> places;
  Vector<std::pair<size_t, size_t>> steps;

  // Returns its place in the list.
  size_t Add(const Monomial& x) {
    if (x.degree <= 1) return x.Variable();
    if (const auto known = places.find(x); known != places.end()) return known->second;
    Monomial half(x.exponents.size());
    for (size_t j = 0; half.degree < x.degree / 2; ++j) {
      half.Raise(j, std::min<size_t>(x.exponents[j], x.degree / 2 - half.degree));
    }
    steps.push_back({Add(half), Add(x.Times(half, -1))});
    return places[x] = x.exponents.size() + steps.size();
  }

  // The values of the whole list in any ring, from those of the variables.
  template <class T, class Multiply>
  Vector<T> Run(Vector<T> values, T one, Multiply multiply) const {
    values.push_back(std::move(one));
    for (const auto& [a, b] : steps) values.push_back(multiply(values[a], values[b]));
    return values;
  }
};

}  // namespace rurcheck
