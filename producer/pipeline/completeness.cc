#include "producer/pipeline/completeness.h"

#include <algorithm>

#include "producer/numeric/series.h"
#include "producer/pipeline/point_index.h"
#include "producer/proof/exclusion.h"

namespace rurcert {
namespace {

// The Macaulay matrix of condition 8b is in all variables; a checker should not need raised limits.
constexpr double kMostColumns = 3000;

// A combination that is not square() is a constant.
Integer BezoutNumber(const Classifier& classifier) {
  const SquareSystem* square = classifier.square();
  if (square == nullptr) return 0;
  Integer product = 1;
  for (const Polynomial& f : square->system().equations) product *= f.degree();
  return product;
}

}  // namespace

std::optional<Certificate::Completeness> ProveComplete(
    const Job& job, const Certificate& certificate, const std::vector<const Finding*>& outsiders) {
  const std::optional<IntegerMatrix>& combination = job.classifier.combination();
  if (!combination) return std::nullopt;
  std::int64_t count = 0;
  for (const Certificate::Root& root : certificate.roots) {
    if (!root.multiplicity) return std::nullopt;
    count += static_cast<std::int64_t>(*root.multiplicity);
  }
  const auto too_large = [&](const Certificate::Component& c) {
    return c.dual && CountMonomials(certificate.variables.size(), c.dual->order + 1) > kMostColumns;
  };
  if (!job.classifier.is_square() && std::ranges::any_of(certificate.components, too_large)) {
    return std::nullopt;
  }

  PointIndex seen;
  std::vector<const Finding*> distinct;
  for (const Finding* outsider : outsiders) {
    if (!outsider->rows.empty() || seen.Find(outsider->at)) continue;
    seen.Add(outsider->at);
    distinct.push_back(outsider);
    count += IsReal(outsider->at.z) ? 1 : 2;
  }
  if (BezoutNumber(job.classifier) != count) return std::nullopt;

  std::vector<std::optional<Certificate::Outsider>> proofs(distinct.size());
  job.context.ForEach(distinct.size(), [&](std::size_t i) {
    proofs[i] = ProveOutsider(*job.classifier.square(), *distinct[i]);
  });
  Certificate::Completeness completeness{ToText(*combination), {}};
  for (std::size_t i = 0; i < proofs.size(); ++i) {
    std::optional<Certificate::Outsider>& proof = proofs[i];
    if (!proof) return std::nullopt;
    completeness.outsiders.push_back(*proof);
    if (IsReal(distinct[i]->at.z)) continue;
    proof->center = Conjugate(proof->center);
    completeness.outsiders.push_back(*proof);
  }
  return completeness;
}

}  // namespace rurcert
