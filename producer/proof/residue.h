// Elements of F_p[T]/(q) with operators, so that the code for series and deflation runs on them.
#ifndef RURCERT_PRODUCER_PROOF_RESIDUE_H_
#define RURCERT_PRODUCER_PROOF_RESIDUE_H_

#include <cstddef>
#include <utility>

#include "producer/algebra/modular.h"

namespace rurcert {

// A ring for one thread, which counts its products so that a search can be bounded without a clock.
struct CountingRing {
  ResidueRing ring;
  std::size_t products = 0;
};

// Thrown when an element vanishes at some roots of q and not at others.
struct ZeroDivisor {
  ModPoly factor;  // Monic, and a proper divisor of q.
};

class Residue {
 public:
  Residue() = default;  // Zero, in any ring.
  Residue(CountingRing* home, ModPoly value) : home_(home), value_(std::move(value)) {}

  [[nodiscard]] const ModPoly& value() const { return value_; }
  [[nodiscard]] bool is_zero() const { return value_.empty(); }

  // Requires a non-zero element. Throws a ZeroDivisor if it is no unit.
  [[nodiscard]] Residue Inverse() const {
    std::optional<ModPoly> inverse = home_->ring.Inverse(value_);
    if (!inverse) throw ZeroDivisor{home_->ring.GcdWithModulus(value_)};
    return {home_, std::move(*inverse)};
  }

  Residue& operator+=(const Residue& other) {
    if (!other.is_zero()) *this = {other.home_, other.home_->ring.Add(value_, other.value_)};
    return *this;
  }

  // *this += a * b, for non-zero a and b. Constants, as at a rational point, allocate nothing.
  void AddProduct(const Residue& a, const Residue& b) {
    if (value_.size() > 1 || a.value_.size() > 1 || b.value_.size() > 1) {
      *this += a * b;
      return;
    }
    home_ = a.home_;
    ++home_->products;
    const PrimeField& field = home_->ring.field();
    const std::uint64_t sum =
        field.Add(is_zero() ? 0 : value_[0], field.Multiply(a.value_[0], b.value_[0]));
    value_.assign(sum == 0 ? 0 : 1, sum);
  }

  friend Residue operator-(const Residue& a, const Residue& b) {
    return b.is_zero() ? a : Residue(b.home_, b.home_->ring.Subtract(a.value_, b.value_));
  }

  friend Residue operator*(const Residue& a, const Residue& b) {
    if (a.is_zero() || b.is_zero()) return {};
    ++a.home_->products;
    return {a.home_, a.home_->ring.Multiply(a.value_, b.value_)};
  }

 private:
  CountingRing* home_ = nullptr;
  ModPoly value_;
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PROOF_RESIDUE_H_
