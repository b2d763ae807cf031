#include "producer/algebra/polynomial.h"

#include <algorithm>
#include <utility>

namespace rurcert {
namespace {

// Whether a comes before b in decreasing graded lexicographic order.
bool Precedes(const Term& a, const Term& b) {
  const std::int64_t excess = Degree(a.monomial) - Degree(b.monomial);
  if (excess != 0) return excess > 0;
  // With equal degrees, neither monomial is a proper prefix of the other.
  for (std::size_t i = 0; i < a.monomial.size(); ++i) {
    const Power& p = a.monomial[i];
    const Power& q = b.monomial[i];
    if (p != q) return p.variable != q.variable ? p.variable < q.variable : p.exponent > q.exponent;
  }
  return false;
}

// Combines the like terms of a sorted list, and drops the zeros.
std::vector<Term> Collect(std::vector<Term> sorted) {
  std::vector<Term> result;
  result.reserve(sorted.size());
  for (Term& term : sorted) {
    if (!result.empty() && result.back().monomial == term.monomial) {
      result.back().coefficient += term.coefficient;
    } else {
      result.push_back(std::move(term));
    }
    if (result.back().coefficient.is_zero()) result.pop_back();
  }
  return result;
}

// The product of a non-empty range of terms and b. Each term times b is sorted already, so halves
// are merged, and memory stays near the size of the result.
template <class Iterator>
Polynomial TermsTimes(Iterator first, Iterator last, const Polynomial& b) {
  if (last - first > 1) {
    const Iterator middle = first + (last - first) / 2;
    return TermsTimes(first, middle, b) + TermsTimes(middle, last, b);
  }
  std::vector<Term> terms;
  terms.reserve(b.terms().size());
  for (const Term& term : b.terms())
    terms.push_back({Times(first->monomial, term.monomial), first->coefficient * term.coefficient});
  return Polynomial(std::move(terms));
}

std::string MagnitudeToString(const Term& term, const std::vector<std::string>& variables) {
  const Rational size = term.coefficient.sign() < 0 ? -term.coefficient : term.coefficient;
  std::string text = size == 1 && !term.monomial.empty() ? "" : size.ToString();
  for (const Power& power : term.monomial) {
    if (!text.empty()) text += '*';
    text += variables[power.variable];
    if (power.exponent > 1) text.append("^").append(std::to_string(power.exponent));
  }
  return text;
}

}  // namespace

std::int64_t Degree(const Monomial& monomial) {
  std::int64_t degree = 0;
  for (const Power& power : monomial) degree += power.exponent;
  return degree;
}

Monomial Times(const Monomial& a, const Monomial& b) {
  Monomial product;
  product.reserve(a.size() + b.size());
  auto q = b.begin();
  for (Power p : a) {
    while (q != b.end() && q->variable < p.variable) product.push_back(*q++);
    if (q != b.end() && q->variable == p.variable) p.exponent += (q++)->exponent;
    product.push_back(p);
  }
  product.insert(product.end(), q, b.end());
  return product;
}

Polynomial::Polynomial(Rational constant) {
  if (!constant.is_zero()) terms_.push_back({{}, std::move(constant)});
}

Polynomial::Polynomial(std::vector<Term> terms) {
  if (!std::is_sorted(terms.begin(), terms.end(), Precedes))
    std::sort(terms.begin(), terms.end(), Precedes);
  terms_ = Collect(std::move(terms));
}

Polynomial Polynomial::Variable(std::size_t index) {
  Polynomial result;
  result.terms_.push_back({{Power{static_cast<std::uint32_t>(index), 1}}, 1});
  return result;
}

std::int64_t Polynomial::degree() const { return is_zero() ? -1 : Degree(terms_[0].monomial); }

Polynomial Polynomial::Derivative(std::size_t variable) const {
  Polynomial result;
  for (const Term& term : terms_) {
    for (std::size_t i = 0; i < term.monomial.size(); ++i) {
      if (term.monomial[i].variable != variable) continue;
      Term lower{term.monomial, term.coefficient * Rational(term.monomial[i].exponent)};
      if (--lower.monomial[i].exponent == 0) lower.monomial.erase(lower.monomial.begin() + i);
      result.terms_.push_back(std::move(lower));
    }
  }
  return result;
}

Polynomial Polynomial::Primitive() const {
  Integer above = 0;
  Integer below = 1;
  for (const Term& term : terms_) {
    above = Gcd(above, term.coefficient.numerator());
    below = Lcm(below, term.coefficient.denominator());
  }
  Polynomial result = *this;
  for (Term& term : result.terms_) {
    const Rational& c = term.coefficient;
    term.coefficient = c.numerator() / above * (below / c.denominator());
  }
  return result;
}

std::string Polynomial::ToString(const std::vector<std::string>& variables) const {
  if (is_zero()) return "0";
  std::string text;
  for (const Term& term : terms_) {
    const bool negative = term.coefficient.sign() < 0;
    if (!text.empty()) {
      text += negative ? " - " : " + ";
    } else if (negative) {
      text += '-';
    }
    text += MagnitudeToString(term, variables);
  }
  return text;
}

Polynomial operator-(Polynomial a) {
  for (Term& term : a.terms_) term.coefficient = -std::move(term.coefficient);
  return a;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  std::vector<Term> merged;
  merged.reserve(a.terms_.size() + b.terms_.size());
  std::merge(a.terms_.begin(), a.terms_.end(), b.terms_.begin(), b.terms_.end(),
             std::back_inserter(merged), Precedes);
  Polynomial sum;
  sum.terms_ = Collect(std::move(merged));
  return sum;
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  if (a.terms_.size() > b.terms_.size()) return b * a;
  return a.is_zero() ? a : TermsTimes(a.terms_.begin(), a.terms_.end(), b);
}

Polynomial operator*(const Rational& factor, Polynomial a) {
  if (factor.is_zero()) return {};
  for (Term& term : a.terms_) term.coefficient *= factor;
  return a;
}

Polynomial Pow(const Polynomial& base, std::uint32_t exponent) {
  if (exponent == 0) return Polynomial(Rational(1));
  const Polynomial half = Pow(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * base * half;
}

System Combine(const IntegerMatrix& rows, const System& system) {
  System result{system.variables, {}};
  for (const std::vector<Integer>& row : rows) {
    Polynomial sum;
    for (std::size_t i = 0; i < row.size(); ++i)
      if (!row[i].is_zero()) sum = sum + Rational(row[i]) * system.equations[i];
    result.equations.push_back(std::move(sum));
  }
  return result;
}

}  // namespace rurcert
