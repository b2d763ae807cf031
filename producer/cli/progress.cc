#include "producer/cli/progress.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "producer/cli/text.h"

namespace rurcert::cli {
namespace {

constexpr std::size_t kBarWidth = 20;
constexpr std::chrono::milliseconds kRedrawInterval(100);
constexpr std::size_t kManyPaths = 500;

bool CanDraw() {
  const char* name = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (name == nullptr || std::string_view(name) != "dumb");
}

std::size_t Columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

std::string Duration(double seconds) {
  const auto s = static_cast<std::size_t>(std::ceil(seconds));
  if (s < 60) return std::to_string(s) + " s";
  if (s < 3600) return std::to_string(s / 60) + " min " + std::to_string(s % 60) + " s";
  return std::to_string(s / 3600) + " h " + std::to_string(s % 3600 / 60) + " min";
}

}  // namespace

std::string ProgressLine(std::string_view stage, std::size_t done, std::size_t total,
                         double seconds_so_far) {
  std::string bar(done < total ? kBarWidth * done / total : kBarWidth, '#');
  bar.resize(kBarWidth, '-');
  std::string line =
      std::string(stage) + " [" + bar + "] " + std::to_string(done) + "/" + std::to_string(total);
  if (done > 0 && done < total) {
    line += ", " + Duration(seconds_so_far * (total - done) / done) + " left";
  }
  return line;
}

Progress::Progress() : terminal_(CanDraw()) {}

Progress::~Progress() { Erase(); }

void Progress::Erase() {
  if (drawn_) std::fputs("\r\033[K", stderr);
  drawn_ = false;
}

void Progress::Update(std::string_view stage, std::size_t done, std::size_t total) {
  const Clock::time_point now = Clock::now();
  const bool new_stage = stage != stage_;
  if (new_stage || done == 0) stage_start_ = now;
  stage_ = stage;
  const double seconds = std::chrono::duration<double>(now - stage_start_).count();

  // Only the first report of this stage counts all paths.
  if (stage == "tracking paths" && !std::exchange(tracking_, true) && total >= kManyPaths) {
    Erase();
    std::fprintf(stderr, "rurcert: tracking %s\n", Count(total, "path").c_str());
  }
  if (terminal_ && (new_stage || !drawn_ || now - last_draw_ >= kRedrawInterval)) {
    // A line that wrapped could not be drawn over.
    const std::string line = ProgressLine(stage, done, total, seconds).substr(0, Columns() - 1);
    std::fprintf(stderr, "\r%s\033[K", line.c_str());
    drawn_ = true;
    last_draw_ = now;
  }
}

}  // namespace rurcert::cli
