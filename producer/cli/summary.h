// The outcome of a run, for a person.
#ifndef RURCERT_PRODUCER_CLI_SUMMARY_H_
#define RURCERT_PRODUCER_CLI_SUMMARY_H_

#include <string>

#include "producer/certify.h"

namespace rurcert::cli {

// `plot_file` is empty if there is no plot.
[[nodiscard]] std::string Summary(const Result& result, const std::string& certificate_file,
                                  const std::string& plot_file);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_SUMMARY_H_
