#include "producer/pipeline/explain.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "producer/proof/bound.h"

namespace rurcert {
namespace {

constexpr std::size_t kLongDecimal = 5;  // Significant digits.
constexpr double kLastDigitSlack = 12;   // Bits.

struct Decimal {
  std::size_t equation = 0;
  std::string text;
  std::size_t digits = 0;
};

std::vector<Decimal> LongDecimals(const System& system) {
  std::vector<Decimal> decimals;
  for (std::size_t i = 0; i < system.equations.size(); ++i) {
    for (const auto& [monomial, c] : system.equations[i].terms()) {
      if (c.denominator() == 1) continue;
      const std::string text = (c.sign() < 0 ? -c : c).ToDecimal();
      std::string digits = text.substr(0, text.find('e'));
      std::erase(digits, '.');
      digits.erase(0, digits.find_first_not_of('0'));
      if (text.find('/') == std::string::npos && digits.size() >= kLongDecimal) {
        decimals.push_back(
            {i, text.size() > 24 ? text.substr(0, 16) + "..." : text, digits.size()});
      }
    }
  }
  return decimals;
}

}  // namespace

void ExplainSystem(Job& job) {
  const System& system = job.system;
  std::vector<bool> used(system.variables.size());
  for (const Polynomial& f : system.equations) {
    for (const Term& term : f.terms()) {
      for (const Power& power : term.monomial) used[power.variable] = true;
    }
  }
  std::string unused;
  for (std::size_t j = 0; j < used.size(); ++j) {
    if (!used[j]) (unused += unused.empty() ? "" : ", ") += system.variables[j];
  }
  if (!unused.empty()) job.Note("No equation involves " + unused + ", so no root is isolated.");

  if (const auto zeros = std::ranges::count_if(system.equations, &Polynomial::is_zero); zeros > 0) {
    job.Note(std::to_string(zeros) + (zeros == 1 ? " equation is" : " equations are") +
             " 0 = 0, which every point satisfies.");
  }
  if (job.classifier.combination() && job.classifier.square() == nullptr) {
    job.Note(
        "The equations contradict each other: a linear combination of them is a non-zero "
        "constant.");
  }
}

void ExplainNearMisses(Job& job, const std::vector<const Finding*>& outsiders) {
  if (outsiders.empty()) return;
  const std::vector<Decimal> decimals = LongDecimals(job.system);
  if (decimals.empty()) return;
  const Evaluator equations(Compile(job.system.equations, job.system.variables.size()));
  double miss = 0;  // The least, over the outsiders, of the residual relative to the terms.
  for (const Finding* outsider : outsiders) {
    std::vector<double> sizes;
    for (const Complex& x : outsider->at.z) sizes.push_back(std::max(x.Log2(), 0.0));
    const std::size_t i = outsider->equation;
    miss = std::min(miss, equations(outsider->at.z)[i].Log2() - equations.Log2Majorants(sizes)[i]);
  }
  const auto gap = [&](const Decimal& d) { return std::abs(miss + d.digits * kBitsPerDigit); };
  const Decimal suspect = std::ranges::min(decimals, {}, gap);
  if (gap(suspect) > kLastDigitSlack) return;
  job.Note("A point misses the system by only about " + RoundUp(miss, 1).text +
           ", the last digit of " + suspect.text + " in equation " +
           std::to_string(suspect.equation + 1) +
           ". If that decimal is a rounded constant, give it exactly: as a fraction, or as a new "
           "variable with its minimal polynomial.");
}

}  // namespace rurcert
