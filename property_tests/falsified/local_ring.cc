#include "property_tests/falsified/local_ring.h"

#include <algorithm>
#include <map>
#include <utility>

#include "producer/algebra/modular.h"
#include "property_tests/falsified/numbers.h"

namespace rurcert {
namespace {

const PrimeField& Field() {
  static const PrimeField field([] {
    std::uint64_t p = std::uint64_t{1} << 60;
    while (p % 120 != 1) p = PreviousPrime(p);
    return p;
  }());
  return field;
}

std::uint64_t Reduce(const Rational& a) { return Field().Reduce(a).value_or(0); }

// Splits q by whether T + shift is a square, for one shift after another.
void FindRoots(const IntPoly& q, std::uint64_t shift, std::vector<std::uint64_t>& roots) {
  if (q.size() == 2) roots.push_back(Reduce(Rational(-q[0], q[1])));
  if (q.size() <= 2 || shift > 60) return;
  const std::optional<ResidueRing> ring = ResidueRing::Make(Field().prime(), q);
  if (!ring) return;
  ModPoly power = {1};
  ModPoly square = {shift * shift * 1'000'003, 1};
  for (std::uint64_t e = Field().prime() / 2; e > 0; e /= 2) {
    if (e % 2 == 1) power = ring->Multiply(power, square);
    square = ring->Multiply(square, square);
  }
  for (const ModPoly& part : {ring->Add(power, {1}), ring->Subtract(power, {1})}) {
    IntPoly factor;
    for (const std::uint64_t a : ring->GcdWithModulus(part))
      factor.emplace_back(static_cast<std::int64_t>(a));
    FindRoots(factor, shift + 1, roots);
  }
}

std::uint64_t ValueAt(const IntPoly& a, std::uint64_t t) {
  std::uint64_t value = 0;
  for (std::size_t k = a.size(); k-- > 0;)
    value = Field().Add(Field().Multiply(value, t), Reduce(a[k]));
  return value;
}

// A monomial has a byte for each exponent, and its degree above those. So adding two multiplies
// them, and a series starts with its lowest term.
using Series = std::map<std::uint64_t, std::uint64_t>;
constexpr int kDegreeShift = 48;

std::uint64_t Variable(std::size_t j) { return (1ULL << kDegreeShift) + (1ULL << 8 * j); }
std::size_t DegreeOf(std::uint64_t monomial) { return monomial >> kDegreeShift; }

// sum + a b, where the product is taken through this order.
Series AddProduct(Series sum, const Series& a, const Series& b, std::size_t order) {
  for (const auto& [x, u] : a) {
    for (const auto& [y, v] : b) {
      if (DegreeOf(x + y) > order) break;
      std::uint64_t& term = sum[x + y];
      term = Field().Add(term, Field().Multiply(u, v));
      if (term == 0) sum.erase(x + y);
    }
  }
  return sum;
}

Series Times(std::uint64_t factor, const Series& a, std::size_t order) {
  return AddProduct({}, {{0, factor}}, a, order);
}

Series Derivative(const Series& a, std::size_t j) {
  Series derivative;
  for (const auto& [x, u] : a) {
    const std::uint64_t exponent = x >> 8 * j & 255;
    if (exponent > 0) derivative[x - Variable(j)] = Field().Multiply(u, exponent);
  }
  return derivative;
}

std::vector<Series> Expand(const System& system, const ModularPoint& point, std::size_t order) {
  std::vector<Series> expansions;
  for (const Polynomial& f : system.equations) {
    Series sum;
    for (const Term& term : f.terms()) {
      Series product = {{0, 1}};
      for (const auto& [j, exponent] : term.monomial) {
        for (std::uint32_t k = 0; k < exponent; ++k)
          product = AddProduct({}, product, {{0, point[j]}, {Variable(j), 1}}, order);
      }
      sum = AddProduct(std::move(sum), {{0, Reduce(term.coefficient)}}, product, order);
    }
    expansions.push_back(std::move(sum));
  }
  return expansions;
}

// A basis, by lowest monomial, of the span of the series and their products with the first
// `multipliers` variables, again and again.
std::map<std::uint64_t, Series> Span(std::vector<Series> waiting, std::size_t multipliers,
                                     std::size_t order) {
  std::map<std::uint64_t, Series> basis;
  while (!waiting.empty()) {
    Series a = Times(1, waiting.back(), order);
    waiting.pop_back();
    while (!a.empty() && basis.contains(a.begin()->first)) {
      const auto [x, u] = *a.begin();
      a = AddProduct(std::move(a), {{0, Field().Subtract(0, u)}}, basis[x], order);
    }
    if (a.empty()) continue;
    basis[a.begin()->first] = Times(Field().Inverse(a.begin()->second), a, order);
    for (std::size_t j = 0; j < multipliers; ++j)
      waiting.push_back(AddProduct({}, {{Variable(j), 1}}, a, order));
  }
  return basis;
}

// Eliminates with units for as long as there is one, and returns how often. The entries that are
// left generate the ideal of the minors of the next size.
std::size_t Eliminate(std::vector<std::vector<Series>>& matrix, std::size_t columns,
                      std::size_t order) {
  std::size_t rank = 0;
  for (std::size_t j = 0; j < columns; ++j) {
    const auto unit = std::ranges::find_if(matrix, [&](auto& row) { return row[j].contains(0); });
    if (unit == matrix.end()) continue;
    const std::vector<Series> pivot = *unit;
    matrix.erase(unit);
    ++rank;
    for (std::vector<Series>& row : matrix) {
      const Series factor = Times(Field().prime() - 1, row[j], order);
      for (std::size_t k = 0; k < columns; ++k)
        row[k] = AddProduct(AddProduct({}, pivot[j], row[k], order), factor, pivot[k], order);
    }
  }
  return rank;
}

}  // namespace

std::vector<ModularPoint> ModularPoints(const Certificate::Component& component) {
  const IntPoly q = IntegersFrom(component.q);
  std::vector<std::uint64_t> roots;
  FindRoots(q, 1, roots);
  std::vector<ModularPoint> points;
  for (const std::uint64_t t : roots) {
    ModularPoint& point = points.emplace_back();
    for (std::size_t j = 0; j < component.form.size(); ++j) {
      const Integer c = Integer::FromDecimal(component.denominators[j]);
      const std::uint64_t divisor = Field().Multiply(Reduce(c), ValueAt(Derivative(q), t));
      const std::uint64_t w = ValueAt(IntegersFrom(component.numerators[j]), t);
      point.push_back(Field().Multiply(w, Field().Inverse(divisor)));
    }
  }
  return points;
}

bool HasMultiplicity(const System& system, const ModularPoint& point, std::size_t multiplicity) {
  constexpr std::size_t kHighestOrder = 12;  // No planted root comes near it.
  const std::size_t n = point.size();
  std::size_t monomials = 1;
  std::size_t dimension = 1;
  for (std::size_t order = 1; order <= kHighestOrder && dimension <= multiplicity; ++order) {
    monomials = monomials * (n + order) / order;
    const std::size_t next = monomials - Span(Expand(system, point, order), n, order).size();
    if (std::exchange(dimension, next) == next) return dimension == multiplicity;
  }
  return false;
}

std::vector<std::size_t> FirstNullities(const System& system, const ModularPoint& point,
                                        std::size_t count) {
  std::vector<std::size_t> nullities;
  std::vector<Series> generators = Expand(system, point, count);
  for (std::size_t order = count; order > 0; --order) {
    std::vector<std::vector<Series>> jacobian;
    for (const auto& [lowest, g] : Span(generators, 0, order)) {
      jacobian.emplace_back();
      for (std::size_t j = 0; j < point.size(); ++j) jacobian.back().push_back(Derivative(g, j));
    }
    nullities.push_back(point.size() - Eliminate(jacobian, point.size(), order - 1));
    for (const std::vector<Series>& row : jacobian)
      generators.insert(generators.end(), row.begin(), row.end());
  }
  return nullities;
}

}  // namespace rurcert
