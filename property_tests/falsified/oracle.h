// Judges every claim of a certificate by the planted roots, without its witnesses or the checker.
//
// If the certificate states another system than the planted one, or that has a curve of roots, the
// oracle first looks for roots by Newton's method. It may then miss a root that refutes a claim of
// completeness or of exclusion. Every other claim must still be confirmed.
#ifndef RURCERT_PROPERTY_TESTS_FALSIFIED_ORACLE_H_
#define RURCERT_PROPERTY_TESTS_FALSIFIED_ORACLE_H_

#include <optional>
#include <string>

#include "property_tests/planted/model.h"

namespace rurcert {

// In `Planted::roots`, the multiplicity of a root that is not isolated.
inline constexpr std::size_t kNotIsolated = 0;

// The first claim that is false, if one is. The certificate is well formed.
[[nodiscard]] std::optional<std::string> Refute(const Planted& planted,
                                                const Certificate& certificate);

}  // namespace rurcert

#endif  // RURCERT_PROPERTY_TESTS_FALSIFIED_ORACLE_H_
