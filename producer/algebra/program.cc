// Monomials are built in increasing order of degree, each from two that exist already where a cheap
// search finds such a pair, and otherwise by splitting it.
#include "producer/algebra/program.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

namespace rurcert {
namespace {

class Builder {
 public:
  explicit Builder(Program& program) : program_(program) {
    slots_[{}] = 0;
    for (std::uint32_t j = 0; j < program.variables; ++j) slots_[{Power{j, 1}}] = j + 1;
  }

  std::size_t Slot(const Monomial& monomial) {
    if (const auto found = slots_.find(monomial); found != slots_.end()) return found->second;
    const auto [left, right] = Factors(monomial);
    const Program::Product product{Slot(left), Slot(right)};
    program_.products.push_back(product);
    return slots_[monomial] = program_.variables + program_.products.size();
  }

 private:
  using Pair = std::pair<Monomial, Monomial>;

  // Splits off `exponent` of the monomial's i-th variable.
  static Pair Split(Monomial monomial, std::size_t i, std::uint32_t exponent) {
    const Power taken{monomial[i].variable, exponent};
    if ((monomial[i].exponent -= exponent) == 0) monomial.erase(monomial.begin() + i);
    return {std::move(monomial), Monomial{taken}};
  }

  [[nodiscard]] std::optional<Pair> KnownFactors(const Monomial& monomial) const {
    for (std::size_t i = monomial.size(); i-- > 0;) {
      for (const std::uint32_t exponent : {1U, monomial[i].exponent}) {
        Pair pair = Split(monomial, i, exponent);
        if (slots_.contains(pair.first) && slots_.contains(pair.second)) return pair;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Pair Factors(const Monomial& monomial) const {
    if (std::optional<Pair> known = KnownFactors(monomial)) return *std::move(known);
    const std::uint32_t last = monomial.back().exponent;
    if (monomial.size() == 1) return Split(monomial, 0, last % 2 == 0 ? last / 2 : 1);
    // Halves are shared more often than prefixes, and keep the recursion shallow.
    const auto middle = monomial.begin() + (monomial.size() + 1) / 2;
    return {Monomial(monomial.begin(), middle), Monomial(middle, monomial.end())};
  }

  Program& program_;
  std::map<Monomial, std::size_t> slots_;
};

}  // namespace

Program Compile(const std::vector<Polynomial>& polynomials, std::size_t variables) {
  Program program;
  program.variables = variables;
  Builder builder(program);
  std::vector<const Monomial*> monomials;
  for (const Polynomial& polynomial : polynomials)
    for (const Term& term : polynomial.terms()) monomials.push_back(&term.monomial);
  std::stable_sort(monomials.begin(), monomials.end(),
                   [](const Monomial* a, const Monomial* b) { return Degree(*a) < Degree(*b); });
  for (const Monomial* monomial : monomials) builder.Slot(*monomial);
  for (const Polynomial& polynomial : polynomials) {
    std::vector<Program::Summand>& sum = program.outputs.emplace_back();
    for (const Term& term : polynomial.terms())
      sum.push_back({builder.Slot(term.monomial), term.coefficient});
  }
  return program;
}

Program CompileJacobian(const System& system) {
  std::vector<Polynomial> derivatives;
  for (const Polynomial& equation : system.equations)
    for (std::size_t j = 0; j < system.variables.size(); ++j)
      derivatives.push_back(equation.Derivative(j));
  return Compile(derivatives, system.variables.size());
}

}  // namespace rurcert
