// Rule 8: whether the roots and the outsiders that are known add up to the Bezout number.
#ifndef RURCERT_PRODUCER_PIPELINE_COMPLETENESS_H_
#define RURCERT_PRODUCER_PIPELINE_COMPLETENESS_H_

#include <optional>
#include <vector>

#include "producer/pipeline/job.h"

namespace rurcert {

// `outsiders` may repeat points, and lack conjugates.
[[nodiscard]] std::optional<Certificate::Completeness> ProveComplete(
    const Job& job, const Certificate& certificate, const std::vector<const Finding*>& outsiders);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PIPELINE_COMPLETENESS_H_
