// Polynomials compiled for evaluation, with each monomial computed once, by one product.
#ifndef RURCERT_PRODUCER_ALGEBRA_PROGRAM_H_
#define RURCERT_PRODUCER_ALGEBRA_PROGRAM_H_

#include <cstddef>
#include <vector>

#include "producer/algebra/polynomial.h"

namespace rurcert {

// Slot 0 holds 1, slots 1 to n hold the variables, and each further slot a product of earlier ones.
struct Program {
  struct Product {
    std::size_t left = 0;
    std::size_t right = 0;
  };
  struct Summand {
    std::size_t slot = 0;
    Rational coefficient;
  };

  std::size_t variables = 0;
  std::vector<Product> products;
  std::vector<std::vector<Summand>> outputs;  // One sum for each polynomial.
};

[[nodiscard]] Program Compile(const std::vector<Polynomial>& polynomials, std::size_t variables);
// Output i * n + j is the derivative of equation i by variable j.
[[nodiscard]] Program CompileJacobian(const System& system);

// The values of all slots at x, in any ring.
template <class T>
[[nodiscard]] std::vector<T> EvaluateSlots(const Program& program, const std::vector<T>& x,
                                           const T& one) {
  std::vector<T> slots;
  slots.reserve(1 + x.size() + program.products.size());
  slots.push_back(one);
  slots.insert(slots.end(), x.begin(), x.end());
  for (const Program::Product& p : program.products)
    slots.push_back(slots[p.left] * slots[p.right]);
  return slots;
}

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_ALGEBRA_PROGRAM_H_
