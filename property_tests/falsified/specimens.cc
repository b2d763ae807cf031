#include "property_tests/falsified/specimens.h"

#include <algorithm>
#include <utility>

#include "producer/input/read.h"
#include "producer/runtime/random.h"
#include "property_tests/falsified/numbers.h"
#include "property_tests/falsified/oracle.h"

namespace rurcert {
namespace {

Specimen Produce(Planted truth, std::vector<VectorText> points, Options options) {
  Problem problem = truth.problem;
  problem.points = std::move(points);
  options.threads = 1;
  options.time_limit = 10;  // A long run meets a few hard points. What is proved by then will do.
  Specimen specimen{std::move(truth), Certify(problem, options).certificate, {}};
  options.rur = !options.rur;
  options.solve = false;
  ++options.seed;
  specimen.sibling = Certify(problem, options).certificate;
  return specimen;
}

struct Fixed {
  std::vector<std::string> equations;  // In x and y.
  std::vector<std::pair<VectorText, std::size_t>> roots;
  std::vector<VectorText> points;
  bool solve = false;
};

VectorText At(const std::string& x, const std::string& y) { return {{x, "0"}, {y, "0"}}; }
VectorText Imaginary(const std::string& x, const std::string& y) { return {{"0", x}, {y, "0"}}; }

std::vector<Fixed> FixedSystems() {
  const VectorText origin = At("0", "0");
  return {
      // Lines of roots that cross.
      {{"(x^2 + 1)^2*y", "(x^2 + 1)*y^2"},
       {{Imaginary("1", "0"), kNotIsolated},
        {Imaginary("-1", "0"), kNotIsolated},
        {At("1/2", "0"), kNotIsolated},
        {Imaginary("1", "1/8"), kNotIsolated}},
       {Imaginary("1", "0"), At("1", "1")}},
      // An embedded point of a line, and a regular root.
      {{"x^2*(x - 1)", "x*y"},
       {{origin, kNotIsolated}, {At("0", "1/2"), kNotIsolated}, {At("1", "0"), 1}},
       {origin, At("1", "0")}},
      // A series after stage 0.
      {{"(3*y - x^2)^2", "x^4"}, {{origin, 8}}, {origin}},
      // Three multiplicities, which add up to the Bezout number.
      {{"x^2*(x - 1)^3*(x + 2)", "y - 2*x"},
       {{origin, 2}, {At("1", "2"), 3}, {At("-2", "-4"), 1}},
       {origin, At("1", "2"), At("-2", "-4")}},
      // The same nullities with different multiplicities.
      {{"x^2*(x - 1)^2", "y^2", "(x - 1)^2*x*y"},
       {{origin, 3}, {At("1", "0"), 4}},
       {origin, At("1", "0")}},
      // A near miss, which only an outsider tells from a root.
      {{"x^2 - 1", "y - x", "(x - 1)*(x + 1 + 1e-9)"},
       {{At("1", "1"), 1}},
       {At("1", "1"), At("-1", "-1")}},
      // Outsiders in the proof of completeness.
      {{"x^2 + 1", "y^2 - 1", "(x - 2)*(y - 1) + x^2 + 1"},
       {{Imaginary("1", "1"), 1}, {Imaginary("-1", "1"), 1}},
       {Imaginary("1", "1"), At("3", "3")},
       true},
      // A point that only completeness tells from a root.
      {{"(x - 1)^4", "(y - x)^2"}, {{At("1", "1"), 8}}, {At("1", "1"), At("1.02", "1.02")}, true},
  };
}

std::size_t Length(const std::vector<std::string>& equations) {
  std::size_t length = 0;
  for (const std::string& f : equations) length += f.size();
  return length;
}

}  // namespace

std::vector<Specimen> FixedSpecimens() {
  std::vector<Specimen> specimens;
  for (const Fixed& fixed : FixedSystems()) {
    Planted truth{{{"x", "y"}, {}, {}}, {}, {}};
    // Expanded as in a certificate, so that the oracle knows the system for its own.
    for (const Polynomial& f : ParseSystem(truth.problem.variables, fixed.equations).equations)
      truth.problem.equations.push_back(f.ToString(truth.problem.variables));
    for (const auto& [z, multiplicity] : fixed.roots)
      truth.roots.push_back({VectorFrom(z), z[0][1] == "0", multiplicity});
    Options options;
    options.solve = fixed.solve;
    specimens.push_back(Produce(std::move(truth), fixed.points, options));
  }
  return specimens;
}

Specimen PlantedSpecimen(std::uint64_t seed) {
  constexpr std::size_t kLongestSystem = 500;
  constexpr std::size_t kMostPoints = 5;
  Random random(seed);
  const auto family = static_cast<Family>(random.Next() % kFamilies);
  Planted truth = Plant(family, random.Next());
  while (Length(truth.problem.equations) > kLongestSystem) truth = Plant(family, random.Next());
  std::vector<VectorText> points = NoisyPoints(truth, seed);
  points.resize(std::min(points.size(), kMostPoints));
  Options options;
  options.seed = seed;
  options.rur = random.Between(0, 2) == 0;
  options.solve = random.Between(0, 1) == 0;
  return Produce(std::move(truth), std::move(points), options);
}

std::set<std::string> KindsOfProof(const Certificate& certificate) {
  std::set<std::string> kinds;
  for (const Certificate::Root& root : certificate.roots) {
    kinds.insert(root.component ? "root of a component" : "root of a square system");
    if (!root.multiplicity) kinds.insert("root that is not isolated");
  }
  for (const Certificate::Component& component : certificate.components) {
    if (component.nullities.size() > 2) kinds.insert("deflation of several stages");
    if (component.dual) kinds.insert("dual basis");
  }
  for (const Certificate::Point& point : certificate.points) {
    constexpr const char* kProofs[] = {"by an equation", "by an outsider", "by completeness"};
    if (point.verdict == Certificate::Verdict::kNotARoot)
      kinds.insert(std::string("non-root ") + kProofs[static_cast<int>(point.proof)]);
  }
  if (certificate.completeness) {
    const bool square = certificate.equations.size() == certificate.variables.size();
    if (square) kinds.insert("completeness of a square system");
    if (!certificate.completeness->outsiders.empty()) kinds.insert("completeness with outsiders");
  }
  return kinds;
}

}  // namespace rurcert
