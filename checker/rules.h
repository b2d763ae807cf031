// The rules of format/SPEC.md, one to a file. A function that returns has proved its conditions,
// given those that Check has run before it.
#ifndef RURCERT_CHECKER_RULES_H_
#define RURCERT_CHECKER_RULES_H_

#include <optional>
#include <string>
#include <utility>

#include "checker/certificate.h"
#include "checker/evaluator.h"
#include "checker/series.h"

namespace rurcheck {

// Rule 1.
Rur CheckRur(const Polynomials& f, const Component& component, const std::string& place);

// Rule 2. Returns the active rows of stage 0 after its substitution, and their variables.
struct LocalSystem {
  Vector<Series> rows;
  Indexes free;
};
LocalSystem CheckDeflation(const Polynomials& f, const Component& component, Rur& rur,
                           const std::string& place);

// Rule 3, for the roots that name this component.
void CheckRootsOfQ(const Certificate& certificate, size_t component, const std::string& place);
// 3b or 4c, and that the three numbers are positive.
void CheckEstimates(const Estimates& estimates, const char* rule, const std::string& place);

// Rule 4: 4a to 4c, and the whole rule for the roots that have no component.
void CheckAlphaTest(const Evaluator& square, const Coordinates& z, const Estimates& estimates,
                    const std::string& place);
void CheckSquareRoots(const Certificate& certificate);

// Rule 5. The radii come first, as other rules rely on their sign.
void CheckRadii(const Certificate& certificate);
void CheckDistinct(const Certificate& certificate);
struct Region {
  Coordinates center;
  Rational radius;
};
// True proves that some coordinates are farther apart than `gap`.
bool AreApart(const Coordinates& a, const Coordinates& b, Upper gap);
// Two balls that may meet, the later one first. Nothing proves that all are disjoint.
std::optional<std::pair<size_t, size_t>> FindOverlap(const Vector<Region>& balls);

// Rule 6, and its definition of an outsider of `square`.
void CheckPoints(const Certificate& certificate);
void CheckOutsider(const Evaluator& f, const Evaluator& square, const Outsider& outsider,
                   const char* rule, const std::string& place);

// Rule 7: 7a to 7d, and 7e.
void CheckDual(const Dual& dual, const LocalSystem& local, Rur& rur, const std::string& place);
void CheckMultiplicities(const Certificate& certificate);

// Rule 8.
void CheckCompleteness(const Certificate& certificate, const Completeness& completeness);

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_RULES_H_
