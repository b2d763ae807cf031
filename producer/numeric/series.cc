#include "producer/numeric/series.h"

namespace rurcert {

double CountMonomials(std::size_t variables, std::size_t order) {
  double count = 1;
  for (std::size_t k = 1; k <= std::min(variables, order); ++k) {
    count = count * static_cast<double>(std::max(variables, order) + k) / static_cast<double>(k);
  }
  return count;
}

MonomialBasis::MonomialBasis(std::size_t variables, std::size_t order)
    : variables_(variables), order_(order), before_(variables) {
  // before_[v][s] counts the monomials of degree below s in the variables from v on.
  for (std::size_t v = variables; v-- > 0;) {
    before_[v].assign(order + 1, 0);
    for (std::size_t s = 1; s <= order; ++s) {
      before_[v][s] = before_[v][s - 1] + (v + 1 < variables ? before_[v + 1][s] : 1);
    }
  }
  // The tails are the non-increasing sequences, and lexicographic order numbers them.
  std::vector<std::uint32_t> tail(variables + 1, 0);
  while (tail[0] <= order) {
    tails_.insert(tails_.end(), tail.begin(), tail.end());
    ++size_;
    if (variables == 0) break;
    std::size_t v = variables - 1;
    while (v > 0 && tail[v] == tail[v - 1]) --v;
    ++tail[v];
    std::fill(tail.begin() + static_cast<std::ptrdiff_t>(v) + 1, tail.end(), 0);
  }
}

std::vector<std::size_t> MonomialBasis::Exponents(std::size_t monomial) const {
  std::vector<std::size_t> exponents(variables_);
  for (std::size_t v = 0; v < variables_; ++v) exponents[v] = Exponent(monomial, v);
  return exponents;
}

std::size_t MonomialBasis::Product(std::size_t a, std::size_t b) const {
  if (a == 0 || b == 0) return a + b;
  std::size_t number = 0;
  for (std::size_t v = 0; v < variables_; ++v) number += before_[v][Tail(a, v) + Tail(b, v)];
  return number;
}

std::size_t MonomialBasis::Quotient(std::size_t monomial, std::size_t variable) const {
  std::size_t number = 0;
  for (std::size_t v = 0; v < variables_; ++v) {
    number += before_[v][Tail(monomial, v) - (v <= variable ? 1 : 0)];
  }
  return number;
}

}  // namespace rurcert
