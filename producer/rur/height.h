// The a priori bound that ends lifting (section 2.6 of the paper).
#ifndef RURCERT_PRODUCER_RUR_HEIGHT_H_
#define RURCERT_PRODUCER_RUR_HEIGHT_H_

#include <cstddef>

#include "producer/rur/rur.h"

namespace rurcert {

// An accuracy in bits at which Reconstruct must have succeeded, if the `degree` isolated roots of
// the system that it was given form a set over Q. May be infinite.
[[nodiscard]] double APrioriBits(const System& system, const Form& form, std::size_t degree);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_RUR_HEIGHT_H_
