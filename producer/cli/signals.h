// What the process does when it is told to stop, or cannot write.
#ifndef RURCERT_PRODUCER_CLI_SIGNALS_H_
#define RURCERT_PRODUCER_CLI_SIGNALS_H_

#include <string>

namespace rurcert::cli {

// From now on a closed pipe or a limit on file size makes a write fail, where it would have killed
// the process; and Ctrl-C, a hang-up or SIGTERM removes the ScratchFile before it ends the process.
void HandleSignals();

// A file to be removed when this object dies or a signal ends the process. One lives at a time.
class ScratchFile {
 public:
  explicit ScratchFile(std::string path);
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  [[nodiscard]] const char* path() const { return path_.c_str(); }

 private:
  std::string path_;
};

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_SIGNALS_H_
