// Notes that tell the user why a result may not be the one that they expected.
#ifndef RURCERT_PRODUCER_PIPELINE_EXPLAIN_H_
#define RURCERT_PRODUCER_PIPELINE_EXPLAIN_H_

#include <vector>

#include "producer/pipeline/job.h"

namespace rurcert {

// Zero equations, unused variables, and equations that contradict each other.
void ExplainSystem(Job& job);

// Says so if an outsider misses the system by about the last digit of a long decimal in it.
void ExplainNearMisses(Job& job, const std::vector<const Finding*>& outsiders);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PIPELINE_EXPLAIN_H_
