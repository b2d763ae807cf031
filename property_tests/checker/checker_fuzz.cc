// A libFuzzer target for the whole checker: run it with tools/fuzz.sh checker SECONDS.
// The input is a certificate, then optionally a form feed and a plain system. It fails if TOML++
// does not read the same values from what the checker's reader accepts, if the verdict depends on
// the number of threads, or if text from the file reaches the verdict unescaped.
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

#include <cstdio>
#include <cstdlib>

#include "checker/toml.h"

namespace rurcheck {
namespace {

void Assert(bool holds, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "False: %s\n", claim);
  std::abort();
}

bool Same(const Toml& ours, const toml::node* theirs) {
  if (theirs == nullptr) return false;
  if (ours.type == Toml::kString) return theirs->value_exact<std::string>() == ours.string;
  if (ours.type == Toml::kInteger) return theirs->value_exact<int64_t>() == ours.integer;
  if (ours.type == Toml::kBoolean) return theirs->value_exact<bool>() == (ours.integer == 1);
  if (ours.type == Toml::kArray) {
    return theirs->is_array() && std::ranges::equal(ours.items, Range(theirs->as_array()->size()),
                                                    [&](const Toml& item, size_t i) {
                                                      return Same(item, theirs->as_array()->get(i));
                                                    });
  }
  return theirs->is_table() && theirs->as_table()->size() == ours.items.size() &&
         std::ranges::all_of(ours.keys, [&](const auto& key) {
           return Same(ours.items[key.second], theirs->as_table()->get(key.first));
         });
}

void CompareReaders(std::string_view text) {
  try {
    const Toml ours = TomlReader::Read(text);
    const toml::table theirs = toml::parse(text);
    Assert(Same(ours, &theirs), "TOML++ reads the same values");
  } catch (const toml::parse_error& error) {
    Assert(false, error.what());
  } catch (const Verdict& failure) {
    Assert(failure.status == Status::kMalformed, "a fault of TOML is malformed");
  }
}

void CheckTwice(std::string_view text, Options options) {
  const Verdict one = Check(text, options);
  Assert(one.rule != "internal", "there is no internal error");
  Assert(one.ok() == one.reason.empty() && one.ok() != one.statement.empty(),
         "the verdict is whole");
  const auto printable = [](char c) { return c >= ' ' && c <= '~'; };
  Assert(std::ranges::all_of(one.place + one.reason, printable), "the reason is printable");
  Assert(one.statement.find("\nVERIFIED") == std::string::npos &&
             one.statement.find_first_of("\r\x1b") == std::string::npos,
         "the statement forges nothing");
  if (one.status == Status::kMalformed || text.size() % 8 != 0) return;
  options.threads = 2;
  const Verdict two = Check(text, options);
  Assert(one.status == two.status && one.place == two.place && one.reason == two.reason,
         "threads change nothing");
}

}  // namespace
}  // namespace rurcheck

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view input(reinterpret_cast<const char*>(data), size);
  const std::string_view text = input.substr(0, input.find('\f'));
  rurcheck::Options options{.system = {}, .threads = 1, .limit_factor = 0.002};
  if (text.size() < size) options.system = input.substr(text.size() + 1);
  rurcheck::CompareReaders(input);
  rurcheck::CheckTwice(text, options);
  return 0;
}
