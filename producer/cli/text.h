// Small pieces of English, and users' text made safe for each kind of output.
#ifndef RURCERT_PRODUCER_CLI_TEXT_H_
#define RURCERT_PRODUCER_CLI_TEXT_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace rurcert::cli {

// "1 root", "2 roots".
[[nodiscard]] std::string Count(std::size_t count, std::string_view noun);
// "1st", "12th", "23rd".
[[nodiscard]] std::string Ordinal(std::size_t number);
[[nodiscard]] std::string Join(const std::vector<std::string>& parts,
                               std::string_view separator = ", ");
[[nodiscard]] std::string Join(const std::vector<std::size_t>& numbers);
// As printf does, for one number.
[[nodiscard]] std::string Format(const char* format, double value);

// Valid UTF-8 on one line: control characters become U+FFFD. Fit for a terminal or a comment.
[[nodiscard]] std::string Printable(std::string_view text);
// With its quotes.
[[nodiscard]] std::string JsonString(std::string_view text);
[[nodiscard]] std::string XmlText(std::string_view text);

}  // namespace rurcert::cli

#endif  // RURCERT_PRODUCER_CLI_TEXT_H_
