// The one exception that the library throws on purpose.
#ifndef RURCERT_FORMAT_ERROR_H_
#define RURCERT_FORMAT_ERROR_H_

#include <stdexcept>
#include <string>

namespace rurcert {

// what() is a whole message for the user, such as "system.poly:3:7: division by zero".
class Error : public std::runtime_error {
 public:
  // The values are the exit codes of rurcert.
  enum class Kind { kBadInput = 2, kOverLimit = 3 };

  Error(Kind kind, const std::string& message) : std::runtime_error(message), kind_(kind) {}
  [[nodiscard]] Kind kind() const { return kind_; }

 private:
  Kind kind_;
};

}  // namespace rurcert

#endif  // RURCERT_FORMAT_ERROR_H_
