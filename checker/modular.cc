#include "checker/modular.h"

#include <algorithm>
#include <bit>

namespace rurcheck {

// As p = 1 + c 2^32, its inverse modulo B is 1 - c 2^32.
Field::Field(Limb p) : p_(p), inverse_(2 - p), one_(-p % p), square_(TwoLimbs{one_} * one_ % p) {}

// Proth's theorem: c 2^32 + 1, with c < 2^32, is prime if some a^((p - 1)/2) is -1.
Vector<Field> Field::First(size_t count) {
  Charge(2e4 * count);
  Vector<Field> fields;
  for (Limb c = (1 << 30) - 1; fields.size() < count; --c) {
    Limit(c >= 1 << 29, "number of primes");
    Field field(c << 32 | 1);
    field.non_square_ = field.From(3);
    if (field.RootOfUnity(2) == field.Subtract(0, field.one())) fields.push_back(field);
  }
  return fields;
}

Limb Field::Power(Limb a, Limb exponent) const {
  Limb power = one_;
  for (; exponent != 0; exponent /= 2, a = Multiply(a, a)) {
    if (exponent % 2 == 1) power = Multiply(power, a);
  }
  return power;
}

Vector<Limb> Field::Powers(Limb first, Limb ratio, size_t count) const {
  Vector<Limb> powers(count);
  for (Limb& power : powers) power = std::exchange(first, Multiply(first, ratio));
  return powers;
}

Grid::Grid(const Field& field, size_t degree, Limb shift) : field_(field) {
  const size_t size = std::bit_ceil(degree + 1);
  const Limb ratio = field.From(shift);
  roots_ = field.Powers(field.one(), field.RootOfUnity(size), size / 2);
  scale_ = field.Powers(field.one(), ratio, size);
  unscale_ = field.Powers(field.Inverse(field.From(size)), field.Inverse(ratio), size);
}

Residues Grid::Evaluate(Residues a) const {
  const Field field = field_;  // A copy stays in registers.
  Charge(1.0 * size() * std::bit_width(size()));
  for (size_t k = 0; k < a.size(); ++k) a[k] = field.Multiply(a[k], scale_[k]);
  a.resize(size());
  for (size_t half = size() / 2, stride = 1; half > 0; half /= 2, stride *= 2) {
    for (Limb* x = a.data(); x != a.data() + size(); x += 2 * half) {
      for (size_t k = 0; k < half; ++k) {
        const Limb u = x[k], v = x[k + half];
        x[k] = field.Add(u, v);
        x[k + half] = field.Multiply(field.Subtract(u, v), roots_[k * stride]);
      }
    }
  }
  return a;
}

// Transforming a second time gives the coefficients times the size, at the opposite indexes.
Residues Grid::Interpolate(Residues a) const {
  const Field field = field_;
  Charge(1.0 * size() * std::bit_width(size()));
  for (size_t half = 1, stride = size() / 2; half < size(); half *= 2, stride /= 2) {
    for (Limb* x = a.data(); x != a.data() + size(); x += 2 * half) {
      for (size_t k = 0; k < half; ++k) {
        const Limb u = x[k], v = field.Multiply(x[k + half], roots_[k * stride]);
        x[k] = field.Add(u, v);
        x[k + half] = field.Subtract(u, v);
      }
    }
  }
  std::reverse(a.begin() + 1, a.end());
  for (size_t k = 0; k < size(); ++k) a[k] = field.Multiply(a[k], unscale_[k]);
  return a;
}

}  // namespace rurcheck
