// Arithmetic modulo primes of the form c 2^32 + 1, and the fast Fourier transform over them.
#pragma once

#include "checker/integer.h"

namespace rurcheck {

inline constexpr int kPrimeBits = 61;  // Each prime is between 2^61 and 2^62.
using Residues = Limbs;  // A polynomial, constant term first, or its values on a grid.

// The residue x is held as x B mod p, in [0, p): Montgomery's form.
struct Field {
  Limb p;
  Limb one = -p % p, base = TwoLimbs{one} * one % p;  // The residues 1 and B.

  // x / B mod p, for x < p B. The inverse of p modulo B is 2 - p.
  Limb OverBase(TwoLimbs x) const {
    return Subtract(x >> 64, TwoLimbs{Limb(x) * (2 - p)} * p >> 64);
  }
  Limb From(Limb x) const { return Multiply(x, base); }
  Limb Add(Limb a, Limb b) const { return Subtract(a, p - b); }
  Limb Subtract(Limb a, Limb b) const { return std::min(a - b, a - b + p); }
  Limb Multiply(Limb a, Limb b) const { return OverBase(TwoLimbs{a} * b); }  // a may be any limb.
  // The sum of what Multiply would give for each product.
  Limb Total(const ThreeLimbs& x) const {
    return Add(OverBase(TwoLimbs{x.high} * base + Limb(x.low)), Multiply(x.low >> 64, one));
  }
  Limb Power(Limb a, Limb exponent) const {
    const Limb rest = exponent < 2 ? one : Power(Multiply(a, a), exponent / 2);
    return exponent % 2 == 0 ? rest : Multiply(rest, a);
  }
  Limb Inverse(Limb a) const { return Charge(300), Power(a, p - 2); }
  Limb RootOfUnity(size_t power_of_two) const { return Power(From(3), (p - 1) / power_of_two); }
  Residues Powers(Limb first, Limb ratio, size_t count) const {
    Residues powers(count);
    for (Limb& power : powers) power = std::exchange(first, Multiply(first, ratio));
    return powers;
  }
};

// Proth's theorem: c 2^32 + 1, with c < 2^32, is prime if 3^((p - 1)/2) is -1.
inline Vector<Field> Primes(size_t count) {
  Limit(count < 1 << 22, "number of primes");  // So c stays above 2^29.
  Charge(2e4 * count);
  Vector<Field> fields;
  for (Limb c = (1 << 30) - 1; fields.size() < count; --c) {
    const Field field{c << 32 | 1};
    if (field.RootOfUnity(2) == field.p - field.one) fields.push_back(field);
  }
  return fields;
}

// The points shift w^k, for a root of unity w whose order, the size, is a power of two up to 2^32.
// Values are listed in the order that the transform leaves them.
struct Grid {
  Field field;
  size_t size;
  Limb shift;
  Residues roots = field.Powers(field.one, field.RootOfUnity(size), size / 2);
  Residues scale = field.Powers(field.one, shift, size);
  Residues unscale = field.Powers(field.Inverse(field.From(size)), field.Inverse(shift), size);

  Residues Evaluate(Residues a) const {
    for (size_t k = 0; k < a.size(); ++k) a[k] = field.Multiply(a[k], scale[k]);
    a.resize(size);
    for (size_t half = size / 2; half > 0; half /= 2) Butterflies<true>(a, half);
    return a;
  }
  // Transforming a second time gives the coefficients times the size, at the opposite indexes.
  void Interpolate(Residues& a) const {
    for (size_t half = 1; half < size; half *= 2) Butterflies<false>(a, half);
    std::reverse(a.begin() + 1, a.end());
    for (size_t k = 0; k < size; ++k) a[k] = field.Multiply(a[k], unscale[k]);
  }
  template <bool kTwistLast>
  void Butterflies(Residues& a, size_t half) const {
    Charge(size);
    const Field f = field;  // A copy stays in registers.
    const size_t stride = size / 2 / half;
    for (Limb *x = a.data(), *end = x + size; x != end; x += half) {
      for (size_t k = 0; k < half; ++k, ++x) {
        const Limb w = roots[k * stride], u = *x, v = kTwistLast ? x[half] : f.Multiply(x[half], w);
        *x = f.Add(u, v);
        x[half] = kTwistLast ? f.Multiply(f.Subtract(u, v), w) : f.Subtract(u, v);
      }
    }
  }
};

}  // namespace rurcheck
