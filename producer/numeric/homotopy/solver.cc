// Paths climb a ladder of precisions. One that failed always goes on to the next rung. One that
// ended at infinity or at a singular point goes on if the coefficients have enough digits to hide a
// finite root or a cluster from the rung that it is on: the least assured first, within a budget.
// Budgets count operations, not seconds, so that results can be repeated.
#include "producer/numeric/homotopy/solver.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "producer/numeric/homotopy/homotopy.h"
#include "producer/numeric/homotopy/jumps.h"
#include "producer/numeric/homotopy/path.h"
#include "producer/numeric/homotopy/presolve.h"

namespace rurcert {
namespace {

using homotopy::Effort;
using homotopy::Homotopy;
using homotopy::kDoubleBits;
using homotopy::kDoubleDoubleBits;
using homotopy::Outcome;
using Kind = Endpoint::Kind;
using Positions = std::vector<std::size_t>;

constexpr std::int64_t kMostBits = 8192;
constexpr int kMostCare = 3;

// For each rung, in products of complex doubles, of which a core does several billion a second.
constexpr double kBudgetForDoubts = 2e9;
constexpr double kBudgetForFailures = 1e12;

std::int64_t NextRung(std::int64_t bits) {
  return bits < kDoubleDoubleBits ? kDoubleDoubleBits : std::max<std::int64_t>(256, 2 * bits);
}

class Ladder {
 public:
  Ladder(const Homotopy& homotopy, const Positions& paths, double least_horizon,
         const Context& context)
      : homotopy_(homotopy),
        paths_(paths),
        context_(context),
        horizon_(std::max(least_horizon, 40 + 2 * homotopy.height)),
        outcomes_(paths.size()) {}

  std::vector<Outcome> Climb(std::int64_t first_rung) && {
    Positions all(paths_.size());
    std::iota(all.begin(), all.end(), 0);
    Run(all, first_rung, 0);
    for (std::int64_t bits = first_rung; !context_.OutOfTime();) {
      Untangle(bits);
      bits = NextRung(bits);
      const Positions climbers = Climbers(bits);
      if (climbers.empty() || bits > std::max(kMostBits, 2 * first_rung)) break;
      Run(climbers, bits, 0);
    }
    FailRepeatedRoots();
    return std::move(outcomes_);
  }

 private:
  void Run(const Positions& positions, std::int64_t bits, int care) {
    const Effort effort{.bits = bits, .care = care, .horizon = horizon_};
    const std::size_t batch =
        bits > kDoubleDoubleBits ? 1 : std::clamp<std::size_t>(positions.size() / 128 * 8, 16, 256);
    const std::size_t batches = (positions.size() + batch - 1) / batch;
    const char* const stage =
        positions.size() == paths_.size() ? "tracking paths" : "tracking paths again";
    auto results = ParallelMap(context_, stage, batches, [&](std::size_t k) {
      Positions paths;
      for (std::size_t i = k * batch; i < std::min((k + 1) * batch, positions.size()); ++i)
        paths.push_back(paths_[positions[i]]);
      return Track(homotopy_, paths, effort, context_);
    });
    for (std::size_t i = 0; i < positions.size(); ++i) {
      Outcome& fresh = results[i / batch][i % batch];
      Outcome& known = outcomes_[positions[i]];
      // A failure overturns an explanation only if the path was suspect, or has shown more of
      // itself.
      if (fresh.kind != Kind::kFailed || known.kind == Kind::kFailed || care > 0 ||
          fresh.depth > known.depth + 16)
        known = std::move(fresh);
    }
  }

  // Tracks paths that have met again, with shorter steps.
  void Untangle(std::int64_t bits) {
    for (int care = 1; care <= kMostCare; ++care) {
      Positions suspects = FindCollisions(outcomes_);
      std::erase_if(suspects, [&](std::size_t i) { return cleared_[i] >= care; });
      if (suspects.empty()) continue;
      for (const std::size_t i : suspects) cleared_[i] = care;
      Run(suspects, bits, care);
    }
    for (const std::size_t i : FindRepeatedRoots(outcomes_)) outcomes_[i].kind = Kind::kFailed;
  }

  void FailRepeatedRoots() {
    for (const std::size_t i : FindRepeatedRoots(outcomes_)) outcomes_[i].kind = Kind::kFailed;
  }

