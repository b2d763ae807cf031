// RURs whose answer is known, for the tests of producer/rur.
#ifndef RURCERT_TESTS_RUR_PLANTED_H_
#define RURCERT_TESTS_RUR_PLANTED_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "producer/runtime/random.h"
#include "producer/rur/reconstruct.h"

namespace rurcert {

// Of either sign, and below 2^bits in size.
Integer RandomInteger(Random& random, std::int64_t bits);
// Primitive and square-free, with a constant term.
IntPoly RandomQ(Random& random, std::size_t degree, std::int64_t bits);

Polynomial InVariable(const IntPoly& a, std::size_t variable);

struct Planted {
  Rur rur;
  System system;  // Square, with exactly the RUR's points as roots.
};

// x_0 = T is the form, and the other coordinates are random, with `bits` in their denominators too.
Planted Plant(const IntPoly& q, std::size_t variables, std::int64_t bits, Random& random);

// The RUR of rational points, by exact interpolation.
Rur RurOfPoints(const Form& form, const std::vector<std::vector<Rational>>& points);

// Each coordinate is rounded to a multiple of 2^-bits.
RootSet Truncated(RootSet roots, std::int64_t bits);

// Follows Reconstruct's advice from 64 bits on, and returns the accuracy at which it gives the RUR
// back. Nothing if `max_bits` comes first.
std::optional<std::int64_t> BitsToRecover(const Rur& rur, std::int64_t max_bits, int threads = 1);

}  // namespace rurcert

#endif  // RURCERT_TESTS_RUR_PLANTED_H_
