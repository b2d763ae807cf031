// A certificate as the spec's "Syntax" gives it. Reading checks each type, and the lengths and
// indexes that depend only on n, m, d and the numbers of components and roots.
#ifndef RURCERT_CHECKER_CERTIFICATE_H_
#define RURCERT_CHECKER_CERTIFICATE_H_

#include <optional>
#include <string>
#include <string_view>

#include "checker/expression.h"

namespace rurcheck {

struct Term {           // Of a series or a functional.
  size_t variable = 0;  // Of a series only.
  Indexes monomial;
  Integers value;
};

struct Stage {
  Indexes pivot_rows, pivot_columns;
  Vector<Indexes> minors;
  Int denominator = 1;
  Vector<Term> series;
};

struct Dual {
  size_t order = 0;
  Vector<Vector<Term>> basis;
};

struct Component {
  Integers form, q, denominators;
  IntegerMatrix numerators;
  Indexes nullities;
  Vector<Stage> deflation;
  std::optional<Dual> dual;

  [[nodiscard]] size_t degree() const { return q.size() - 1; }
  [[nodiscard]] bool regular() const { return nullities == Indexes{0}; }
};

struct Estimates {
  Rational alpha, beta, gamma;
};

struct Root : Estimates {
  Coordinates center;
  Rational radius, rho;
  bool real = false;
  std::optional<size_t> multiplicity, component;
  Complex t;
  std::string center_text, radius_text;
};

struct Outsider : Estimates {
  Coordinates center;
  size_t equation = 0;
};

struct Point {
  enum Kind { kUndecided, kRoot, kByEquation, kByNewton, kByCompleteness } kind = kUndecided;
  Coordinates coordinates, weights;
  Rational distance;
  size_t root = 0;
  IntegerMatrix combination;
  Outsider outsider;
  std::string coordinates_text, distance_text;
};

struct Completeness {
  IntegerMatrix combination;
  Vector<Outsider> outsiders;
};

struct Certificate : System {
  Vector<Component> components;
  Vector<Root> roots;
  Vector<Point> points;
  std::optional<Completeness> completeness;  // Present exactly when `complete` is true.
};

Certificate ReadCertificate(std::string_view text);

// The theorem that the certificate claims. Only in full does it list each root and point.
std::string Statement(const Certificate& certificate, bool in_full);

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_CERTIFICATE_H_
