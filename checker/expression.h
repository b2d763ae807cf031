// The spec's integers, numbers, names, expressions and plain systems. Each reader takes a whole
// text, and names `place` if it is malformed.
#ifndef RURCERT_CHECKER_EXPRESSION_H_
#define RURCERT_CHECKER_EXPRESSION_H_

#include <string>
#include <string_view>

#include "checker/polynomial.h"

namespace rurcheck {

Int ReadInteger(std::string_view text, const std::string& place);
Rational ReadNumber(std::string_view text, const std::string& place);

struct System {
  Vector<std::string> variables, equations;  // As written.
  Polynomials f;
};

// Reads the equations, as polynomials in the variables.
System ReadSystem(Vector<std::string> variables, Vector<std::string> equations);
// Requires that a certificate of `system` is about this plain system.
void CheckIsAbout(const System& system, std::string_view plain);

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_EXPRESSION_H_
