// Tasks are claimed in order, and each starts from the caller's budget. Their costs and failures
// are then replayed in order, so the outcome does not depend on how threads shared them.
#include "checker/budget.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>

namespace rurcheck {

void ParallelFor(size_t count, const std::function<void(size_t)>& task) {
  struct Outcome {
    double work = 2 * Budget::kUnlimited;  // So a task that never ran cannot pass.
    double bytes = 0;
    std::exception_ptr failure;
  };
  Vector<Outcome> outcomes(count);
  const Budget start = budget;
  std::atomic<size_t> next = 0;
  std::atomic<double> work = 0, bytes = 0;
  const auto run = [&] {
    for (size_t i = next++; i < count; i = next++) {
      Outcome& outcome = outcomes[i];
      budget = {start.work, start.bytes, count == 1 ? start.threads : 1};
      try {
        task(i);
        outcome.bytes = std::max(0.0, start.bytes - budget.bytes);
      } catch (...) {
        outcome.failure = std::current_exception();
      }
      outcome.work = start.work - budget.work;
      if (outcome.failure || (work += outcome.work) > start.work ||
          (bytes += outcome.bytes) > start.bytes) {
        next = count;
      }
    }
  };
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < std::min(start.threads, count)) helpers.emplace_back(run);
  } catch (const std::exception&) {  // The threads that did start will do all the work.
  }
  run();
  for (std::thread& helper : helpers) helper.join();
  budget = start;
  for (const Outcome& outcome : outcomes) {
    Charge(outcome.work, outcome.bytes);
    if (outcome.failure) std::rethrow_exception(outcome.failure);
  }
}

}  // namespace rurcheck
