// Newton's method on a square system, from a rough point to a root that is clearly regular.
//
// The bound on gamma of rule 4 decides when that is so. Its condition number also sets the working
// precision, and says when doubles are good enough for the Jacobian.
#ifndef RURCERT_PRODUCER_NUMERIC_NEWTON_H_
#define RURCERT_PRODUCER_NUMERIC_NEWTON_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "producer/numeric/evaluator.h"
#include "producer/numeric/lift.h"
#include "producer/numeric/matrix.h"

namespace rurcert {

struct RegularRoot {
  Approximation at;      // Well within 1/gamma of the root. Exactly real if the root is real.
  double log_gamma = 0;  // The left side of condition 4b there.
};

struct NewtonEffort {
  int slow_steps = 0;              // Steps that may fail to converge quadratically.
  std::int64_t max_precision = 0;  // For the Jacobian. Past it, the Jacobian counts as singular.
};

struct NewtonRun {
  std::optional<RegularRoot> root;
  Vector last;  // Without a root: the iterate whose step was shortest.
};

class SquareSystem {
 public:
  explicit SquareSystem(const System& square);

  [[nodiscard]] const System& system() const { return system_; }
  [[nodiscard]] NewtonRun Converge(Vector z, const NewtonEffort& effort) const;
  // See Lifter::Lift.
  [[nodiscard]] std::optional<Approximation> Lift(const Approximation& start,
                                                  std::int64_t bits) const;

 private:
  struct Step;
  template <class T>
  [[nodiscard]] std::optional<Step> Solve(Matrix<T> jacobian, const Vector& z, double bits) const;
  [[nodiscard]] Matrix<std::complex<double>> JacobianInDoubles(const Vector& z) const;
  [[nodiscard]] std::optional<Step> Linearise(const Vector& z, std::int64_t& precision,
                                              std::int64_t max_precision) const;
  [[nodiscard]] std::optional<RegularRoot> Polish(const Approximation& at, double log_gamma) const;

  System system_;  // With coprime integer coefficients.
  Evaluator values_;
  Evaluator jacobian_;
  Lifter lifter_;
  std::vector<double> degrees_;
  std::vector<double> log_norms_;         // Bombieri-Weyl.
  std::vector<std::int64_t> row_shifts_;  // Row i of a Jacobian is divided by 2^row_shifts_[i].
  std::vector<std::vector<double>> jacobian_coefficients_;
};

// Clears the imaginary parts if they are all within the point's accuracy.
void SnapToReal(Approximation& point);
[[nodiscard]] bool IsReal(const Vector& z);

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_NUMERIC_NEWTON_H_
