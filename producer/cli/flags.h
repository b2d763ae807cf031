// The command line, as a value.
#ifndef RURCERT_PRODUCER_CLI_FLAGS_H_
#define RURCERT_PRODUCER_CLI_FLAGS_H_

#include <string>
#include <variant>
#include <vector>

#include "producer/certify.h"
#include "producer/cli/show/show.h"

namespace rurcert::cli {

struct CertifyRequest {
  std::string system_file;
  std::vector<std::string> points_files;
  std::string system_format;
  std::string points_format;
  std::string certificate_file;
  std::string plot_file;  // Empty: no plot.
  Options options;
  bool json = false;
  bool quiet = false;
};

// The answer to --help or --version.
struct PrintRequest {
  std::string text;
};

using Request = std::variant<CertifyRequest, ShowRequest, PrintRequest>;

// `arguments` leaves out the program's name. Wrong usage throws an Error.
[[nodiscard]] Request ParseFlags(std::vector<std::string> arguments);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_FLAGS_H_
