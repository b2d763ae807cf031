// Small certificates from the producer, each with the truth about its system.
#ifndef RURCERT_PROPERTY_TESTS_FALSIFIED_SPECIMENS_H_
#define RURCERT_PROPERTY_TESTS_FALSIFIED_SPECIMENS_H_

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "property_tests/planted/model.h"

namespace rurcert {

struct Specimen {
  Planted truth;
  Certificate certificate;
  Certificate sibling;  // Of the same system, by other options.
};

// Between them they have what planted systems rarely or never give.
[[nodiscard]] std::vector<Specimen> FixedSpecimens();
[[nodiscard]] Specimen PlantedSpecimen(std::uint64_t seed);

// The kinds of proof that the certificate uses.
[[nodiscard]] std::set<std::string> KindsOfProof(const Certificate& certificate);

}  // namespace rurcert

#endif  // RURCERT_PROPERTY_TESTS_FALSIFIED_SPECIMENS_H_
