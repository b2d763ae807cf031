// Seeded random numbers that are the same with every compiler and standard library.
#ifndef RURCERT_PRODUCER_RUNTIME_RANDOM_H_
#define RURCERT_PRODUCER_RUNTIME_RANDOM_H_

#include <cstdint>

namespace rurcert {

// SplitMix64. Give each purpose and each task its own `stream`.
class Random {
 public:
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(seed) {
    state_ = Next() ^ (stream * 0xD1342543DE82EF95);
  }

  std::uint64_t Next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return z ^ (z >> 31);
  }

  // In [low, high].
  std::int64_t Between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(Next() % static_cast<std::uint64_t>(high - low + 1));
  }

  // In [-1, 1).
  double Signed() { return static_cast<double>(Next() >> 11) * 0x1p-52 - 1; }

 private:
  std::uint64_t state_;
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_RUNTIME_RANDOM_H_
