#include "producer/input/expansion.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "producer/input/number.h"

namespace rurcert::input {
namespace {

std::int64_t TotalDegree(const Terms& terms) {
  std::int64_t degree = 0;
  for (const Term& term : terms) degree = std::max(degree, Degree(term.monomial));
  return degree;
}

std::uint64_t Hash(const Monomial& monomial) {
  std::uint64_t hash = 0;
  for (const Power power : monomial) {
    hash ^= std::uint64_t{power.variable} << 32 | power.exponent;
    for (int round = 0; round < 2; ++round) hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15;
  }
  return hash >> 32;
}

Monomial Collect(std::vector<Power> powers) {
  std::ranges::sort(powers);
  std::size_t size = 0;
  for (const Power power : powers) {
    if (size > 0 && powers[size - 1].variable == power.variable) {
      powers[size - 1].exponent += power.exponent;
    } else {
      powers[size++] = power;
    }
  }
  powers.resize(size);
  return powers;
}

// The number of monomials of at most this degree, or some number past all the limits.
double CountMonomials(std::int64_t variables, std::int64_t degree) {
  const auto [small, large] = std::minmax(variables, degree);
  double count = 1;
  for (std::int64_t k = 1; k <= small && count < 1e18; ++k) {
    count *= static_cast<double>(large + k) / static_cast<double>(k);
  }
  return count;
}

}  // namespace

Terms Constant(Rational value) {
  Terms terms;
  if (!value.is_zero()) terms.push_back({{}, std::move(value)});
  return terms;
}

std::optional<Rational> ConstantValue(const Terms& terms) {
  if (terms.empty()) return Rational(0);
  if (terms.size() > 1 || !terms[0].monomial.empty()) return std::nullopt;
  return terms[0].coefficient;
}

void Sum::Add(Term term, const Cursor& at) {
  budget_.Spend(StepsForTerm(term.monomial.size()), at);
  if (2 * terms_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(4, 2 * slots_.size()), 0);
    for (std::uint32_t k = 0; k < terms_.size(); ++k) FindSlot(terms_[k].monomial) = k + 1;
  }
  std::uint32_t& slot = FindSlot(term.monomial);
  if (slot == 0) {
    Enforce(kTerms, static_cast<double>(terms_.size() + 1), at);
    terms_.push_back(std::move(term));
    slot = terms_.size();
  } else {
    Rational& coefficient = terms_[slot - 1].coefficient;
    coefficient += term.coefficient;
    budget_.SpendOnNumber(static_cast<double>(Bits(coefficient)), at);
  }
}

Terms Sum::Finish() && {
  std::erase_if(terms_, [](const Term& term) { return term.coefficient.is_zero(); });
  return std::move(terms_);
}

std::uint32_t& Sum::FindSlot(const Monomial& monomial) {
  for (std::uint64_t k = Hash(monomial);; ++k) {
    std::uint32_t& slot = slots_[k & (slots_.size() - 1)];
    if (slot == 0 || terms_[slot - 1].monomial == monomial) return slot;
  }
}

void Product::Negate() { coefficient_ = -std::move(coefficient_); }

void Product::MultiplyByNumber(Rational factor) {
  if (Bits(coefficient_) == 1 && !is_zero()) {  // It is 1 or -1.
    coefficient_ = coefficient_.sign() > 0 ? std::move(factor) : -std::move(factor);
    return;
  }
  const std::int64_t before = std::max(Bits(coefficient_), Bits(factor));
  coefficient_ *= factor;
  budget_.SpendOnNumber(static_cast<double>(std::max(before, Bits(coefficient_))), start_);
}

void Product::MultiplyByVariable(std::uint32_t variable, std::int64_t exponent) {
  RaiseDegree(1, exponent);
  if (exponent > 0) powers_.push_back({variable, static_cast<std::uint32_t>(exponent)});
}

void Product::MultiplyByTerms(Terms base, std::int64_t exponent) {
  if (exponent == 0) return;
  if (base.empty()) {
    coefficient_ = 0;
  } else if (base.size() == 1) {
    for (const Power power : base[0].monomial) {
      MultiplyByVariable(power.variable, power.exponent * exponent);
    }
    MultiplyByNumber(Raise(base[0].coefficient, exponent, budget_, start_));
  } else {
    RaiseDegree(TotalDegree(base), exponent);
    // Stop before holding many large factors.
    if (!factors_.empty()) {
      budget_.Require(static_cast<double>(factors_.back().base.size() * base.size()), start_);
    }
    factors_.push_back({std::move(base), exponent});
  }
}

void Product::AddTo(Sum& sum) && {
  if (is_zero()) return;
  Term first{Collect(std::move(powers_)), std::move(coefficient_)};
  if (factors_.empty()) return sum.Add(std::move(first), start_);
  RefuseIfHopeless();
  Terms terms = {std::move(first)};
  for (const Factor& factor : factors_) {
    for (std::int64_t k = 0; k < factor.exponent; ++k) terms = Multiply(terms, factor.base);
  }
  for (Term& term : terms) sum.Add(std::move(term), start_);
}

void Product::RaiseDegree(std::int64_t degree, std::int64_t exponent) {
  degree_ += degree * exponent;
  Enforce(kDegree, static_cast<double>(degree_), start_);
}

// A partial product has no more terms than there are ways to pick them from the factors, nor than
// there are monomials of its degree in its variables.
void Product::RefuseIfHopeless() const {
  std::unordered_set<std::uint32_t> variables;
  std::int64_t degree = 0;
  double size = 1, bits = 0, steps = 0;
  for (const Factor& factor : factors_) {
    std::int64_t base_bits = 0;
    for (const Term& term : factor.base) {
      for (const Power power : term.monomial) variables.insert(power.variable);
      base_bits = std::max(base_bits, Bits(term.coefficient));
    }
    const std::int64_t base_degree = TotalDegree(factor.base);
    const auto base_size = static_cast<double>(factor.base.size());
    double picks = size;
    for (std::int64_t k = 1; k <= factor.exponent; ++k) {
      degree += base_degree;
      bits += static_cast<double>(base_bits);
      const std::size_t width = std::min<std::size_t>(variables.size(), degree);
      steps += size * base_size * (StepsForTerm(width) + 2 * StepsForNumber(bits));
      picks *= (base_size + static_cast<double>(k - 1)) / static_cast<double>(k);
      size = std::min(picks, CountMonomials(std::ssize(variables), degree));
      Enforce(kTerms, size, start_);
    }
  }
  budget_.Require(steps, start_);
}

Terms Product::Multiply(const Terms& a, const Terms& b) const {
  Sum sum(budget_);
  for (const Term& s : a) {
    for (const Term& t : b) {
      Term term{Times(s.monomial, t.monomial), s.coefficient * t.coefficient};
      const std::int64_t bits =
          std::max({Bits(s.coefficient), Bits(t.coefficient), Bits(term.coefficient)});
      budget_.SpendOnNumber(static_cast<double>(bits), start_);
      sum.Add(std::move(term), start_);
    }
  }
  return std::move(sum).Finish();
}

}  // namespace rurcert::input
