#include "producer/algebra/decimal.h"

namespace rurcert {

std::string FormatDecimal(const Integer& digits, std::int64_t places) {
  // Beyond this many zeros of padding, an exponent reads better.
  constexpr std::int64_t kMostZeros = 5;
  if (digits.is_zero()) return "0";
  const std::string sign = digits.sign() < 0 ? "-" : "";
  std::string text = digits.ToString().substr(sign.size());
  const std::int64_t point = std::ssize(text) - places;  // The digits before the point.
  text.erase(text.find_last_not_of('0') + 1);
  const std::int64_t size = std::ssize(text);
  if (point < -kMostZeros || point > size + kMostZeros) {
    if (size > 1) text.insert(1, 1, '.');
    return sign + text + "e" + std::to_string(point - 1);
  }
  if (point <= 0) return sign + "0." + std::string(-point, '0') + text;
  if (point >= size) return sign + text + std::string(point - size, '0');
  return sign + text.insert(point, 1, '.');
}

}  // namespace rurcert
