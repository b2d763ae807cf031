#include "producer/cli/signals.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <string_view>
#include <utility>

namespace rurcert::cli {
namespace {

std::atomic<const char*> scratch_path = nullptr;
std::atomic<bool> on_terminal = false;

void Stop(int signal) {
  if (const char* path = scratch_path) unlink(path);
  // On a terminal, the progress bar may hold the line.
  constexpr std::string_view kMessage = "\nrurcert: interrupted\n";
  const std::string_view message = kMessage.substr(on_terminal ? 0 : 1);
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  // Dying of the signal itself lets a shell stop the loop that this run is part of.
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void HandleSignals() {
  on_terminal = isatty(STDERR_FILENO) != 0;
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // A signal that was ignored, as under nohup, stays so.
    if (std::signal(signal, SIG_IGN) != SIG_IGN) std::signal(signal, Stop);
  }
}

ScratchFile::ScratchFile(std::string path) : path_(std::move(path)) {
  scratch_path = path_.c_str();
}

ScratchFile::~ScratchFile() {
  unlink(path());
  scratch_path = nullptr;
}

}  // namespace rurcert::cli
