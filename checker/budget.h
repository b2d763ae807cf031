// Limits on work and memory, counted rather than measured, so that a verdict is repeatable.
//
// Containers pay for what they allocate, which also covers a pass over their contents. A loop that
// does more than that calls Charge first. A unit of work is roughly a nanosecond.
#ifndef RURCERT_CHECKER_BUDGET_H_
#define RURCERT_CHECKER_BUDGET_H_

#include <functional>
#include <map>
#include <memory>
#include <vector>

#include "checker/failure.h"

namespace rurcheck {

// What this thread may still use. The amounts are whole numbers, so their sums are exact.
struct Budget {
  static constexpr double kUnlimited = 0x1p52;
  double work = kUnlimited;
  double bytes = kUnlimited;
  size_t threads = 1;
};
inline constinit thread_local Budget budget;

inline void Charge(double work, double bytes = 0) {
  budget.work -= work;
  budget.bytes -= bytes;
  Limit(budget.bytes >= 0, "memory");
  Limit(budget.work >= 0, "work");
}

template <class T>
struct Metered {
  using value_type = T;
  Metered() = default;
  template <class U>
  explicit Metered(const Metered<U>&) {}
  T* allocate(size_t count) {
    const size_t words = count * sizeof(T) / 8;
    Charge(32 + 2.0 * words, 16 + 1.0 * count * sizeof(T));
    return std::allocator<T>().allocate(count);
  }
  void deallocate(T* data, size_t count) {
    budget.bytes += 16 + 1.0 * count * sizeof(T);
    std::allocator<T>().deallocate(data, count);
  }
  bool operator==(const Metered&) const = default;
};

template <class T>
using Vector = std::vector<T, Metered<T>>;
template <class Key, class T>
using Map = std::map<Key, T, std::less<>, Metered<std::pair<const Key, T>>>;
using Indexes = Vector<size_t>;

// Runs task(0), ..., task(count - 1), or throws the first failure in that order.
void ParallelFor(size_t count, const std::function<void(size_t)>& task);

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_BUDGET_H_
