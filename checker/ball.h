// Complex balls of any precision. A result holds the exact value for all values in the operands.
// `bits` asks for an error of about 2^-bits times the largest term: it affects only the width.
#ifndef RURCERT_CHECKER_BALL_H_
#define RURCERT_CHECKER_BALL_H_

#include <optional>
#include <span>

#include "checker/bound.h"

namespace rurcheck {

// The numbers within `error` of (re + i im) B^shift.
class Ball {
 public:
  Ball(Int re = 0, Int im = 0, int64_t shift = 0, Upper error = {});
  Ball(const Complex& z, int64_t bits);

  struct Product {
    const Ball *a, *b;
    int sign = 1;
  };
  // The sum of the products. Limbs that are too small to matter are never multiplied.
  static Ball Dot(std::span<const Product> terms, int64_t bits);
  // Nothing, if the ball may hold 0.
  [[nodiscard]] std::optional<Ball> Inverse(int64_t bits) const;

  // Bounds on the absolute value.
  [[nodiscard]] Upper upper() const { return upper_; }
  [[nodiscard]] Lower lower() const { return Middle<Lower>() - error_; }

 private:
  template <class Side>
  [[nodiscard]] Side Middle() const {
    return Hypot(Side::Of(re_, shift_), Side::Of(im_, shift_));
  }

  Int re_, im_;
  int64_t shift_;
  Upper error_, upper_;
};
using Balls = Vector<Ball>;

inline Ball Multiply(const Ball& a, const Ball& b, int64_t bits) {
  return Ball::Dot({{{&a, &b}}}, bits);
}

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_BALL_H_
