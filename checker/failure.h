// Every outcome but success is a thrown Verdict, which Check catches.
#ifndef RURCERT_CHECKER_FAILURE_H_
#define RURCERT_CHECKER_FAILURE_H_

#include <string>
#include <string_view>

#include "checker/check.h"

namespace rurcheck {

[[noreturn]] inline void Fail(Status status, std::string_view rule, std::string_view place,
                              std::string_view reason) {
  throw Verdict{status, std::string(rule), std::string(place), std::string(reason), "", ""};
}

// A condition of a rule.
inline void Require(bool holds, const char* rule, std::string_view place, std::string_view reason) {
  if (!holds) Fail(Status::kRejected, rule, place, reason);
}

// A condition of the syntax.
inline void Expect(bool holds, std::string_view place, std::string_view reason) {
  if (!holds) Fail(Status::kMalformed, "", place, reason);
}

// A limit on resources.
inline void Limit(bool holds, const char* which) {
  if (!holds) Fail(Status::kOverLimit, "", "", which);
}

inline std::string Item(const std::string& array, size_t index) {
  return array + "[" + std::to_string(index) + "]";
}

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_FAILURE_H_
