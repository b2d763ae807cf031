// The rurcheck command. Its last line and its exit code come from one Verdict.
#include <charconv>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <new>
#include <optional>
#include <string>
#include <vector>

#include "checker/check.h"
#include "checker/failure.h"
#include "checker/text.h"

namespace rurcheck {
namespace {

constexpr std::string_view kUsage = R"(usage: rurcheck CERT... [OPTION...]
Verifies certificates of roots of polynomial systems.

  --system FILE     also require that the claims are about this plain system
  --statement       print the theorem in full, with every root and point
  --threads N       use N threads (default 0: one for each core)
  --limit-factor X  multiply the limits on work, memory and file size by X
  --help, --version

Exit code and last line: 0 VERIFIED, 1 REJECTED, 2 MALFORMED, 3 OVER LIMIT.
)";

struct Command {
  std::vector<std::string> files;
  std::optional<std::string> system_file;
  bool statement = false;
  Options options;
};

Command ReadCommand(const std::vector<std::string>& words) {
  Command command;
  for (size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const size_t equals = word.find('=');
    const std::string name = word.substr(0, equals);
    const auto value = [&] {
      Expect(equals != std::string::npos || i + 1 < words.size(), "usage", name + " needs a value");
      return equals == std::string::npos ? words.at(++i) : word.substr(equals + 1);
    };
    const std::string text = name == "--threads" || name == "--limit-factor" ? value() : "";
    if (!word.starts_with('-')) {
      command.files.push_back(word);
    } else if (name == "--system") {
      Expect(!command.system_file, "usage", "--system is given twice");
      command.system_file = value();
    } else if (name == "--threads") {
      int& threads = command.options.threads;
      const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), threads);
      Expect(error == std::errc() && *end == '\0' && threads >= 0, "usage",
             "--threads needs a count");
    } else if (name == "--limit-factor") {
      char* end = nullptr;
      command.options.limit_factor = std::strtod(text.c_str(), &end);
      Expect(*end == '\0' && command.options.limit_factor > 0, "usage",
             "--limit-factor needs a positive number");
    } else {
      Expect(word == "--statement", "usage",
             "unexpected option " + word + " (try rurcheck --help)");
      command.statement = true;
    }
  }
  Expect(!command.files.empty(), "usage", "no certificate is named (try rurcheck --help)");
  return command;
}

std::string ReadFile(const std::string& path, const Options& options) {
  const char* directory = std::getenv("BUILD_WORKING_DIRECTORY");  // Set by `bazel run`.
  std::ifstream file(directory && !path.starts_with('/') ? directory + ("/" + path) : path,
                     std::ios::binary);
  std::string text, block(1 << 16, '\0');
  while (file.read(block.data(), std::ssize(block)).gcount() > 0) {
    Limit(text.size() + file.gcount() <= 1e9 * options.limit_factor, "file size");
    text.append(block, 0, file.gcount());
  }
  Expect(file.eof() && !file.bad(), path, "the file cannot be read");
  return text;
}

template <class Action>
Verdict Guarded(const Action& action) {
  try {
    return action();
  } catch (const Verdict& failure) {
    return {failure.status, "", Printable(failure.place), Printable(failure.reason), "", ""};
  } catch (const std::bad_alloc&) {
    return {Status::kOverLimit, "", "", "memory", "", ""};
  }
}

std::string Line(const Verdict& verdict) {
  if (verdict.ok()) return "VERIFIED";
  if (verdict.status == Status::kOverLimit) return "OVER LIMIT: " + verdict.reason;
  const std::string cause = verdict.place + ", " + verdict.reason;
  return verdict.status == Status::kMalformed ? "MALFORMED: " + cause
                                              : "REJECTED: " + verdict.rule + ", " + cause;
}

// The verdict of the first file that fails, or else of the last.
Verdict Run(Command command) {
  Options& options = command.options;
  if (command.system_file) options.system = ReadFile(*command.system_file, options);
  Verdict overall;
  for (size_t i = 0; i < command.files.size(); ++i) {
    const std::string& path = command.files[i];
    const Verdict verdict = Guarded([&] { return Check(ReadFile(path, options), options); });
    std::cout << (command.statement ? verdict.statement : verdict.summary);
    if (command.files.size() > 1)
      std::cout << "File " << Printable(path) << ": " << Line(verdict) << "\n\n";
    if (i == 0 || overall.ok()) overall = verdict;
  }
  return overall;
}

}  // namespace
}  // namespace rurcheck

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
  // These two exit with 0, so they count only when no certificate is named.
  if (words.size() == 1 && (words[0] == "--help" || words[0] == "--version")) {
    std::cout << (words[0] == "--help" ? rurcheck::kUsage : "rurcheck 0.1.0\n");
    return 0;
  }
  const rurcheck::Verdict verdict =
      rurcheck::Guarded([&] { return rurcheck::Run(rurcheck::ReadCommand(words)); });
  std::cout << rurcheck::Line(verdict) << std::endl;
  return static_cast<int>(verdict.status);
}
