// What a reader knows about a system so far: its variables, named expressions and equations.
#ifndef RURCERT_PRODUCER_INPUT_SYSTEM_BUILDER_H_
#define RURCERT_PRODUCER_INPUT_SYSTEM_BUILDER_H_

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "producer/algebra/polynomial.h"
#include "producer/input/cursor.h"
#include "producer/input/expansion.h"
#include "producer/input/limits.h"
#include "producer/input/names.h"

namespace rurcert::input {

class SystemBuilder {
 public:
  struct Variable {
    Name name;
    Cursor first_use;
  };

  explicit SystemBuilder(std::size_t bytes) : budget_(bytes) {}

  [[nodiscard]] Budget& budget() { return budget_; }
  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
  [[nodiscard]] const std::vector<Terms>& equations() const { return equations_; }
  // Whether the file lists its variables. If not, each new name in an expression is one.
  [[nodiscard]] bool has_declarations() const { return has_declarations_; }

  [[nodiscard]] std::optional<std::uint32_t> Find(std::string_view name) const;
  [[nodiscard]] const Terms* FindDefinition(std::string_view name) const;

  void Declare(Name name, const Cursor& at);
  // Declares the names of a list that commas or spaces separate, up to the cursor's end.
  void DeclareAll(Cursor names);
  // The index of the variable, which may be new unless there are declarations.
  std::uint32_t Use(const Name& name, const Cursor& at);
  void Define(const std::string& name, Terms value, const Cursor& at);
  void AddEquation(Terms equation, const Cursor& at);

  // Remembers a number such as 2e3, which is ambiguous if e or e3 turns out to be a variable.
  void NoteScientificNumber(const Cursor& number);

  enum class Order { kAsIntroduced, kNaturalUnlessDeclared };
  // `file` is the place to blame if there is no equation or no variable.
  [[nodiscard]] System Finish(Order order, const Cursor& file) &&;

 private:
  std::uint32_t Introduce(Name name, const Cursor& at);
  void RefuseAmbiguousNumbers() const;

  Budget budget_;
  bool has_declarations_ = false;
  std::vector<Variable> variables_;
  std::map<std::string, std::uint32_t, std::less<>> indexes_;
  std::map<std::string, Terms, std::less<>> definitions_;
  std::map<std::string_view, Cursor> scientific_numbers_;  // By the name that each may hide.
  std::vector<Terms> equations_;
  std::size_t terms_ = 0;  // Of the equations.
  std::size_t defined_terms_ = 0;
};

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_SYSTEM_BUILDER_H_
