// Scaling and squaring up.
#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <vector>

#include "producer/input/read.h"
#include "producer/numeric/scaling.h"
#include "producer/numeric/square_up.h"

namespace rurcert {
namespace {

using Numbers = std::vector<std::int64_t>;

System Xy(const std::vector<std::string>& equations) { return ParseSystem({"x", "y"}, equations); }

// Of the squared-up system; none if there is no such system.
Numbers Degrees(const System& system) {
  Numbers degrees;
  if (const auto rows = SquareUp(system, 1)) {
    const System square = Combine(*rows, system);
    for (const Polynomial& f : square.equations) degrees.push_back(f.degree());
  }
  return degrees;
}

TEST(Scale, BringsRootsAndCoefficientsNearOne) {
  const ScaledSystem scaled = Scale(Xy({"x^2 - 2^4000", "2^5000*y - 2^1000*x"}));
  EXPECT_EQ(scaled.shifts, (Numbers{2000, -2000}));
  EXPECT_EQ(scaled.system, Xy({"x^2 - 1", "y - x"}));
  const Vector x = scaled.ToOriginal({Complex(1), Complex(-1)});
  EXPECT_EQ(x[1].re, Real(-1).Shifted(-2000));
  EXPECT_EQ(scaled.ToScaled(x)[0].re, Real(1));
}

// A stray term keeps a little weight, and may pull a shift by a bit or two.
void ExpectShiftsNear(const System& system, const Numbers& expected) {
  const Numbers shifts = Scale(system).shifts;
  for (std::size_t j = 0; j < expected.size(); ++j) EXPECT_NEAR(shifts.at(j), expected[j], 2);
}

TEST(Scale, IgnoresAStrayTerm) {
  ExpectShiftsNear(Xy({"x^2 + y^2 - 1 + x^3/10^60", "x*y - 1"}), {0, 0});
  ExpectShiftsNear(Xy({"x^2 - 2^200*y^2 + 1/10^60", "y - 1"}), {100, 0});
}

TEST(Scale, LeavesFreeDirectionsAlone) {
  EXPECT_EQ(Scale(Xy({"x - 2^40*y", "0", "x*y"})).shifts, (Numbers{20, -20}));
  EXPECT_EQ(Scale(Xy({"0", "y - 1024"})).shifts, (Numbers{0, 10}));
  EXPECT_EQ(Scale(Xy({"0"})).system, Xy({"0"}));
}

TEST(SquareUp, SelectsASquareSystemInOrder) {
  EXPECT_EQ(SquareUp(Xy({"x^2 - y", "0", "x^2 + y - 1"}), 1),
            (IntegerMatrix{{1, 0, 0}, {0, 0, 1}}));
}

TEST(SquareUp, LowersDegreesAndKeepsLinearEquations) {
  EXPECT_EQ(Degrees(Xy({"x^5 + y^2 - 2", "x^5 + x - 2", "x^5 + y^3 - 2"})), (Numbers{5, 3}));
  EXPECT_EQ(Degrees(Xy({"x^3 - 1", "y^2 - 1", "x - y"})), (Numbers{1, 3}));
}

TEST(SquareUp, FindsAConstantCombination) {
  EXPECT_EQ(Degrees(Xy({"x^2 + y", "x*y", "x^2 + y - 1"})), (Numbers{0, 0}));
}

TEST(SquareUp, RefusesTooFewIndependentEquations) {
  EXPECT_EQ(SquareUp(Xy({"x^2 - y", "0", "2*y - 2*x^2"}), 1), std::nullopt);
}

TEST(SquareUp, LetsNoEquationDrownAnother) {
  const System system = Xy({"10^50*(x^3 - 1)", "y^3 - 1", "(x*y - 1)/10^50"});
  const System square = Combine(SquareUp(system, 1).value_or(IntegerMatrix{}), system);
  ASSERT_EQ(square.equations.size(), 2);
  for (const Polynomial& f : square.equations) {
    ASSERT_EQ(f.terms().size(), 3);
    EXPECT_NEAR(f.terms()[0].coefficient.Log2(), f.terms()[1].coefficient.Log2(), 4);
  }
}

}  // namespace
}  // namespace rurcert
