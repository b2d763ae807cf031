// Rule 8: completeness.
#include "checker/rules.h"

namespace rurcheck {
namespace {

// Whether A f is f without its zero equations, in the way that 8b asks.
bool IsIdentity(const IntegerMatrix& a, const Polynomials& f) {
  const Indexes nonzero = NonzeroRows(f);
  if (nonzero.size() != a.size()) return false;
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = 0; j < a.size(); ++j) {
      if (a[i][nonzero[j]] != (i == j ? 1 : 0)) return false;
    }
  }
  return true;
}

// By 7e, a component with a multiplicity and no dual basis is regular.
bool KeepsMultiplicity(const Component& component, const Polynomials& square) {
  const size_t mu = component.dual ? component.dual->basis.size() : 1;
  const size_t order = (component.dual ? component.dual->order : 0) + 1;
  Rur rur(component);
  const Indexes all = rur.AllVariables();
  Vector<Series> rows = rur.Substitute(rur.Rows(square), {true, all}, order);
  for (Series& row : rows) row.erase(Monomial(all.size()));  // Zero by 1d.
  return rur.HasCorank(rows, all, order, mu);
}

void CheckOutsiders(const Certificate& certificate, const Polynomials& combined,
                    const Vector<Outsider>& outsiders) {
  const std::string place = "completeness.outsider";
  const Evaluator f(certificate.f, combined.size()), square(combined, combined.size());
  ParallelFor(outsiders.size(),
              [&](size_t k) { CheckOutsider(f, square, outsiders[k], "8c", Item(place, k)); });
  Vector<Region> balls;
  for (const Outsider& x : outsiders) balls.push_back({x.center, x.beta + x.beta});
  const auto overlap = FindOverlap(balls);
  const auto [i, j] = overlap.value_or(std::pair(0, 0));
  Require(!overlap, "8c", Item(place, i), "its ball meets that of " + Item("outsider", j));
}

}  // namespace

void CheckCompleteness(const Certificate& certificate, const Completeness& completeness) {
  const std::string place = "completeness";
  const Polynomials square = Combine(completeness.combination, certificate.f);
  Int bezout = 1, count = std::ssize(completeness.outsiders);
  for (const Polynomial& g : square) {
    Require(!g.empty(), "8a", place, "a combined equation is zero");
    bezout = bezout * static_cast<int64_t>(Degree(g));
  }
  const bool same = IsIdentity(completeness.combination, certificate.f);
  for (size_t i = 0; i < certificate.roots.size(); ++i) {
    const Root& root = certificate.roots[i];
    Require(root.multiplicity.has_value(), "8b", place, Item("root", i) + " has no multiplicity");
    Require(same || root.component, "8b", place, Item("root", i) + " has no component");
    count = count + static_cast<int64_t>(root.multiplicity.value());
  }
  for (size_t k = 0; !same && k < certificate.components.size(); ++k) {
    Require(KeepsMultiplicity(certificate.components[k], square), "8b", place,
            Item("component", k) + " is not shown to keep its multiplicity");
  }
  if (!completeness.outsiders.empty()) CheckOutsiders(certificate, square, completeness.outsiders);
  Require(count == bezout, "8d", place,
          "the roots and outsiders do not add up to the Bezout number");
}

}  // namespace rurcheck
