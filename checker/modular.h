// Arithmetic modulo primes between 2^61 and 2^62, and on polynomials over them.
#ifndef RURCERT_CHECKER_MODULAR_H_
#define RURCERT_CHECKER_MODULAR_H_

#include <utility>

#include "checker/integer.h"

namespace rurcheck {

// The residue x is held as x B mod p, in [0, p): Montgomery's form.
class Field {
 public:
  static constexpr int kBits = 61;  // Each prime exceeds 2^kBits.
  // The same distinct primes at each call. All are 1 modulo 2^32.
  static Vector<Field> First(size_t count);

  [[nodiscard]] Limb prime() const { return p_; }
  [[nodiscard]] Limb one() const { return one_; }
  [[nodiscard]] Limb From(Limb x) const { return Multiply(x, square_); }
  [[nodiscard]] Limb Add(Limb a, Limb b) const { return Subtract(a, p_ - b); }
  [[nodiscard]] Limb Subtract(Limb a, Limb b) const { return std::min(a - b, a - b + p_); }
  // a b / B mod p. One factor may be any limb.
  [[nodiscard]] Limb Multiply(Limb a, Limb b) const { return OverBase(TwoLimbs{a} * b); }
  // The sum of what Multiply would give for each product.
  [[nodiscard]] Limb Total(const ThreeLimbs& sum) const {
    return Add(OverBase(TwoLimbs{sum.high} * square_ + Limb(sum.low)),
               Multiply(sum.low >> 64, one_));
  }
  [[nodiscard]] Limb Power(Limb a, Limb exponent) const;
  [[nodiscard]] Limb Inverse(Limb a) const { return Power(a, p_ - 2); }
  // first, first ratio, first ratio^2, ...
  [[nodiscard]] Vector<Limb> Powers(Limb first, Limb ratio, size_t count) const;
  // The order is a power of two, at most 2^32.
  [[nodiscard]] Limb RootOfUnity(size_t order) const { return Power(non_square_, p_ / order); }

 private:
  explicit Field(Limb p);
  [[nodiscard]] Limb OverBase(TwoLimbs x) const {  // x / B mod p, for x < p B.
    return Subtract(x >> 64, TwoLimbs{Limb(x) * inverse_} * p_ >> 64);
  }

  Limb p_, inverse_, one_, square_, non_square_ = 0;  // p, 1/p mod B, B mod p, B^2 mod p.
};

// A polynomial, constant term first, or its values on a grid.
using Residues = Vector<Limb>;

// The points shift w^k, for a root of unity w whose order is a power of two. Values are listed in
// the order that the fast Fourier transform leaves them.
class Grid {
 public:
  // Has more points than `degree`. The shift is not 0 modulo p.
  Grid(const Field& field, size_t degree, Limb shift);
  [[nodiscard]] size_t size() const { return scale_.size(); }
  [[nodiscard]] Residues Evaluate(Residues a) const;
  [[nodiscard]] Residues Interpolate(Residues a) const;

 private:
  Field field_;
  Residues roots_, scale_, unscale_;
};

// A sparse matrix names each entry by an index into a list of values.
struct Entry {
  size_t column, value;
};
using SparseMatrix = Vector<Vector<Entry>>;

// Whether the rank is at least `rank` modulo each irreducible factor of the modulus, whose last
// coefficient is not zero.
bool HasRankModulo(const Field& field, const Residues& modulus, const SparseMatrix& matrix,
                   Vector<Residues> values, size_t rank);

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_MODULAR_H_
