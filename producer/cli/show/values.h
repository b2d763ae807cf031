// What the text and the LaTeX statement both say about roots and their names.
#ifndef RURCERT_PRODUCER_CLI_SHOW_VALUES_H_
#define RURCERT_PRODUCER_CLI_SHOW_VALUES_H_

#include <string>
#include <vector>

#include "format/certificate.h"

namespace rurcert::cli {

struct ShownValue {
  bool exact = false;  // `re` is an integer or p/q, and is proved to be the value.
  std::string re;      // Otherwise both parts are as ProvedDigits writes them.
  std::string im;      // Empty if it is proved to be zero.
};

// For each root of a verified certificate, its coordinates.
[[nodiscard]] std::vector<std::vector<ShownValue>> ShownValues(const Certificate& certificate,
                                                               int digits);

// "T", unless a variable has that name.
[[nodiscard]] std::string ParameterName(const std::vector<std::string>& variables);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_SHOW_VALUES_H_
