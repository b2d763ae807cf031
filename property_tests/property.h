// Runs a rapidcheck property inside GoogleTest, seeded so that CI is repeatable.
#ifndef RURCERT_PROPERTY_TESTS_PROPERTY_H_
#define RURCERT_PROPERTY_TESTS_PROPERTY_H_

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <sstream>
#include <utility>

namespace rurcert {

// Checks `property` on `cases` inputs. When RC_PARAMS is set, it gives the seed and the count.
template <class Property>
void CheckProperty(int cases, Property&& property) {
  rc::detail::TestParams parameters = rc::detail::configuration().testParams;
  if (std::getenv("RC_PARAMS") == nullptr) {
    parameters.seed = 1;
    parameters.maxSuccess = cases;
  }
  const auto result = rc::detail::checkTestable(std::forward<Property>(property),
                                                rc::detail::TestMetadata{}, parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << message.str();
}

}  // namespace rurcert

#endif  // RURCERT_PROPERTY_TESTS_PROPERTY_H_
