// A regular file is written under another name in its folder, flushed, and renamed over the target.
// Devices, pipes and the standard streams cannot be renamed over, so they are written directly.
#include "producer/cli/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <optional>
#include <random>
#include <utility>

#include "format/error.h"
#include "producer/cli/signals.h"

namespace rurcert::cli {
namespace {

using Status = struct stat;

[[noreturn]] void Fail(const std::string& name, int cause = errno) {
  throw Error(Error::Kind::kBadInput, name + ": cannot write: " + std::strerror(cause));
}

std::optional<Status> StatusOf(const std::string& path) {
  Status status{};
  return stat(path.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

std::optional<Status> StatusOf(int descriptor) {
  Status status{};
  return fstat(descriptor, &status) == 0 ? std::optional(status) : std::nullopt;
}

bool SameFile(const std::optional<Status>& a, const std::optional<Status>& b) {
  return a && b && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

// With its final slash.
std::string Folder(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

std::string BaseName(const std::string& path) { return path.substr(path.rfind('/') + 1); }

// Where the links from `path` end, whether or not a file is there. They do not form a loop.
std::string FollowLinks(const std::string& path) {
  std::string link(PATH_MAX, '\0');
  const ssize_t size = readlink(path.c_str(), link.data(), link.size());
  if (size <= 0) return path;
  link.resize(size);
  return FollowLinks(link.front() == '/' ? link : Folder(path) + link);
}

std::string ScratchName(const std::string& target) {
  return Folder(target) + ".rurcert-" + std::to_string(std::random_device()()) + ".tmp";
}

void WriteAll(int descriptor, std::string_view text, const std::string& name) {
  while (!text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written < 0 && errno != EINTR) Fail(name);
    if (written > 0) text.remove_prefix(written);
  }
}

class OpenFile {
 public:
  OpenFile(const char* path, int flags, const std::string& name)
      : name_(name), descriptor_(open(path, O_WRONLY | O_CLOEXEC | flags, 0666)) {
    if (descriptor_ < 0) Fail(name_);
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { close(descriptor_); }

  // Some file systems have no permissions, so a failure is no fault.
  void TakePermissions(const Status& status) const { fchmod(descriptor_, status.st_mode & 0777); }

  // A full disk or quota may show only at the flush. Pipes and devices have none to make.
  void WriteAndFlush(std::string_view text) const {
    WriteAll(descriptor_, text, name_);
    if (fsync(descriptor_) != 0 && errno != EINVAL) Fail(name_);
  }

 private:
  const std::string& name_;
  int descriptor_;
};

}  // namespace

OutputFile::OutputFile(std::string name) : name_(std::move(name)) {
  if (name_ == "-") {
    stream_ = STDOUT_FILENO;
    return;
  }
  const std::optional<Status> status = StatusOf(name_);
  if (!status && errno != ENOENT) Fail(name_);
  if (SameFile(status, StatusOf("/dev/null"))) return;
  for (const int stream : {STDERR_FILENO, STDOUT_FILENO}) {
    if (SameFile(status, StatusOf(stream))) stream_ = stream;
  }
  if (stream_ >= 0) return;
  if (status) {
    if (S_ISDIR(status->st_mode)) Fail(name_, EISDIR);
    if (access(name_.c_str(), W_OK) != 0) Fail(name_);
    if (!S_ISREG(status->st_mode)) return;
  }
  target_ = FollowLinks(name_);
  const ScratchFile scratch(ScratchName(target_));
  const OpenFile trial(scratch.path(), O_CREAT | O_EXCL, name_);
}

bool OutputFile::is_standard_output() const { return stream_ == STDOUT_FILENO; }

bool OutputFile::Overwrites(const std::string& path) const {
  const std::optional<Status> status = stream_ >= 0 ? StatusOf(stream_) : StatusOf(target_);
  return status && S_ISREG(status->st_mode) && SameFile(status, StatusOf(path));
}

bool OutputFile::Overwrites(const OutputFile& other) const {
  if (stream_ >= 0) return stream_ == other.stream_;
  if (target_.empty() || other.target_.empty()) return false;
  // The files need not exist yet.
  return Overwrites(other.target_) ||
         (BaseName(target_) == BaseName(other.target_) &&
          SameFile(StatusOf(Folder(target_)), StatusOf(Folder(other.target_))));
}

void OutputFile::Write(std::string_view text) const {
  if (stream_ >= 0) return WriteStream(stream_, text);
  if (target_.empty()) return OpenFile(name_.c_str(), 0, name_).WriteAndFlush(text);
  const ScratchFile scratch(ScratchName(target_));
  const OpenFile file(scratch.path(), O_CREAT | O_EXCL, name_);
  if (const std::optional<Status> earlier = StatusOf(target_)) file.TakePermissions(*earlier);
  file.WriteAndFlush(text);
  if (std::rename(scratch.path(), target_.c_str()) != 0) Fail(name_);
}

void WriteStream(int stream, std::string_view text) {
  WriteAll(stream, text, stream == STDOUT_FILENO ? "standard output" : "standard error");
}

}  // namespace rurcert::cli
