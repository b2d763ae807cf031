// Arithmetic modulo a word-sized prime, and modulo a prime and a polynomial.
#ifndef RURCERT_PRODUCER_ALGEBRA_MODULAR_H_
#define RURCERT_PRODUCER_ALGEBRA_MODULAR_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "producer/algebra/rational.h"
#include "producer/algebra/univariate.h"

namespace rurcert {

// The largest prime below `bound`. Start from 2^62 for primes that PrimeField takes.
[[nodiscard]] std::uint64_t PreviousPrime(std::uint64_t bound);

// Elements are words in [0, p), for a prime p < 2^62.
class PrimeField {
 public:
  explicit PrimeField(std::uint64_t prime) : prime_(prime) {}

  [[nodiscard]] std::uint64_t prime() const { return prime_; }
  [[nodiscard]] std::uint64_t Add(std::uint64_t a, std::uint64_t b) const {
    return a + b >= prime_ ? a + b - prime_ : a + b;
  }
  [[nodiscard]] std::uint64_t Subtract(std::uint64_t a, std::uint64_t b) const {
    return a >= b ? a - b : a + prime_ - b;
  }
  [[nodiscard]] std::uint64_t Multiply(std::uint64_t a, std::uint64_t b) const {
    return static_cast<std::uint64_t>(static_cast<unsigned __int128>(a) * b % prime_);
  }
  [[nodiscard]] std::uint64_t Inverse(std::uint64_t a) const;  // a is not zero.
  // Nothing if p divides the denominator.
  [[nodiscard]] std::optional<std::uint64_t> Reduce(const Rational& a) const;

 private:
  std::uint64_t prime_;
};

// The constant term first, without leading zeros: zero is empty.
using ModPoly = std::vector<std::uint64_t>;

// F_p[T] / (modulus). Elements are reduced ModPolys.
class ResidueRing {
 public:
  // Nothing if p divides the leading coefficient of q, whose degree is positive.
  [[nodiscard]] static std::optional<ResidueRing> Make(std::uint64_t prime, const IntPoly& q);

  [[nodiscard]] const PrimeField& field() const { return field_; }
  [[nodiscard]] const ModPoly& modulus() const { return modulus_; }  // Monic.
  [[nodiscard]] std::size_t degree() const { return modulus_.size() - 1; }

  [[nodiscard]] ModPoly Reduce(const IntPoly& a) const;
  [[nodiscard]] ModPoly Add(const ModPoly& a, const ModPoly& b) const;
  [[nodiscard]] ModPoly Subtract(const ModPoly& a, const ModPoly& b) const;
  [[nodiscard]] ModPoly Scale(const ModPoly& a, std::uint64_t factor) const;
  [[nodiscard]] ModPoly Multiply(const ModPoly& a, const ModPoly& b) const;
  [[nodiscard]] std::optional<ModPoly> Inverse(const ModPoly& a) const;  // Nothing if no unit.
  [[nodiscard]] ModPoly GcdWithModulus(const ModPoly& a) const;          // Monic.

 private:
  ResidueRing(PrimeField field, ModPoly modulus);

  PrimeField field_;
  ModPoly modulus_;
};

// Fractions with one denominator.
struct Fractions {
  std::vector<Integer> numerators;
  Integer denominator = 1;  // Positive.
};

// Recovers a list of fractions from its images modulo more and more primes.
class ChineseRemainder {
 public:
  // Every call gives a new prime and the same number of residues.
  void Add(std::uint64_t prime, const std::vector<std::uint64_t>& residues);
  // The fractions, once the primes so far overdetermine them by about 40 bits. A failure is cheap.
  [[nodiscard]] std::optional<Fractions> Reconstruct() const;

 private:
  Integer modulus_ = 1;
  std::vector<Integer> values_;
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_ALGEBRA_MODULAR_H_
