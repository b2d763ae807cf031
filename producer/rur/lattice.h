// Lattice reduction that looks for exact relations among approximate numbers.
#ifndef RURCERT_PRODUCER_RUR_LATTICE_H_
#define RURCERT_PRODUCER_RUR_LATTICE_H_

#include <cstddef>
#include <cstdint>

#include "producer/algebra/polynomial.h"

namespace rurcert {

// The rows of `basis` are independent. The first `exact` entries of a lattice vector are its
// weights, and the others its residuals. It is a relation if each residual is at most twice the sum
// of the weights' sizes, which is what errors of two units in the basis can explain.
//
// Returns independent relations, weights only, or none. The search never sees the residuals' last
// `held_back` bits, so a vector that is short by chance is not taken for one.
[[nodiscard]] IntegerMatrix FindRelations(IntegerMatrix basis, std::size_t exact,
                                          std::int64_t held_back);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_RUR_LATTICE_H_
