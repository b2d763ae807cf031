// TOML++ as a shared library, which compiles several times faster than its header-only form.
#ifndef RURCERT_FORMAT_TOML_LIBRARY_H_
#define RURCERT_FORMAT_TOML_LIBRARY_H_

#define TOML_HEADER_ONLY 0
#define TOML_SHARED_LIB 1
#include <toml++/toml.h>

#endif  // RURCERT_FORMAT_TOML_LIBRARY_H_