  [[nodiscard]] bool InDoubt(const Outcome& outcome) const {
    if (outcome.kind == Kind::kInfinite) return outcome.assurance < horizon_;
    return outcome.kind == Kind::kSingular && outcome.assurance < 64 + homotopy_.height;
  }

  // A path that cannot be told from one that a small coefficient turns back is not explained.
  [[nodiscard]] bool Unexplained(const Outcome& outcome) const {
    return outcome.kind == Kind::kFailed ||
           (outcome.kind == Kind::kInfinite && outcome.assurance < homotopy_.spread + 8);
  }

  [[nodiscard]] Positions Climbers(std::int64_t bits) const {
    const auto size = static_cast<double>(bits);
    const double slowdown = bits == kDoubleDoubleBits ? 15 : 4000 * (1 + size * size / 1e6);
    const double cost = homotopy_.work * slowdown * (100 + size);
    Positions failed;
    Positions doubtful;
    for (std::size_t i = 0; i < outcomes_.size(); ++i) {
      if (Unexplained(outcomes_[i])) {
        failed.push_back(i);
      } else if (InDoubt(outcomes_[i])) {
        doubtful.push_back(i);
      }
    }
    const auto afford = [&](Positions& positions, double budget) {
      if (static_cast<double>(positions.size()) > budget / cost)
        positions.resize(static_cast<std::size_t>(budget / cost));
    };
    if (bits > kDoubleDoubleBits) afford(failed, kBudgetForFailures);
    std::ranges::stable_sort(doubtful, {}, [&](std::size_t i) { return outcomes_[i].assurance; });
    afford(doubtful, kBudgetForDoubts);
    failed.insert(failed.end(), doubtful.begin(), doubtful.end());
    return failed;
  }

  const Homotopy& homotopy_;
  const Positions& paths_;
  const Context& context_;
  double horizon_;
  std::vector<Outcome> outcomes_;
  std::vector<int> cleared_ = std::vector<int>(paths_.size());  // The most care that each has had.
};

}  // namespace

struct Solver::Prepared {
  homotopy::Presolved presolved;
  std::optional<Homotopy> homotopy;  // Nothing if no variable is left.

  [[nodiscard]] std::vector<Endpoint> Solve(const Positions& paths, std::int64_t bits,
                                            const Context& context) const {
    std::vector<Outcome> outcomes(paths.size(),
                                  {.kind = Kind::kRegular, .y = {}, .bits = bits, .marks = {}});
    if (homotopy)
      outcomes = Ladder(*homotopy, paths, 0.5 * static_cast<double>(bits), context).Climb(bits);
    std::vector<Endpoint> endpoints(paths.size());
    context.ForEach(paths.size(), [&](std::size_t i) {
      const Outcome& outcome = outcomes[i];
      endpoints[i].path = paths[i];
      endpoints[i].kind = outcome.kind;
      if (outcome.kind != Kind::kRegular && outcome.kind != Kind::kSingular) return;
      if (presolved.sliced) endpoints[i].kind = Kind::kSingular;
      endpoints[i].point = presolved.Restore(outcome.y, outcome.error, outcome.bits + 64);
    });
    return endpoints;
  }
};

Solver::Solver(const System& square, std::uint64_t seed) {
  Prepared prepared{homotopy::Presolve(square, seed), std::nullopt};
  if (!prepared.presolved.original.empty())
    prepared.homotopy.emplace(prepared.presolved.scaled.system, seed);
  prepared_ = std::make_shared<const Prepared>(std::move(prepared));
}

std::uint64_t Solver::paths() const {
  if (prepared_->presolved.inconsistent) return 0;
  return prepared_->homotopy ? prepared_->homotopy->paths : 1;
}

std::vector<Endpoint> Solver::TrackAll(const Context& context) const {
  Positions all(paths());
  std::iota(all.begin(), all.end(), 0);
  return prepared_->Solve(all, kDoubleBits, context);
}

std::vector<Endpoint> Solver::Retrack(const std::vector<std::size_t>& paths, std::int64_t bits,
                                      const Context& context) const {
  return prepared_->Solve(paths, std::max(bits, kDoubleDoubleBits), context);
}

}  // namespace rurcert
