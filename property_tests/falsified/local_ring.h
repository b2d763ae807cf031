// Multiplicities and deflation sequences from their definitions, at a point modulo a prime.
//
// The prime is none of the checker's, and nothing here reads a witness. Every planted root has its
// coordinates in Q(i, sqrt 2, sqrt 3, sqrt 5), and so in the field.
#ifndef RURCERT_PROPERTY_TESTS_FALSIFIED_LOCAL_RING_H_
#define RURCERT_PROPERTY_TESTS_FALSIFIED_LOCAL_RING_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "format/certificate.h"
#include "producer/algebra/polynomial.h"

namespace rurcert {

using ModularPoint = std::vector<std::uint64_t>;

// Those of the component's points that lie in the field. q is square-free.
[[nodiscard]] std::vector<ModularPoint> ModularPoints(const Certificate::Component& component);

// The system has at most 6 variables, and vanishes at the point.
[[nodiscard]] bool HasMultiplicity(const System& system, const ModularPoint& point,
                                   std::size_t multiplicity);
[[nodiscard]] std::vector<std::size_t> FirstNullities(const System& system,
                                                      const ModularPoint& point, std::size_t count);

}  // namespace rurcert

#endif  // RURCERT_PROPERTY_TESTS_FALSIFIED_LOCAL_RING_H_
