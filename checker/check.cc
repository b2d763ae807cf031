// The one path to success. The parts are headers, so that this file compiles the whole checker.
#include "checker/check.h"

#include "checker/rule1_rur.h"
#include "checker/rule8_completeness.h"
#include "checker/statement.h"

namespace rurcheck {

static Verdict Prove(std::string_view text, const Options& options) {
  const Toml document = TomlReader::Read(text);
  const Certificate c(document);
  if (options.system) CheckIsAbout(c.names, c.f, *options.system);
  CheckRadii(c);
  for (size_t k = 0; k < c.components.size(); ++k) {
    const Component& component = c.components[k];
    const Place place(component.table.place);
    Rur rur = CheckRur(c.f, component);
    const LocalSystem local = CheckDeflation(c.f, component, rur);
    if (component.dual) CheckDual(*component.dual, local, rur);
    CheckRootsOfQ(c, k);
  }
  CheckSquareRoots(c);
  CheckDistinct(c);
  CheckMultiplicities(c);
  if (c.complete) CheckCompleteness(c);
  CheckPoints(c);
  return {Status::kVerified, "", "", "", Statement(c, true), Statement(c, false)};
}

Verdict Check(std::string_view certificate, const Options& options) {
  const double size = certificate.size() + (options.system ? options.system->size() : 0);
  const auto scaled = [&](double x) {
    return std::min(std::floor(x * options.limit_factor), kUnlimited);
  };
  const int threads = options.threads > 0 ? options.threads : std::thread::hardware_concurrency();
  context = {scaled(4e9 + 2e4 * size), scaled(5e8 + 32 * size),
             size_t(std::clamp(threads, 1, 256))};
  Verdict verdict = Guarded([&] { return Prove(certificate, options); });
  context = {};
  return verdict;
}

}  // namespace rurcheck
