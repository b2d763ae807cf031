// Enclosures of roots, with the alpha bounds of rules 3 and 4.
//
// A centre is a far more accurate root, rounded. So beta is known from the rounding and gamma from
// sizes alone, and nothing is evaluated here that the checker will evaluate again.
#ifndef RURCERT_PRODUCER_PROOF_ALPHA_H_
#define RURCERT_PRODUCER_PROOF_ALPHA_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "format/certificate.h"
#include "producer/numeric/newton.h"
#include "producer/rur/reconstruct.h"

namespace rurcert {

// Rule 4, for a centre with at least `places` decimal places. Nothing if lifting fails.
[[nodiscard]] std::optional<Certificate::Root> EncloseRegularRoot(const SquareSystem& square,
                                                                  const RegularRoot& root,
                                                                  std::int64_t places);

// Rule 3, for the real roots and then one of each pair. Root i gets places[i] decimal places. The
// component's number and the multiplicity are left for the caller.
[[nodiscard]] std::vector<Certificate::Root> EncloseRoots(const Rur& rur, const RootSet& roots,
                                                          const std::vector<std::int64_t>& places,
                                                          const Context& context);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PROOF_ALPHA_H_
