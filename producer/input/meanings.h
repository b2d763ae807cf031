// Names that may not mean what they seem to. Where a file does not list its variables, any name
// could be one; but "I", "sqrt(2)", "xy" or "x2" read as a variable would give another system.
#ifndef RURCERT_PRODUCER_INPUT_MEANINGS_H_
#define RURCERT_PRODUCER_INPUT_MEANINGS_H_

#include <string>
#include <string_view>

#include "producer/input/cursor.h"
#include "producer/input/system_builder.h"

namespace rurcert::input {

[[nodiscard]] bool IsFunctionName(std::string_view name);

// Why a well-known constant or function cannot be in a system over Q, and what to do instead.
// Empty for other names.
[[nodiscard]] std::string WhyNotPolynomial(std::string_view name);

// If the name is two or more variables run together in exactly one way, the length of the first.
// Otherwise 0. With `exponents`, digits may follow each, as in Singular's x2y.
[[nodiscard]] std::size_t FirstFactorSize(std::string_view name, const SystemBuilder& system,
                                          bool exponents);

// Fails on the first undeclared variable that was probably meant as something else.
void RefuseDoubtfulVariables(const SystemBuilder& system);

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_MEANINGS_H_
