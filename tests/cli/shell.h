// A fixture that runs shell commands in an empty folder of its own, as a user would.
#ifndef RURCERT_TESTS_CLI_SHELL_H_
#define RURCERT_TESTS_CLI_SHELL_H_

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>

namespace rurcert {

class ShellTest : public testing::Test {
 protected:
  struct Outcome {
    int code = 0;
    std::string out;
    std::string err;
  };

  void SetUp() override {
    base_ = testing::TempDir() + "shellXXXXXX";
    ASSERT_NE(mkdtemp(base_.data()), nullptr);
    ASSERT_EQ(std::system(("mkdir '" + base_ + "/work'").c_str()), 0);
  }

  // In bash. `rurcert` and `rurcheck` are on the path, and $ROOT holds the test's data files.
  Outcome Sh(const std::string& commands) const {
    Write("../script", "ROOT=$PWD; cd '" + base_ + "' && exec </dev/null >out 2>err\n" +
                           R"(mkdir -p bin; ln -sf "$ROOT/producer/producer" bin/rurcert
                              ln -sf "$ROOT/checker/checker" bin/rurcheck
                              PATH=$PWD/bin:$PATH; cd work; set -o pipefail
                           )" +
                           commands);
    const int status = std::system(("bash '" + base_ + "/script'").c_str());
    return {WEXITSTATUS(status), Read("../out"), Read("../err")};
  }

  void Write(const std::string& name, const std::string& text) const {
    std::ofstream(base_ + "/work/" + name) << text;
  }

  [[nodiscard]] std::string Read(const std::string& name) const {
    std::ostringstream text;
    text << std::ifstream(base_ + "/work/" + name).rdbuf();
    return text.str();
  }

 private:
  std::string base_;
};

inline testing::AssertionResult Has(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess() << "it is there";
  return testing::AssertionFailure() << "no '" << part << "' in:\n" << text;
}

}  // namespace rurcert

#endif  // RURCERT_TESTS_CLI_SHELL_H_
