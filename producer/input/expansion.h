// Expands sums, products and powers within the limits. Polynomial's own operators cannot be used,
// as they finish whatever it costs. A product is sized up before any of it is computed, so that a
// hopeless one is refused at once, and every operation is then paid for as it is done.
#ifndef RURCERT_PRODUCER_INPUT_EXPANSION_H_
#define RURCERT_PRODUCER_INPUT_EXPANSION_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "producer/algebra/polynomial.h"
#include "producer/input/cursor.h"
#include "producer/input/limits.h"

namespace rurcert::input {

// With distinct monomials and no zero coefficient, in any order.
using Terms = std::vector<Term>;

[[nodiscard]] Terms Constant(Rational value);
// Nothing if a variable occurs.
[[nodiscard]] std::optional<Rational> ConstantValue(const Terms& terms);

class Sum {
 public:
  explicit Sum(Budget& budget) : budget_(budget) {}

  void Add(Term term, const Cursor& at);
  [[nodiscard]] Terms Finish() &&;

 private:
  // The slot that holds the monomial, or the empty one where it belongs.
  std::uint32_t& FindSlot(const Monomial& monomial);

  Budget& budget_;
  Terms terms_;                       // In order of arrival; some may have cancelled.
  std::vector<std::uint32_t> slots_;  // A hash table of 1 + an index into terms_, or 0.
};

class Product {
 public:
  Product(Budget& budget, const Cursor& start) : budget_(budget), start_(start) {}

  [[nodiscard]] bool is_zero() const { return coefficient_.is_zero(); }

  void Negate();
  void MultiplyByNumber(Rational factor);
  // The exponents are not negative.
  void MultiplyByVariable(std::uint32_t variable, std::int64_t exponent);
  void MultiplyByTerms(Terms base, std::int64_t exponent);

  void AddTo(Sum& sum) &&;

 private:
  struct Factor {
    Terms base;  // Two or more.
    std::int64_t exponent;
  };

  void RaiseDegree(std::int64_t degree, std::int64_t exponent);
  void RefuseIfHopeless() const;
  [[nodiscard]] Terms Multiply(const Terms& a, const Terms& b) const;

  Budget& budget_;
  Cursor start_;
  Rational coefficient_ = 1;
  std::vector<Power> powers_;  // In any order, with repeats.
  std::vector<Factor> factors_;
  std::int64_t degree_ = 0;
};

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_EXPANSION_H_
