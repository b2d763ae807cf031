#include "checker/evaluator.h"

#include <utility>

namespace rurcheck {
namespace {

// nu! (d - |nu|)! / d!, with the last two factorials cancelled against each other.
Upper BombieriWeight(const Monomial& monomial, size_t degree) {
  Charge(20.0 * monomial.degree);
  Upper weight(1);
  for (const size_t exponent : monomial.exponents) {
    for (size_t k = 1; k <= exponent; ++k) weight = weight * Upper(k) / Lower(degree--);
  }
  return weight;
}

Polynomial SumOfDerivatives(const Polynomial& f, size_t variables) {
  Polynomial sum;
  for (size_t j = 0; j < variables; ++j) AddMultiple(sum, Derivative(f, j), {1});
  return sum;
}

}  // namespace

Evaluator::Evaluator(const Polynomials& f, size_t variables) : plan_(variables) {
  for (Polynomial g : f) {
    Equation& equation = equations_.emplace_back();
    const Int& scale = equation.scale = CommonDenominator(g);
    equation.degree = g.empty() ? 0 : Degree(g);
    equation.value = Compile(g, scale);
    for (size_t j = 0; j < variables; ++j)
      equation.gradient.push_back(Compile(Derivative(g, j), scale));
    Upper square;
    for (auto& [monomial, a] : g) {
      a = {Abs(Cleared(a, scale))};
      square += Power(Upper::Of(a), 2) * BombieriWeight(monomial, equation.degree);
    }
    equation.norm = Sqrt(square);
    equation.curvature = Compile(SumOfDerivatives(SumOfDerivatives(g, variables), variables), 1);
  }
}

Evaluator::Sum Evaluator::Compile(const Polynomial& f, const Int& scale) {
  Sum sum;
  for (const auto& [monomial, a] : f) {
    sum.coefficients.emplace_back(Cleared(a, scale));
    sum.places.push_back(plan_.Add(monomial));
  }
  return sum;
}

Ball Evaluator::Sum::At(const Balls& monomials, int64_t bits) const {
  Vector<Ball::Product> terms(places.size());
  for (size_t k = 0; k < terms.size(); ++k) terms[k] = {&coefficients[k], &monomials[places[k]]};
  return Ball::Dot(terms, bits);
}

Upper Evaluator::Sum::Majorant(const Vector<Upper>& monomials) const {
  Charge(10 + 10.0 * places.size());
  Upper sum;
  for (size_t k = 0; k < places.size(); ++k) sum += coefficients[k].upper() * monomials[places[k]];
  return sum;
}

Balls Evaluator::Monomials(const Coordinates& z, int64_t bits) const {
  Balls x;
  for (const Complex& coordinate : z) x.emplace_back(coordinate, bits);
  const auto product = [bits](const Ball& a, const Ball& b) { return Multiply(a, b, bits); };
  return plan_.Run(std::move(x), Ball(1), product);
}

Vector<Upper> Evaluator::MonomialBounds(const Coordinates& z, Upper r) const {
  Vector<Upper> x;
  for (const Complex& coordinate : z) x.push_back(Upper::Of(coordinate) + r);
  return plan_.Run(std::move(x), Upper(1), std::multiplies());
}

}  // namespace rurcheck
