#include "producer/pipeline/prove.h"

#include <cmath>
#include <map>
#include <utility>

#include "producer/pipeline/closure.h"

namespace rurcert {
namespace {

// A group, and the candidates that wait for it. Repeated points share a member.
struct Pending {
  Group group;
  PointIndex members;
  std::vector<std::pair<Candidate*, PointIndex::Match>> waiting;

  void Add(Candidate& candidate) {
    std::optional<PointIndex::Match> match = members.Find(candidate.finding.at);
    if (!match) {
      match = {members.Add(candidate.finding.at), false};
      group.members.push_back(candidate.finding);
    }
    waiting.emplace_back(&candidate, *match);
  }
};

}  // namespace

void Prove(Job& job, std::vector<Candidate>& candidates, Search& search, Ledger& ledger) {
  const bool alpha_suffices = job.classifier.is_square() && !job.options.rur;
  std::map<std::vector<std::size_t>, Pending> groups;
  for (Candidate& candidate : candidates) {
    const Finding& finding = candidate.finding;
    if (finding.kind != Finding::Kind::kRoot || !candidate.obstacle.empty()) continue;
    if (ledger.index().Find(finding.at)) continue;
    if (finding.deflated() || !alpha_suffices) {
      groups[finding.Nullities()].Add(candidate);
    } else if (job.Allows(std::llround(finding.log_gamma))) {
      ledger.AddRegular(finding);
    } else {
      candidate.obstacle = kOutOfBits;
    }
  }

  for (auto& [nullities, pending] : groups) {
    pending.group.nullities = nullities;
    pending.group.from_search = &candidates == &search.candidates();
    const std::string obstacle = CloseGroup(job, pending.group, search, ledger);
    for (const auto& [candidate, match] : pending.waiting) {
      const Finding& member = pending.group.members[match.entry];
      if (member.kind != Finding::Kind::kRoot) {
        candidate->finding = member;
        if (match.conjugate) candidate->finding.at.z = Conjugate(member.at.z);
      } else if (!obstacle.empty() && !ledger.index().Find(member.at)) {
        candidate->obstacle = obstacle;
      }
    }
  }
}

void Solve(Job& job, Search& search, Ledger& ledger) {
  do {
    Prove(job, search.Run(), search, ledger);
  } while (search.Revisit(ledger));
}

}  // namespace rurcert
