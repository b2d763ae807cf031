#include "checker/check.h"

#include <algorithm>
#include <cmath>
#include <new>
#include <stdexcept>
#include <thread>

#include "checker/rules.h"
#include "checker/text.h"

namespace rurcheck {
namespace {

// docs/checker.md states these limits.
Budget BudgetFor(size_t input_bytes, const Options& options) {
  const auto scaled = [&](double limit) {
    return std::min(std::floor(limit * options.limit_factor), Budget::kUnlimited);
  };
  const size_t threads =
      options.threads > 0 ? options.threads : std::thread::hardware_concurrency();
  return {scaled(1e10 + 5e3 * input_bytes), scaled(5e8 + 32.0 * input_bytes),
          std::clamp<size_t>(threads, 1, 256)};
}

// The one path to success.
Verdict Prove(std::string_view text, const Options& options) {
  const Certificate certificate = ReadCertificate(text);
  if (options.system) CheckIsAbout(certificate, *options.system);
  CheckRadii(certificate);
  for (size_t k = 0; k < certificate.components.size(); ++k) {
    const Component& component = certificate.components[k];
    const std::string place = Item("component", k);
    Rur rur = CheckRur(certificate.f, component, place);
    const LocalSystem local = CheckDeflation(certificate.f, component, rur, place);
    if (component.dual) CheckDual(*component.dual, local, rur, place + ".dual");
    CheckRootsOfQ(certificate, k, place);
  }
  CheckSquareRoots(certificate);
  CheckDistinct(certificate);
  CheckMultiplicities(certificate);
  if (certificate.completeness) CheckCompleteness(certificate, *certificate.completeness);
  CheckPoints(certificate);
  return {
      Status::kVerified, "", "", "", Statement(certificate, true), Statement(certificate, false)};
}

Verdict ProveOrExplain(std::string_view text, const Options& options) {
  try {
    return Prove(text, options);
  } catch (const Verdict& failure) {
    return {
        failure.status, failure.rule, Printable(failure.place), Printable(failure.reason), "", ""};
  }
}

}  // namespace

Verdict Check(std::string_view certificate, const Options& options) {
  budget = BudgetFor(certificate.size() + (options.system ? options.system->size() : 0), options);
  Verdict verdict;  // The reasons below are short enough to need no allocation.
  try {
    verdict = ProveOrExplain(certificate, options);
  } catch (const std::bad_alloc&) {
    verdict = {Status::kOverLimit, "", "", "memory", "", ""};
  } catch (const std::length_error&) {
    verdict = {Status::kOverLimit, "", "", "memory", "", ""};
  } catch (...) {
    verdict = {Status::kRejected, "internal", "checker", "internal error", "", ""};
  }
  budget = {};
  return verdict;
}

}  // namespace rurcheck
