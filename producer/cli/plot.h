// A picture of a certificate: the complex plane of each coordinate.
#ifndef RURCERT_PRODUCER_CLI_PLOT_H_
#define RURCERT_PRODUCER_CLI_PLOT_H_

#include <string>

#include "format/certificate.h"

namespace rurcert::cli {

// The text of an SVG file.
[[nodiscard]] std::string Plot(const Certificate& certificate, const std::string& title);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_PLOT_H_
