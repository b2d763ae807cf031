// What every part uses: failures, limits and threads. Any outcome but success is a thrown Verdict.
//
// Work and memory are counted rather than measured, so that a verdict is repeatable. Containers pay
// for what they allocate, which also covers a pass over their contents. A loop that does more than
// that calls Charge first. A unit of work is roughly a nanosecond.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <numeric>
#include <span>
#include <thread>
#include <tuple>
#include <utility>
#include <vector>

#include "checker/check.h"

namespace rurcheck {

inline constexpr double kUnlimited = 0x1p52;

// What this thread may still use, in whole numbers so that sums are exact, and where it is.
struct Context {
  double work = kUnlimited, bytes = kUnlimited;
  size_t threads = 1;
  std::string_view place = "";
};
inline constinit thread_local Context context;

inline std::string Item(const std::string& array, size_t index) {
  return array + "[" + std::to_string(index) + "]";
}

// While it lives, a failure is reported at this place.
struct Place {
  explicit Place(std::string name) : name(std::move(name)) { context.place = this->name; }
  ~Place() { context.place = outer; }
  std::string name;
  std::string_view outer = context.place;
};

[[noreturn, gnu::cold, gnu::noinline]] inline void Fail(Status status, const char* rule,
                                                        std::string_view reason) {
  throw Verdict{status, rule, std::string(context.place), std::string(reason)};
}
inline void Require(bool holds, const char* rule, std::string_view reason) {
  if (!holds) Fail(Status::kRejected, rule, reason);
}
inline void Expect(bool well_formed, std::string_view reason) {
  if (!well_formed) Fail(Status::kMalformed, "", reason);
}
[[gnu::always_inline]] inline void Limit(bool within, const char* which) {
  if (!within) Fail(Status::kOverLimit, "", which);
}

[[gnu::always_inline]] inline void Charge(double work, double bytes = 0) {
  Limit((context.bytes -= bytes) >= 0, "memory");
  Limit((context.work -= work) >= 0, "work");
}

template <class T>
struct Metered {
  using value_type = T;
  Metered() = default;
  template <class U>
  explicit Metered(const Metered<U>&) {}
  static size_t Bytes(size_t count) { return 16 + count * sizeof(std::array<T, 1>); }
  T* allocate(size_t count) {
    Charge(20 + (Bytes(count) >> 2), Bytes(count));
    return std::allocator<T>().allocate(count);
  }
  void deallocate(T* data, size_t count) {
    context.bytes += Bytes(count);
    std::allocator<T>().deallocate(data, count);
  }
  bool operator==(const Metered&) const = default;
};
template <class T>
using Vector = std::vector<T, Metered<T>>;
template <class Key, class T>
using Map = std::map<Key, T, std::less<>, Metered<std::pair<const Key, T>>>;
using Indexes = Vector<size_t>;

inline Indexes Range(size_t count, size_t first = 0) {
  Indexes range(count);
  std::iota(range.begin(), range.end(), first);
  return range;
}

// Tasks are claimed in order, and each starts from the caller's context. Their costs and failures
// are then replayed in order, so the outcome does not depend on how threads shared them.
inline void ParallelFor(size_t count, const std::function<void(size_t)>& task) {
  struct Outcome {
    double work = 2 * kUnlimited, bytes = 0;  // So a task that never ran cannot pass.
    std::exception_ptr failure;
  };
  Vector<Outcome> outcomes(count);
  const Context start = context;
  std::atomic<size_t> next = 0;
  std::atomic<double> work_left = start.work, bytes_left = start.bytes;
  const auto run = [&] {
    for (size_t i = next++; i < count; i = next++) {
      auto& [work, bytes, failure] = outcomes[i];
      context = {start.work, start.bytes, 1, start.place};
      try {
        task(i);
        bytes = std::max(0.0, start.bytes - context.bytes);
      } catch (...) {
        failure = std::current_exception();
      }
      work = start.work - context.work;
      if (failure || (work_left -= work) < 0 || (bytes_left -= bytes) < 0) next = count;
    }
  };
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < std::min(start.threads, count)) helpers.emplace_back(run);
  } catch (const std::exception&) {  // The threads that did start will do all the work.
  }
  run();
  for (std::thread& helper : helpers) helper.join();
  context = start;
  for (const auto& [work, bytes, failure] : outcomes) {
    Charge(work, bytes);
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace rurcheck
