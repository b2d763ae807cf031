#include "checker/ball.h"

#include <algorithm>
#include <utility>

namespace rurcheck {

Ball::Ball(Int re, Int im, int64_t shift, Upper error)
    : re_(std::move(re)), im_(std::move(im)), shift_(shift), error_(error) {
  upper_ = Middle<Upper>() + error_;
}

Ball::Ball(const Complex& z, int64_t bits) : Ball() {
  const Upper size = Upper::Of(z);
  if (size.zero()) return;
  const int64_t limbs = std::max<int64_t>(0, (bits - size.log()) / 64 + 1);
  const auto scaled = [&](const Rational& x) {
    return Shifted(x.numerator, limbs) / x.denominator;
  };
  *this = Ball(scaled(z.re), scaled(z.im), -limbs, Upper(2, -64 * limbs));
}

Ball Ball::Dot(std::span<const Product> terms, int64_t bits) {
  Charge(60 + 25.0 * terms.size());
  int64_t top = Upper().log();
  for (const auto& [a, b, sign] : terms) top = std::max(top, a->upper_.log() + b->upper_.log());
  if (top < Upper().log() / 2) return {};  // Each product has a factor that is exactly 0.

  // Products are below 2^(top + 2), so their factors' limbs reach no further than `size`.
  const int64_t shift = ((top - std::max<int64_t>(bits, 0)) >> 6) - 1;
  const int64_t size = (top >> 6) + 3 - shift;
  Accumulator re(size), im(size);
  Upper error;
  int64_t dropped = 0;
  for (const auto& [a, b, sign] : terms) {
    if (a->upper_.zero() || b->upper_.zero()) continue;
    const int64_t offset = a->shift_ + b->shift_ - shift;
    re.AddProduct(a->re_, b->re_, sign, offset);
    re.AddProduct(a->im_, b->im_, -sign, offset);
    im.AddProduct(a->re_, b->im_, sign, offset);
    im.AddProduct(a->im_, b->re_, sign, offset);
    if (offset < 0) dropped += 2 * (b->re_.size() + b->im_.size());
    if (!a->error_.zero()) error += a->error_ * b->upper_;
    if (!b->error_.zero()) error += b->error_ * a->upper_;
  }
  return {re.Total(), im.Total(), shift, error + Upper(dropped, 64 * (shift + 1))};
}

// For the middle m and any z in the ball, |1/z - 1/m| = |z - m| / (|z| |m|).
std::optional<Ball> Ball::Inverse(int64_t bits) const {
  if (lower().zero()) return std::nullopt;
  const Int norm = re_ * re_ + im_ * im_;
  const Ball middle(Complex{{re_, norm}, {0 - im_, norm}}, bits);
  const Upper error = middle.error_ * Upper(1, -64 * shift_) + error_ / (lower() * lower());
  return Ball(middle.re_, middle.im_, middle.shift_ - shift_, error);
}

}  // namespace rurcheck
