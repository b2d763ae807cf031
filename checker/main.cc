// The rurcheck command. Its last line and its exit code come from one Verdict.
#include <fstream>
#include <iostream>

#include "checker/text.h"

namespace rurcheck {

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
  Vector<std::string> files;
  Map<std::string, std::string> values;
  bool statement = false;

  explicit Command(std::span<char*> words) {
    for (size_t i = 0; i < words.size(); ++i) {
      const std::string word = words[i], name = word.substr(0, word.find('='));
      if (name == "--system" || name == "--threads" || name == "--limit-factor") {
        Expect(name != word || i + 1 < words.size(), name + " needs a value");
        const std::string value = name == word ? words[++i] : word.substr(name.size() + 1);
        Expect(values.emplace(name, value).second, name + " is given twice");
      } else if (word.starts_with('-')) {
        Expect(word == "--statement", "unexpected option " + word + " (try rurcheck --help)");
        statement = true;
      } else {
        files.push_back(word);
      }
    }
    Expect(!files.empty(), "no certificate is named (try rurcheck --help)");
  }

  template <class T>
  void Read(const std::string& name, T& number) {
    if (!values.contains(name)) return;
    const std::string& text = values[name];
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    Expect(error == std::errc() && *end == '\0' && number >= 0, name + " has an invalid value");
  }
};

static std::string ReadFile(const std::string& path, const Options& options) {
  const Place place(path);
  const char* directory = std::getenv("BUILD_WORKING_DIRECTORY");  // Set by `bazel run`.
  std::ifstream file(directory && path[0] != '/' ? directory + ("/" + path) : path,
                     std::ios::binary);
  std::string text, block(1 << 16, '\0');
  while (file.read(block.data(), std::ssize(block)).gcount() > 0) {
    Limit(text.size() + file.gcount() <= 1e9 * options.limit_factor, "file size");
    text.append(block, 0, file.gcount());
  }
  Expect(file.eof(), "the file cannot be read");
  return text;
}

static std::string Line(const Verdict& v) {
  if (v.status == Status::kRejected)
    return "REJECTED: " + v.rule + ", " + v.place + ", " + v.reason;
  if (v.status == Status::kMalformed) return "MALFORMED: " + v.place + ", " + v.reason;
  return v.ok() ? "VERIFIED" : "OVER LIMIT: " + v.reason;
}

// The verdict of the first file that fails, or else of the last.
static Verdict Run(std::span<char*> words) {
  const Place place("usage");
  Command command(words);
  Options options;
  command.Read("--threads", options.threads);
  command.Read("--limit-factor", options.limit_factor);
  if (command.values.contains("--system"))
    options.system = ReadFile(command.values["--system"], options);
  Verdict overall;
  for (const std::string& path : command.files) {
    const Verdict verdict = Guarded([&] { return Check(ReadFile(path, options), options); });
    std::cout << (command.statement ? verdict.statement : verdict.summary);
    if (command.files.size() > 1)
      std::cout << "File " << Printable(path) << ": " << Line(verdict) << "\n\n";
    if (&path == command.files.data() || overall.ok()) overall = verdict;
  }
  return overall;
}

}  // namespace rurcheck

int main(int argc, char** argv) {
  const std::string_view only = argc == 2 ? argv[1] : "";
  if (only == "--help" || only == "--version") {  // These exit with 0, so they must stand alone.
    std::cout << (only == "--help" ? rurcheck::kUsage : "rurcheck 0.1.0\n");
    return 0;
  }
  const auto verdict = rurcheck::Guarded([&] {
    return rurcheck::Run({argv + (argc > 0), argv + argc});
  });
  std::cout << rurcheck::Line(verdict) << std::endl;
  return static_cast<int>(verdict.status);
}
