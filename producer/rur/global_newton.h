// Global Newton iteration (section 2.4 of the paper): it lifts the RUR's coefficients, not its
// roots.
#ifndef RURCERT_PRODUCER_RUR_GLOBAL_NEWTON_H_
#define RURCERT_PRODUCER_RUR_GLOBAL_NEWTON_H_

#include <cstdint>
#include <optional>

#include "producer/rur/reconstruct.h"

namespace rurcert {

// Interpolates `start`, whose points are regular roots of the square system, and then doubles the
// precision of the polynomials until their reconstruction is an RUR of roots of that system.
// Nothing if `max_bits` or the time limit comes first, or if the iteration does not converge.
[[nodiscard]] std::optional<Rur> LiftGlobally(const System& square, const Form& form,
                                              const RootSet& start, std::int64_t max_bits,
                                              const Context& context);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_RUR_GLOBAL_NEWTON_H_
