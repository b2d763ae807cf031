// Complex balls of any precision. A result holds the exact value for all values in the operands.
// `bits` asks for an error of about 2^-bits times the largest term: it affects only the width.
#pragma once

#include "checker/bound.h"

namespace rurcheck {

// The numbers within `error` of (re + i im) B^shift. Their size is from lower() to `upper`.
struct Ball {
  Int re = 0, im = 0;
  int64_t shift = 0;
  Upper error = {};
  Upper upper = Hypot(Upper(re, shift), Upper(im, shift)) + error;
  Lower lower() const { return Hypot(Lower(re, shift), Lower(im, shift)) - error; }
};
using Balls = Vector<Ball>;

inline Ball Enclose(const Complex& z, int64_t bits) {
  if (Upper(z).zero()) return {};
  const int64_t limbs = std::max<int64_t>(0, (bits - Upper(z).log) / 64 + 1);
  const auto scaled = [&](Rational x) {
    if (x.sign() != 0) x.num.limbs.insert(x.num.limbs.begin(), limbs, 0);
    return x.num / x.den;
  };
  return {scaled(z.re), scaled(z.im), -limbs, Upper(2, -64 * limbs)};
}

struct Product {
  const Ball *a, *b;
  int sign = 1;
};

// The sum of the products. Limbs that are too small to matter are never multiplied.
[[gnu::flatten]] inline Ball Dot(std::span<const Product> terms, int64_t bits) {
  Charge(60 + 20.0 * terms.size());
  int64_t top = Upper().log;  // Each product is below 2^(top + 2).
  for (const auto& [a, b, sign] : terms) top = std::max(top, a->upper.log + b->upper.log);
  if (top < Upper().log / 2) return {};  // Each has a factor that is exactly 0.
  const int64_t shift = ((top - bits) >> 6) - 1, size = (top >> 6) + 2 - shift;
  Accumulator re(size), im(size);
  Upper error;
  int64_t dropped = 0;
  for (const auto& [a, b, sign] : terms) {
    if (a->upper.zero() || b->upper.zero()) continue;
    const int64_t offset = a->shift + b->shift - shift;
    re.AddProduct(a->re, b->re, sign, offset).AddProduct(a->im, b->im, -sign, offset);
    im.AddProduct(a->re, b->im, sign, offset).AddProduct(a->im, b->re, sign, offset);
    if (offset < 0) dropped += 2 * (b->re.size() + b->im.size());
    if (!a->error.zero()) error += a->error * b->upper;
    if (!b->error.zero()) error += b->error * a->upper;
  }
  return {re.Total(), im.Total(), shift, error + Upper(dropped, 64 * (shift + 1))};
}
inline Ball Multiply(const Ball& a, const Ball& b, int64_t bits) { return Dot({{{&a, &b}}}, bits); }

// a.lower() is not zero. For the middle m and any z in the ball, |1/z - 1/m| = |z - m| / |z m|.
inline Ball Inverse(const Ball& a, int64_t bits) {
  const Int norm = a.re * a.re + a.im * a.im;
  const Ball b = Enclose({{a.re, norm}, {-a.im, norm}}, bits);
  const Upper error = b.error * Upper(1, -64 * a.shift) + a.error / (a.lower() * a.lower());
  return {b.re, b.im, b.shift - a.shift, error};
}

// A polynomial, as coefficients and the places of their monomials in a list.
struct Terms {
  Balls coefficients;
  Indexes places = Range(coefficients.size());

  Ball At(const Balls& monomials, int64_t bits) const {
    Vector<Product> terms(places.size());
    for (size_t k = 0; k < terms.size(); ++k) terms[k] = {&coefficients[k], &monomials[places[k]]};
    return Dot(terms, bits);
  }
  // With each coefficient replaced by its absolute value.
  Upper Majorant(const Vector<Upper>& monomials) const {
    Charge(10 + 4.0 * places.size());
    Upper sum;
    for (size_t k = 0; k < places.size(); ++k) sum += coefficients[k].upper * monomials[places[k]];
    return sum;
  }
};

}  // namespace rurcheck
