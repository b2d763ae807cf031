// Lifts a group of roots with one deflation sequence until it gives an exact RUR.
//
// That needs all conjugates over Q. A group that shows no sign of having them is helped in three
// ways: single points are recognised from their digits, the tracker supplies more roots, and each
// point is left out in turn.
#ifndef RURCERT_PRODUCER_PIPELINE_CLOSURE_H_
#define RURCERT_PRODUCER_PIPELINE_CLOSURE_H_

#include <string>
#include <vector>

#include "producer/pipeline/ledger.h"
#include "producer/pipeline/search.h"

namespace rurcert {

struct Group {
  std::vector<std::size_t> nullities;
  std::vector<Finding> members;  // Distinct, and one of each conjugate pair.
  bool from_search = false;      // So probably whole.
};

// Adds what it proves to the ledger. A member that turns out to be no such root changes its kind,
// and new members may be appended. Returns why the remaining members, if any, are not proved.
[[nodiscard]] std::string CloseGroup(Job& job, Group& group, Search& search, Ledger& ledger);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PIPELINE_CLOSURE_H_
