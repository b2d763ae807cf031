#include "producer/cli/show/values.h"

#include <algorithm>

#include "producer/cli/show/digits.h"
#include "producer/cli/show/fractions.h"

namespace rurcert::cli {
namespace {

// However few digits are shown, fractions are looked for in so many: denominators up to 10^11.
constexpr int kDigitsForFractions = 30;

}  // namespace

std::vector<std::vector<ShownValue>> ShownValues(const Certificate& certificate, int digits) {
  const Certificate sharp = SharpenForDigits(certificate, std::max(digits, kDigitsForFractions));
  const std::vector<Ball> balls = Balls(sharp);
  const std::vector<ExactValues> fractions = ProvedFractions(sharp);
  std::vector<std::vector<ShownValue>> values(balls.size());
  for (std::size_t i = 0; i < balls.size(); ++i) {
    const auto& [center, radius, real] = balls[i];
    for (std::size_t j = 0; j < center.size(); ++j) {
      if (const std::optional<Rational>& fraction = fractions[i][j]) {
        values[i].push_back({true, fraction->ToString(), ""});
      } else {
        values[i].push_back({false, ProvedDigits(center[j].re, radius, digits),
                             real ? "" : ProvedDigits(center[j].im, radius, digits)});
      }
    }
  }
  return values;
}

std::string ParameterName(const std::vector<std::string>& variables) {
  for (const char* name : {"T", "U", "S", "Z"}) {
    if (std::find(variables.begin(), variables.end(), name) == variables.end()) return name;
  }
  return "(T')";
}

}  // namespace rurcert::cli
