// The minimal polynomial q of a form's value t is a relation among the powers of t, and a
// coordinate x is a relation among x q'(t) and those powers. A coordinate that has none lies
// outside Q(t), and gives a form of higher degree.
#include "producer/rur/recognise.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "producer/rur/fixed_poly.h"
#include "producer/rur/lattice.h"
#include "producer/rur/reconstruct.h"

namespace rurcert {
namespace {

// A degree is worth a try when each coefficient can have this many bits, after the reserved ones.
constexpr double kLeastCoefficientBits = 12;
constexpr double kReservedBits = 40;
constexpr std::int64_t kLeastHeldBack = 32;

// Of numbers that are each within 2^error of the truth.
IntegerMatrix RelationsAmong(const Vector& values, double error) {
  const auto places = static_cast<std::int64_t>(std::floor(-error));
  const bool real =
      std::ranges::all_of(values, [&](const Complex& a) { return a.im.Log2() < error; });
  IntegerMatrix basis;
  for (std::size_t i = 0; i < values.size(); ++i) {
    std::vector<Integer>& row = basis.emplace_back(values.size());
    row[i] = 1;
    row.push_back(values[i].re.ToFixed(places));
    if (!real) row.push_back(values[i].im.ToFixed(places));
  }
  // Where conjugates differ greatly in size, false relations hold to many more bits than by chance.
  return FindRelations(std::move(basis), values.size(), std::max(kLeastHeldBack, places / 10));
}

// The value of a form at the point.
class Element {
 public:
  Element(Form form, const Approximation& point)
      : form_(std::move(form)),
        t_(Apply(form_, point.z)),
        error_(Log2Length(form_) - static_cast<double>(point.bits)),
        size_(std::max(0.0, t_.Log2())) {
    t_ = t_.WithPrecision(point.bits + static_cast<std::int64_t>(size_) + 16);
  }

  [[nodiscard]] const Form& form() const { return form_; }
  [[nodiscard]] const IntPoly& q() const { return q_; }
  [[nodiscard]] std::size_t degree() const { return q_.size() - 1; }

  // Sets q(). A failure costs little more than its last degree, as the degrees grow geometrically.
  [[nodiscard]] bool FindMinimalPolynomial(std::size_t max_degree) {
    while (max_degree > 0 && !Supports(max_degree)) --max_degree;
    for (std::size_t failed = 0; failed < max_degree;) {
      const std::size_t step = failed < 8 ? std::max<std::size_t>(failed, 1) : failed / 8 * 4;
      const std::size_t degree = std::min(max_degree, failed + step);
      if (Descend(degree, failed)) return q_.size() > 1 && IsSquareFree(q_);
      failed = degree;
    }
    return false;
  }

  // x = w(t) / (c q'(t)), for an x within 2^x_error of the truth. The sign of c is arbitrary.
  [[nodiscard]] std::optional<Fractions> Express(const Complex& x, double x_error) const {
    const IntPoly derivative = Derivative(q_);
    Vector values = Powers(degree() - 1);
    const Complex slope = Evaluate(derivative, t_);
    values.push_back(x * slope);
    const double powers_error = PowersError(degree() - 1);
    const double product_error = Log2Sum(
        x_error + slope.Log2(), Log2Sum(0, x.Log2()) + Log2Length(derivative) + powers_error);
    for (IntPoly& relation : RelationsAmong(values, std::max(powers_error, product_error))) {
      const Integer c = -relation.back();
      relation.pop_back();
      if (!c.is_zero()) return Fractions{std::move(relation), c};
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] Vector Powers(std::size_t degree) const {
    Vector powers = {1};
    while (powers.size() <= degree) powers.push_back(powers.back() * t_);
    return powers;
  }

  [[nodiscard]] double PowersError(std::size_t degree) const {
    const auto k = static_cast<double>(std::max<std::size_t>(degree, 1));
    return error_ + std::log2(k) + (k - 1) * size_;
  }

  [[nodiscard]] bool Supports(std::size_t degree) const {
    const double parts = t_.im.Log2() > error_ ? 2 : 1;
    return -PowersError(degree) > kReservedBits &&
           parts * (-error_ - kReservedBits) >=
               kLeastCoefficientBits * static_cast<double>(degree + 1);
  }

  // Sets q to the relation of least degree, which is above `failed`, if there is one up to
  // `degree`.
  [[nodiscard]] bool Descend(std::size_t degree, std::size_t failed) {
    while (degree > failed) {
      const IntegerMatrix relations = RelationsAmong(Powers(degree), PowersError(degree));
      if (relations.empty()) break;
      q_ = Primitive(relations[0]);
      // The relations are multiples of the minimal polynomial, so their number bounds its degree.
      const std::size_t bound = std::min(q_.size() - 1, degree + 1 - relations.size());
      if (bound == 0) break;
      degree = q_.size() - 1 == bound ? bound - 1 : bound;
    }
    return !q_.empty();
  }

  Form form_;
  Complex t_;
  double error_;
  double size_;  // log2 max(1, |t|).
  IntPoly q_;
};

// A form of higher degree than `element`, if x_j is why that is not primitive.
std::optional<Element> Enlarge(const Element& element, std::size_t j, const Approximation& point,
                               std::size_t max_degree) {
  if (2 * element.degree() > max_degree) return std::nullopt;
  for (const std::int64_t weight : {0, 1, -1, 2, 3, 5}) {
    Form form = weight == 0 ? Form(point.z.size()) : element.form();
    form[j] += weight == 0 ? 1 : weight;
    if (std::ranges::all_of(form, &Integer::is_zero)) continue;
    Element next(std::move(form), point);
    if (!next.FindMinimalPolynomial(max_degree)) break;
    if (next.degree() > element.degree()) return next;
  }
  return std::nullopt;
}

// Fills the coordinates of `rur` in order, and returns the first that has no relation.
std::optional<std::size_t> ExpressAll(const Element& element, const Approximation& point,
                                      Rur& rur) {
  const std::size_t n = point.z.size();
  rur = {element.form(), element.q(), std::vector<IntPoly>(n), std::vector<Integer>(n)};
  std::size_t solved = 0;
  while (rur.form[solved].is_zero()) ++solved;
  for (std::size_t j = 0; j < n; ++j) {
    if (j == solved) continue;
    std::optional<Fractions> w = element.Express(point.z[j], static_cast<double>(-point.bits));
    if (!w) return j;
    SetCoordinate(rur, j, std::move(w->numerators), w->denominator);
  }
  SolveForNumerator(rur, solved);
  return std::nullopt;
}

}  // namespace

std::optional<Rur> Recognise(const Approximation& point, int max_degree) {
  if (point.z.empty() || point.bits <= 0 || max_degree <= 0) return std::nullopt;
  const auto limit = static_cast<std::size_t>(max_degree);
  Form first(point.z.size());
  first[0] = 1;
  std::optional<Element> element = Element(std::move(first), point);
  if (!element->FindMinimalPolynomial(limit)) return std::nullopt;
  while (element) {
    Rur rur;
    const std::optional<std::size_t> outside = ExpressAll(*element, point, rur);
    if (!outside) return rur;
    element = Enlarge(*element, *outside, point, limit);
  }
  return std::nullopt;
}

}  // namespace rurcert
