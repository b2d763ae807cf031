// Follows paths to their ends at one precision.
#ifndef RURCERT_PRODUCER_NUMERIC_HOMOTOPY_PATH_H_
#define RURCERT_PRODUCER_NUMERIC_HOMOTOPY_PATH_H_

#include <complex>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "producer/algebra/real.h"
#include "producer/numeric/homotopy/homotopy.h"
#include "producer/numeric/homotopy/solver.h"
#include "producer/numeric/homotopy/stepper.h"
#include "producer/runtime/context.h"

namespace rurcert::homotopy {

struct Effort {
  std::int64_t bits = kDoubleBits;
  int care = 0;        // More gives shorter steps.
  double horizon = 0;  // A diverging path is followed until it cannot end within 2^horizon.
  Instructions instructions = BestInstructions();
};

// Where a path was at one of the values of s at which all paths stop.
struct Mark {
  std::int64_t stop = 0;
  std::complex<double> signature;
  double error = 0;
};

struct Outcome {
  Endpoint::Kind kind = Endpoint::Kind::kFailed;
  Vector y;          // For a finite end, in affine coordinates.
  double error = 0;  // log2, in each coordinate relative to max(1, |y_j|).
  // For a singular end, its cluster's roots differ in the equations by less than 2^-assurance. An
  // infinite one is beyond 2^assurance. Both are estimates.
  double assurance = 0;
  double depth = 0;  // -log2 t where the path was left.
  std::int64_t bits = 0;
  std::vector<Mark> marks;  // The last few.

  void Transfer(Wire& wire) { wire(kind, y, error, assurance, depth, bits, marks); }
};

// A path's outcome does not depend on the other paths. Those that run out of time have failed.
[[nodiscard]] std::vector<Outcome> Track(const Homotopy& homotopy,
                                         std::span<const std::size_t> paths, const Effort& effort,
                                         const Context& context);

}  // namespace rurcert::homotopy

#endif  // RURCERT_PRODUCER_NUMERIC_HOMOTOPY_PATH_H_
