#include "producer/cli/tally.h"

#include <map>
#include <utility>

#include "producer/cli/text.h"

namespace rurcert::cli {
namespace {

void CountRoots(const Certificate& certificate, Tally& tally) {
  std::map<std::pair<std::vector<std::size_t>, std::optional<std::size_t>>, Tally::Kind> kinds;
  for (const Certificate::Root& root : certificate.roots) {
    const std::vector<std::size_t> nullities = Nullities(certificate, root);
    const bool singular = nullities.front() > 0;
    const std::optional<std::size_t> multiplicity = singular ? root.multiplicity : 1;
    Tally::Kind& kind = kinds[{nullities, multiplicity}];
    kind = {nullities, multiplicity, kind.roots + 1, kind.real + root.real};
    tally.real_roots += root.real;
    tally.singular_roots += singular;
  }
  for (const auto& entry : kinds) tally.kinds.push_back(entry.second);
}

void CountPoints(const Certificate& certificate, Tally& tally) {
  std::map<std::string, std::size_t> place_of_reason;
  for (std::size_t i = 0; i < certificate.points.size(); ++i) {
    const Certificate::Point& point = certificate.points[i];
    if (point.verdict == Certificate::Verdict::kRoot) {
      tally.near_roots.push_back(i);
    } else if (point.verdict == Certificate::Verdict::kNotARoot) {
      tally.not_roots.push_back(i);
    } else {
      tally.undecided.push_back(i);
      const auto [place, is_new] = place_of_reason.emplace(point.reason, tally.reasons.size());
      if (is_new) tally.reasons.push_back({point.reason, {}});
      tally.reasons[place->second].points.push_back(i);
    }
  }
}

}  // namespace

Tally TallyOf(const Certificate& certificate) {
  Tally tally;
  CountRoots(certificate, tally);
  CountPoints(certificate, tally);
  return tally;
}

std::vector<std::size_t> Nullities(const Certificate& certificate, const Certificate::Root& root) {
  if (!root.component) return {0};
  return certificate.components[*root.component].nullities;
}

std::string DescribeKind(const std::vector<std::size_t>& nullities,
                         std::optional<std::size_t> multiplicity) {
  if (nullities.front() == 0) return "regular";
  return "singular, " +
         (multiplicity ? "multiplicity " + std::to_string(*multiplicity) : "not proved isolated") +
         ", deflation sequence (" + Join(nullities) + ")";
}

}  // namespace rurcert::cli
