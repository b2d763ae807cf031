// A place to write a result. A file is replaced whole or not at all. Failures throw an Error.
#ifndef RURCERT_PRODUCER_CLI_OUTPUT_FILE_H_
#define RURCERT_PRODUCER_CLI_OUTPUT_FILE_H_

#include <string>
#include <string_view>

namespace rurcert::cli {

class OutputFile {
 public:
  // Fails now, before any work, if the place cannot be written. "-" is standard output.
  explicit OutputFile(std::string name);

  [[nodiscard]] bool is_standard_output() const;
  // Whether writing here would destroy the file `path`, under any of its names.
  [[nodiscard]] bool Overwrites(const std::string& path) const;
  [[nodiscard]] bool Overwrites(const OutputFile& other) const;

  void Write(std::string_view text) const;

 private:
  std::string name_;
  int stream_ = -1;     // The descriptor, if this is standard output or standard error.
  std::string target_;  // For a regular file: its path without links. Empty for a device or pipe.
};

// To STDOUT_FILENO or STDERR_FILENO.
void WriteStream(int stream, std::string_view text);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_OUTPUT_FILE_H_
