// The outcome of a run, for a program. docs/commands.md describes the shape.
#ifndef RURCERT_PRODUCER_CLI_JSON_H_
#define RURCERT_PRODUCER_CLI_JSON_H_

#include <string>

#include "producer/certify.h"

namespace rurcert::cli {

// `plot_file` is empty if there is no plot.
[[nodiscard]] std::string JsonSummary(const Result& result, const std::string& certificate_file,
                                      const std::string& plot_file);

// The same keys, for a run that failed.
[[nodiscard]] std::string JsonFailure(const Error& error);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_JSON_H_
