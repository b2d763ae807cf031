// Turns the roots that candidates have found into entries of the ledger.
#ifndef RURCERT_PRODUCER_PIPELINE_PROVE_H_
#define RURCERT_PRODUCER_PIPELINE_PROVE_H_

#include <vector>

#include "producer/pipeline/ledger.h"
#include "producer/pipeline/search.h"

namespace rurcert {

// Afterwards each candidate that had found a root has it in the ledger, has an obstacle, or has had
// its finding withdrawn.
void Prove(Job& job, std::vector<Candidate>& candidates, Search& search, Ledger& ledger);

// Runs the search and proves all that it finds.
void Solve(Job& job, Search& search, Ledger& ledger);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PIPELINE_PROVE_H_
