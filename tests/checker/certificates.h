// Small valid certificates, written from the spec, and the means to spoil them.
#ifndef RURCERT_TESTS_CHECKER_CERTIFICATES_H_
#define RURCERT_TESTS_CHECKER_CERTIFICATES_H_

#include <fstream>
#include <initializer_list>
#include <sstream>
#include <string>
#include <utility>

#include "checker/check.h"

namespace rurcheck {

// "VERIFIED", or the verdict's rule (or kind), place and reason.
inline std::string Outcome(const std::string& text,
                           const Options& options = {.system = {}, .threads = 1}) {
  const Verdict v = Check(text, options);
  if (v.ok()) return "VERIFIED";
  if (v.status == Status::kOverLimit) return "limit: " + v.reason;
  return (v.status == Status::kMalformed ? "malformed" : v.rule) + ", " + v.place + ": " + v.reason;
}

// Replaces the first occurrence of each string in turn.
inline std::string Edit(std::string text,
                        std::initializer_list<std::pair<std::string, std::string>> edits) {
  for (const auto& [from, to] : edits) text.replace(text.find(from), from.size(), to);
  return text;
}
inline std::string Edit(const std::string& text, const std::string& from, const std::string& to) {
  return Edit(text, {{from, to}});
}

inline std::string Repeat(const std::string& text, size_t count) {
  std::string repeated;
  while (count-- > 0) repeated += text;
  return repeated;
}

// Certificates here quote with ', which TOML allows and C++ need not escape.
inline std::string Head(const std::string& variables, const std::string& equations,
                        bool complete = false) {
  return "format = 'rurcert'\nversion = 1\n[system]\nvariables = [" + variables +
         "]\nequations = [" + equations +
         "]\n[claims]\ncomplete = " + (complete ? "true\n" : "false\n");
}

inline std::string Example() {
  std::ostringstream file;
  file << std::ifstream("format/SPEC.md").rdbuf();
  const std::string spec = file.str();
  const size_t start = spec.find("```toml\n") + 8;
  return spec.substr(start, spec.find("```", start) - start);
}

inline const std::string kEstimates = "alpha = '1e-7'\nbeta = '1e-10'\ngamma = '100'\n";

inline std::string SquareRoot(const std::string& center, bool real,
                              const std::string& radius = "1e-9") {
  return "[[root]]\ncenter = [" + center + "]\nradius = '" + radius + "'\n" + kEstimates +
         "multiplicity = 1\nreal = " + (real ? "true\n" : "false\n");
}

inline std::string ComponentRoot(const std::string& t, const std::string& center, bool real,
                                 int multiplicity = 1) {
  return Edit(SquareRoot(center, real, "1e-8"), "multiplicity = 1",
              "multiplicity = " + std::to_string(multiplicity)) +
         "component = 0\nrho = '1'\nt = " + t + "\n";
}

inline std::string Stage(const std::string& rows, const std::string& columns,
                         const std::string& minors) {
  return "[[component.deflation]]\npivot_rows = [" + rows + "]\npivot_columns = [" + columns +
         "]\nminors = [" + minors + "]\n";
}

inline std::string Point(const std::string& coordinates, const std::string& distance,
                         const std::string& rest) {
  return "[[point]]\ncoordinates = [" + coordinates + "]\ndistance = '" + distance + "'\n" + rest +
         "\n";
}

// The origin of n variables, as a component with q = T. Its stages follow.
inline std::string Origin(size_t n, const std::string& nullities, int multiplicity) {
  return ComponentRoot("['0', '0']", Repeat("['0', '0'],", n), true, multiplicity) +
         "[[component]]\nform = [" + Repeat("'0',", n) + "]\nq = ['0', '1']\nnumerators = [" +
         Repeat("['0'],", n) + "]\ndenominators = [" + Repeat("'1',", n) + "]\nnullities = [" +
         nullities + "]\n";
}

// Four roots by rule 4, two of them real, and a point of each kind but `newton`.
inline std::string Square() {
  return Head("'x', 'y'", "'x^2 - 1', '0', 'y^2/4 + x'", true) +
         SquareRoot("['-1', '0'], ['2', '0']", true) +
         SquareRoot("['-1', '0'], ['-2', '0']", true) +
         SquareRoot("['1', '0'], ['0', '2']", false) +
         SquareRoot("['1', '0'], ['0', '-2']", false) +
         Point("['1', '0'], ['0.003', '2.004']", "0.0051", "verdict = 'root'\nroot = 2") +
         Point("['-1', '0'], ['-1', '0']", "0.9", "verdict = 'not-a-root'\nproof = 'complete'") +
         Point("['3', '0'], ['0', '0']", "0.5",
               "verdict = 'not-a-root'\nproof = 'equation'\nweights = [['1', '0'], ['0', '0'], "
               "['0', '0']]") +
         "[[point]]\ncoordinates = [['7', '0'], ['7', '0']]\nverdict = 'undecided'\nreason = "
         "'tired'\n"
         "[completeness]\ncombination = [['1', '5', '0'], ['0', '5', '1']]\n";
}

// The roots i and -i of two equations. The second also has the outsiders 0 and 1.
inline std::string Overdetermined() {
  const std::string outsider = "equation = 0\n" + kEstimates;
  return Head("'x'", "'x^2 + 1', '(x^2 + 1)*(x^2 - x)'", true) +
         "[[component]]\nform = ['1']\nq = ['1', '0', '1']\nnumerators = [['-2', '0']]\n"
         "denominators = ['1']\nnullities = [0]\n" +
         Stage("0", "0", "") + ComponentRoot("['0', '1']", "['0', '1']", false) +
         ComponentRoot("['0', '-1']", "['0', '-1']", false) +
         Point("['0.0001', '0']", "0.0003",
               "verdict = 'not-a-root'\nproof = 'newton'\ncombination = [['0', '2']]") +
         "[point.outsider]\ncenter = [['0.0', '0']]\n" + outsider +
         "[completeness]\ncombination = [['0', '1']]\n" +
         "[[completeness.outsider]]\ncenter = [['0.00', '0']]\n" + outsider +
         "[[completeness.outsider]]\ncenter = [['1', '0']]\n" + outsider;
}

// A triple root, which a combination of two equations keeps.
inline std::string Triple() {
  return Head("'x'", "'x^3', 'x^4'", true) + Origin(1, "1, 1, 0", 3) +
         Stage("", "", "[0, 0], [1, 0]") + Stage("", "", "[2, 0], [3, 0]") + Stage("4", "0", "") +
         "[component.dual]\norder = 2\nbasis = [[{monomial = [0], value = ['1']}], "
         "[{monomial = [1], value = ['1']}], [{monomial = [2], value = ['1']}]]\n"
         "[completeness]\ncombination = [['1', '0']]\n";
}

// Stage 1 has no new pivot, so it leaves out the pairs [3, 0] and [5, 0].
inline std::string TwoCubes() {
  return Edit(Head("'x', 'y'", "'x^3', 'y^3'") + Origin(2, "2, 2, 0", 9), "multiplicity = 9\n",
              "") +
         Stage("", "", "[0, 0], [0, 1], [1, 0], [1, 1]") +
         Stage("", "", "[2, 0], [2, 1], [3, 1], [4, 0], [4, 1], [5, 1]") +
         Stage("6, 11", "0, 1", "");
}

// Stage 1 has a new pivot, whose manifold is y = x^2/3. It leaves out no pair.
inline std::string LatePivot() {
  return Edit(Head("'x', 'y'", "'(3*y - x^2)^2', 'x^4'") + Origin(2, "2, 1, 1, 0", 8),
              "multiplicity = 8\n", "") +
         Stage("", "", "[0, 0], [0, 1], [1, 0], [1, 1]") +
         Stage("3", "1", "[2, 0], [4, 0], [5, 0]") +
         "denominator = '3'\nseries = [{variable = 1, monomial = [2], value = ['1']}]\n" +
         Stage("3", "1", "[6, 0], [7, 0], [8, 0]") + Stage("3, 10", "0, 1", "");
}

}  // namespace rurcheck

#endif  // RURCERT_TESTS_CHECKER_CERTIFICATES_H_
