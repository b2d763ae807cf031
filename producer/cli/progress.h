// Tells the user on standard error how far a run has come.
#ifndef RURCERT_PRODUCER_CLI_PROGRESS_H_
#define RURCERT_PRODUCER_CLI_PROGRESS_H_

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>

namespace rurcert::cli {

// On a terminal, draws a bar, and erases it when destroyed. Anywhere, says how many paths a long
// search tracks.
class Progress {
 public:
  Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void Update(std::string_view stage, std::size_t done, std::size_t total);

 private:
  using Clock = std::chrono::steady_clock;

  void Erase();

  bool terminal_;
  bool drawn_ = false;
  bool tracking_ = false;
  std::string stage_;
  Clock::time_point stage_start_;
  Clock::time_point last_draw_;
};

// As in "lifting [#####---------------] 12/48, 1 min 30 s left".
[[nodiscard]] std::string ProgressLine(std::string_view stage, std::size_t done, std::size_t total,
                                       double seconds_so_far);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_PROGRESS_H_
