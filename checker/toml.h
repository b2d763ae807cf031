// A strict reader of TOML 1.0 without floats, dates and times.
#ifndef RURCERT_CHECKER_TOML_H_
#define RURCERT_CHECKER_TOML_H_

#include <cstdint>
#include <string>
#include <string_view>

#include "checker/budget.h"

namespace rurcheck {

struct Toml {
  enum Type { kTable, kArray, kString, kInteger, kBoolean };
  // How a table or array came to be, which decides what may still be added to it.
  enum Origin { kValue, kHeader, kHeaderPath, kDottedKey };

  explicit Toml(Type type = kTable, Origin origin = kValue) : type(type), origin(origin) {}

  Type type;
  Origin origin;
  int64_t integer = 0;  // 0 or 1 for a boolean.
  std::string string;
  Vector<Toml> items;             // Of an array or a table.
  Map<std::string, size_t> keys;  // Of a table: indexes into items.
};

Toml ReadToml(std::string_view text);

}  // namespace rurcheck

#endif  // RURCERT_CHECKER_TOML_H_
