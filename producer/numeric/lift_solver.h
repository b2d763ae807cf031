// The linear systems of the Lifter, solved by iterative refinement around a short inverse.
//
// The inverse has a few dozen bits, or a few hundred for long lifts. A solution of many bits comes
// in two halves, recursively, so the Jacobian only ever multiplies vectors: n^2 long products, not
// n^3. All sizes are logarithms to base 2 in the units of a LiftScales.
#ifndef RURCERT_PRODUCER_NUMERIC_LIFT_SOLVER_H_
#define RURCERT_PRODUCER_NUMERIC_LIFT_SOLVER_H_

#include <complex>
#include <cstdint>
#include <optional>
#include <vector>

#include "producer/numeric/lift_system.h"

namespace rurcert {

class LiftSolver {
 public:
  static constexpr std::int64_t kDoubleBits = 53;

  // Inverts a Jacobian that is known to `bits`, in doubles if that is kDoubleBits. Nothing if it is
  // too near to a singular one for that.
  [[nodiscard]] static std::optional<LiftSolver> Make(const FixedVector& jacobian,
                                                      LiftScales scales, std::int64_t bits,
                                                      LiftWorkspace& work);

  [[nodiscard]] const LiftScales& scales() const { return scales_; }
  // Above the size of the inverse, and not negative.
  [[nodiscard]] std::int64_t condition() const { return condition_; }
  // About the bits that one use of the inverse takes off a residual. Only speed depends on it.
  [[nodiscard]] std::int64_t gain() const { return gain_; }
  // Notes that the point has moved by 2^size since the inversion.
  void Moved(std::int64_t size);

  // Doubles the gain by a step of Newton's method on the inverse, which costs 2n uses of it.
  void Sharpen(const FixedVector& jacobian);

  // The inverse times r.
  [[nodiscard]] FixedVector Estimate(const FixedVector& r) const;

  struct Solution {
    FixedVector x;
    std::int64_t residual;
  };
  // Aims at a residual of 2^floor. Unless asked to `verify`, it takes the last refinement on trust.
  [[nodiscard]] Solution Solve(const FixedVector& jacobian, FixedVector r, std::int64_t floor,
                               bool verify) const;

 private:
  LiftSolver(LiftScales scales, LiftWorkspace& work);
  [[nodiscard]] FixedVector EstimateInDoubles(const FixedVector& r, std::int64_t size) const;

  LiftScales scales_;
  LiftWorkspace* work_;
  std::size_t n_;
  std::int64_t guard_;  // Covers the errors of a sum along a row, and the size of the Jacobian.
  std::int64_t condition_ = 0;
  std::int64_t gain_ = 0;
  std::vector<std::complex<double>> rough_;  // The inverse in scaled units, or
  FixedVector sharp_;                        // in the system's own.
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_NUMERIC_LIFT_SOLVER_H_
