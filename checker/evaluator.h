// Prepares a system so that its values and derivatives can be enclosed, for rules 4, 6 and 8.
#pragma once

#include "checker/ball.h"
#include "checker/polynomial.h"

namespace rurcheck {

struct Evaluator {
  struct Equation {  // Of f_i times the positive `scale`, which clears its denominators.
    Int scale;
    size_t degree;
    Upper norm;              // Bombieri-Weyl.
    Vector<Terms> jet = {};  // The n derivatives, then the equation itself.
    Terms curvature = {};    // The sum of the second derivatives, with positive coefficients.
  };
  Vector<Equation> equations;
  PowerPlan plan;

  Evaluator(const Polynomials& f, size_t n) {
    const auto derivative = [](const Polynomial& g, size_t j) {
      return Derivative(g, j, [](const Rational& a, const Int& k) { return Rational{a.num * k}; });
    };
    for (Polynomial g : f) {
      const Int scale = CommonDenominator(g);
      for (auto& [x, a] : g) a = {a.Cleared(scale)};
      Equation& equation = equations.emplace_back(Equation{scale, Degree(g), BombieriNorm(g)});
      for (size_t j = 0; j <= n; ++j) equation.jet.push_back(Plan(j < n ? derivative(g, j) : g));
      for (auto& [x, a] : g) a.num = Abs(a.num);
      for (int twice = 0; twice < 2; ++twice) {
        const Polynomial before = std::exchange(g, {});
        for (size_t j = 0; j < n; ++j) AddMultiple(g, {1}, derivative(before, j));
      }
      equation.curvature = Plan(g);
    }
  }

  // In nu! (d - |nu|)! / d!, the last two factorials are cancelled against each other.
  static Upper BombieriNorm(const Polynomial& g) {
    Upper norm;
    for (const auto& [x, a] : g) {
      Charge(20.0 * x.degree);
      Upper weight(1);
      size_t d = Degree(g);
      for (const size_t exponent : x.exponents) {
        for (size_t k = 1; k <= exponent; ++k) weight = weight * Upper(k) / Lower(d--);
      }
      norm = Hypot(norm, Upper(a) * Sqrt(weight));
    }
    return norm;
  }

  Terms Plan(const Polynomial& g) {
    Terms terms;
    for (const auto& [x, a] : g)
      terms.coefficients.push_back({a.num}), terms.places.push_back(plan.Add(x));
    return terms;
  }

  Balls Monomials(const Coordinates& z, int64_t bits) const {
    Balls x;
    for (const Complex& coordinate : z) x.push_back(Enclose(coordinate, bits));
    return plan.Run(std::move(x), Ball{1}, [=](auto& a, auto& b) { return Multiply(a, b, bits); });
  }
};

}  // namespace rurcheck
