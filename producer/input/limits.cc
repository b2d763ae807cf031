#include "producer/input/limits.h"

#include <algorithm>
#include <string>

namespace rurcert::input {
namespace {

constexpr double kFreeSteps = 1e7;
// Enough for the largest fractions written out in full, so that expanded text is always read.
constexpr double kStepsPerByte = 4;

[[noreturn]] void FailOverLimit(const Limit& limit, const Cursor& at) {
  at.Fail("over the limit of " + std::to_string(limit.value) + " " + std::string(limit.what),
          Error::Kind::kOverLimit);
}

}  // namespace

void Enforce(const Limit& limit, double value, const Cursor& at) {
  if (value > static_cast<double>(limit.value)) FailOverLimit(limit, at);
}

std::int64_t Bits(const Rational& number) {
  return std::max(number.numerator().bit_length(), number.denominator().bit_length());
}

double StepsForNumber(double bits) {
  // Lowest terms cost a gcd, which is about quadratic at these sizes.
  const double words = bits / 64;
  return words / 8 + words * words / 512;
}

double StepsForTerm(std::size_t variables) { return 1 + static_cast<double>(variables) / 16; }

Budget::Budget(std::size_t bytes)
    : allowance_(kFreeSteps + kStepsPerByte * static_cast<double>(bytes)) {}

void Budget::Require(double steps, const Cursor& at) const {
  if (spent_ + steps <= allowance_) return;
  FailOverLimit({static_cast<std::int64_t>(allowance_), "steps to expand products and powers"}, at);
}

void Budget::Spend(double steps, const Cursor& at) {
  Require(steps, at);
  spent_ += steps;
}

void Budget::SpendOnNumber(double bits, const Cursor& at) {
  Enforce(kNumberBits, bits, at);
  Spend(StepsForNumber(bits), at);
}

}  // namespace rurcert::input
