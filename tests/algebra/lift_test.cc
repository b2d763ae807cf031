// The Lifter on roots that are known in closed form, and on points that are no regular root.
#include "producer/numeric/lift.h"

#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <vector>

#include "producer/input/read.h"

namespace rurcert {
namespace {

constexpr std::int64_t kPrecision = 6000;

Lifter For(const std::vector<std::string>& equations) {
  std::vector<std::string> variables = {"x", "y", "z"};
  variables.resize(equations.size());
  return Lifter(ParseSystem(variables, equations));
}

Real Root(const Rational& a) { return Sqrt(Real(a, kPrecision)); }
Real Double(double x) { return Real::FromDouble(x, 53); }

// The bits to which the lifted point agrees with `root`; -1 if there is none, or it claims too few.
double Agreement(const Lifter& lifter, const Approximation& start, std::int64_t bits,
                 const Vector& root) {
  const std::optional<Approximation> lifted = lifter.Lift(start, bits);
  return lifted && lifted->bits >= bits ? -Log2Distance(lifted->z, root) : -1;
}

TEST(Lifter, KeepsARealRootReal) {
  const Approximation lifted = For({"x^2 - 2", "x*y - 1"})
                                   .Lift({{Double(1.41), Double(0.71)}, 7}, 3000)
                                   .value_or(Approximation{{0, 0}, 0});
  EXPECT_LE(Log2Distance(lifted.z, {Root(2), Root({1, 2})}), -3000);
  EXPECT_TRUE(lifted.z[0].im.is_zero() && lifted.z[1].im.is_zero());
  EXPECT_GE(lifted.z[0].im.precision(), 3000);
}

TEST(Lifter, GoesOnFromItsOwnResultToAQuarterOfAMillionBits) {
  const Lifter lifter = For({"x^2 + x + 1", "y - x^2"});
  const Complex omega(Real(-1).Shifted(-1), Sqrt(Real(3, -2, 250'100)));
  const Vector root = {omega, omega.Conjugate()};
  const Approximation half =
      lifter.Lift({WithPrecision(root, 45), 44}, 100'000).value_or(Approximation());
  EXPECT_GE(Agreement(lifter, half, 250'000, root), 250'000);
}

TEST(Lifter, DoesNotTrustTheAccuracyOfTheStart) {
  for (const std::int64_t claim : {std::int64_t{0}, std::int64_t{2000}, INT64_MAX})
    EXPECT_GE(Agreement(For({"x^2 - 2"}), {{Double(1.4142)}, claim}, 1000, {Root(2)}), 1000);
}

TEST(Lifter, HandlesCoordinatesOfAnySize) {
  const Lifter lifter = For({"2^4096*x^2 - 2 + z", "y^2 - 3*2^200 + z", "z*(z + 1) + z*x*y"});
  const Vector root = {Root(2).Shifted(-2048), Root(3).Shifted(100), 0};
  Vector start = WithPrecision(root, 50);
  EXPECT_GE(Agreement(lifter, {start, -50}, 4000, root), 4000);
  start[2] = Double(1e-17);
  EXPECT_GE(Agreement(lifter, {start, 45}, 4000, root), 4000);
}

TEST(Lifter, AddsGuardBitsForBadConditioning) {
  const Vector close = {Root(2).Shifted(-300) + 1};
  EXPECT_GE(Agreement(For({"(x - 1)^2 - 2/2^600"}), {WithPrecision(close, 310), 309}, 500, close),
            500);
  const Lifter parallel = For({"x^2 + y - 7/3", "x^2 + y - 7/3 + (y - 1/3)/2^300"});
  const Vector root = {Root(2), Real(Rational(1, 3), kPrecision)};
  EXPECT_GE(Agreement(parallel, {WithPrecision(root, 45), 44}, 100, root), 100);
}

TEST(Lifter, HandlesHighDegreesAndLongCoefficients) {
  const Rational third(Pow(10, 60) / 3, Pow(10, 60) + 7);
  const Lifter lifter = For({"x^100 - 3^50", "x^99*y^2 - 3^49*x*" + third.ToString()});
  const Vector root = {Root(3), Root(third)};
  EXPECT_GE(Agreement(lifter, {WithPrecision(root, 30), 28}, 2000, root), 2000);
  EXPECT_GE(Agreement(For({"x^100000 - 1"}), {{Double(-1 - 1e-9)}, 29}, 200, {-1}), 200);
}

TEST(Lifter, AcceptsAnExactRoot) {
  EXPECT_GE(Agreement(For({"x + y^2", "y + x^2"}), {{0, 0}, 45}, 500, {0, 0}), 500);
  EXPECT_GE(Agreement(For({"x^2 - 4", "y - x"}), {{-2, -2}, 45}, 500, {-2, -2}), 500);
}

TEST(Lifter, RefusesWhatIsNoRegularRoot) {
  const Real near_one = Double(1 + 1e-12);
  for (const std::int64_t bits : {10, 300}) {
    EXPECT_FALSE(For({"(x - 1)^2"}).Lift({{near_one}, 39}, bits));
    EXPECT_FALSE(For({"(x - 1)^2"}).Lift({{1}, 1000}, bits));
    EXPECT_FALSE(For({"x^3", "y - 1"}).Lift({{Double(1e-20), 1}, 60}, bits));
    EXPECT_FALSE(For({"x*(x - y)", "y*(x - y)"}).Lift({{near_one, 1}, 39}, bits));
    EXPECT_FALSE(For({"x^2 + 1"}).Lift({{Double(0.3)}, 45}, bits));
    EXPECT_FALSE(For({"x - 1", "0"}).Lift({{1, 1}, 45}, bits));
    EXPECT_FALSE(For({"x - 1", "3"}).Lift({{1, 1}, 45}, bits));
  }
}

}  // namespace
}  // namespace rurcert
