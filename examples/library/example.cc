// Certifies the two points where a parabola touches a circle, and verifies the certificate.
#include <iostream>

#include "checker/check.h"
#include "producer/certify.h"

int main() {
  const rurcert::Problem problem = {
      .variables = {"x", "y"},
      .equations = {"x^2 + y^2 - 1", "8*x - 16*y^2 + 17"},
      // Each coordinate is a real part and an imaginary part.
      .points = {{{"-0.25", "0"}, {"0.968", "0"}}, {{"-0.25", "0"}, {"-0.968", "0"}}},
  };
  rurcert::Result result;
  try {
    result = rurcert::Certify(problem);
  } catch (const rurcert::Error& error) {
    std::cerr << error.what() << '\n';
    return static_cast<int>(error.kind());
  }

  for (const rurcert::Certificate::Component& component : result.certificate.components) {
    std::cout << "q, constant term first:";
    for (const std::string& coefficient : component.q) std::cout << ' ' << coefficient;
    std::cout << '\n';
  }
  for (const rurcert::Certificate::Root& root : result.certificate.roots) {
    std::cout << "y = " << root.center[1][0] << " within " << root.radius;
    if (root.multiplicity) std::cout << ", multiplicity " << *root.multiplicity;
    std::cout << '\n';
  }

  // Certify has run the checker already. This is what a reader of the certificate would do.
  const rurcheck::Verdict verdict = rurcheck::Check(result.text);
  std::cout << (verdict.ok() ? "VERIFIED" : verdict.reason) << '\n';
  return verdict.ok() && result.decided ? 0 : 1;
}
