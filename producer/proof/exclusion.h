// Proofs that a ball holds no root: conditions 6b and 6c.
#ifndef RURCERT_PRODUCER_PROOF_EXCLUSION_H_
#define RURCERT_PRODUCER_PROOF_EXCLUSION_H_

#include <optional>
#include <vector>

#include "format/certificate.h"
#include "producer/numeric/classify.h"
#include "producer/proof/bound.h"

namespace rurcert {

class Excluder {
 public:
  explicit Excluder(const System& system);

  // Weights that exclude the ball: one equation, a row of the inverse Jacobian, which is about the
  // distance to a root, or a combination whose gradient vanishes.
  [[nodiscard]] std::optional<VectorText> FindWeights(const ExactPoint& point,
                                                      const Bound& radius) const;

 private:
  Evaluator values_;
  Evaluator jacobian_;
  Evaluator curvatures_;  // The sum of all second derivatives of each equation's majorant.
};

// For a Finding of that kind. Nothing if lifting fails.
[[nodiscard]] std::optional<Certificate::Outsider> ProveOutsider(const SquareSystem& square,
                                                                 const Finding& outsider);

// Whether the outsider is the only root of the square system within `radius` of the point.
[[nodiscard]] bool IsAloneInBall(const Certificate::Outsider& outsider, const ExactPoint& point,
                                 const Bound& radius);

[[nodiscard]] std::vector<IntegersText> ToText(const IntegerMatrix& matrix);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PROOF_EXCLUSION_H_
