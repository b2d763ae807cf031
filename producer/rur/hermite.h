// Counts real roots exactly, by the signatures of Hermite matrices.
#ifndef RURCERT_PRODUCER_RUR_HERMITE_H_
#define RURCERT_PRODUCER_RUR_HERMITE_H_

#include <cstddef>
#include <vector>

#include "producer/rur/rur.h"

namespace rurcert {

// The number of real points of the RUR at Euclidean distance less than `radius` from `center`.
[[nodiscard]] std::size_t CountRealRootsInBall(const Rur& rur, const std::vector<Rational>& center,
                                               const Rational& radius);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_RUR_HERMITE_H_
