// Scripts that repeat the exact check of each RUR, rule 1 of format/SPEC.md, in another program.
// The last line that a script prints is VERIFIED or FAILED. `file` is named in a comment. A
// certificate without a component throws an Error.
#ifndef RURCERT_PRODUCER_CLI_SHOW_SCRIPTS_H_
#define RURCERT_PRODUCER_CLI_SHOW_SCRIPTS_H_

#include <string>

#include "format/certificate.h"

namespace rurcert::cli {

[[nodiscard]] std::string GpScript(const Certificate& certificate, const std::string& file);
[[nodiscard]] std::string SingularScript(const Certificate& certificate, const std::string& file);
[[nodiscard]] std::string SympyScript(const Certificate& certificate, const std::string& file);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_SHOW_SCRIPTS_H_
