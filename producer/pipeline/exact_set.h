// Ways from approximate roots to an exact RUR that passes the test of rule 1 modulo a prime.
#ifndef RURCERT_PRODUCER_PIPELINE_EXACT_SET_H_
#define RURCERT_PRODUCER_PIPELINE_EXACT_SET_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "producer/pipeline/job.h"
#include "producer/rur/reconstruct.h"

namespace rurcert {

// An exact RUR with approximations of all its points.
struct ExactSet {
  Rur rur;
  RootSet roots;
};

// The points of `part`, which is the RUR of some of the set's points, with the same form.
[[nodiscard]] ExactSet Subset(const ExactSet& set, Rur part);

struct Attempt {
  std::optional<ExactSet> set;  // Of all the roots, or of all but the outsiders.
  Form form;                    // Empty if none separates them yet.
  std::int64_t next_bits = 0;
  bool looks_rational = false;
  bool has_outsiders = false;  // The RUR is exact for the square system, but not for the whole.
};

// Throws an Error if the user's form does not separate the roots. `known`, unless it is empty, is
// the form of an earlier attempt on the same roots.
[[nodiscard]] Attempt AttemptExactSet(const Job& job, RootSet roots, const Form& known = {});

// For the members that the first one's pivots make regular.
[[nodiscard]] std::optional<ExactSet> ExactSetByGlobalNewton(const Job& job,
                                                             const std::vector<Finding>& members,
                                                             std::int64_t max_bits);

// The same points with the user's form, if there is one.
[[nodiscard]] ExactSet WithChosenForm(const Job& job, ExactSet set);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PIPELINE_EXACT_SET_H_
