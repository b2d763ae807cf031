#include "producer/input/system_builder.h"

#include <algorithm>
#include <utility>

namespace rurcert::input {

std::optional<std::uint32_t> SystemBuilder::Find(std::string_view name) const {
  const auto found = indexes_.find(name);
  if (found == indexes_.end()) return std::nullopt;
  return found->second;
}

const Terms* SystemBuilder::FindDefinition(std::string_view name) const {
  const auto found = definitions_.find(name);
  return found == definitions_.end() ? nullptr : &found->second;
}

void SystemBuilder::Declare(Name name, const Cursor& at) {
  if (!has_declarations_ && !variables_.empty()) {
    at.Fail("the variables must be declared before the first expression");
  }
  if (Find(name.text) || FindDefinition(name.text) != nullptr) {
    at.Fail("the name " + Quote(name.text) + " is declared twice");
  }
  has_declarations_ = true;
  Introduce(std::move(name), at);
}

void SystemBuilder::DeclareAll(Cursor names) {
  do {
    const Cursor at = names.PastSpace();
    Declare(ExpectName(names), at);
    names.Accept(",");
  } while (!names.PastSpace().at_end());
}

std::uint32_t SystemBuilder::Use(const Name& name, const Cursor& at) {
  const std::optional<std::uint32_t> known = Find(name.text);
  const std::uint32_t index = known ? *known : Introduce(name, at);
  if (!has_declarations_ && variables_[index].name.style != name.style) {
    at.Fail("two spellings both become the name " + Quote(name.text) +
            "; use one of them, or rename one variable");
  }

  return index;
}

void SystemBuilder::Define(const std::string& name, Terms value, const Cursor& at) {
  if (Find(name)) at.Fail(Quote(name) + " is a variable, and cannot be given a value");
  if (FindDefinition(name) != nullptr) at.Fail(Quote(name) + " is defined twice");
  defined_terms_ += value.size();
  Enforce(kTerms, static_cast<double>(defined_terms_), at);
  definitions_.emplace(name, std::move(value));
}

void SystemBuilder::AddEquation(Terms equation, const Cursor& at) {
  terms_ += equation.size();
  equations_.push_back(std::move(equation));
  Enforce(kTerms, static_cast<double>(terms_), at);
  Enforce(kEquations, static_cast<double>(equations_.size()), at);
}

void SystemBuilder::NoteScientificNumber(const Cursor& number) {
  const std::size_t letter = number.rest().find_first_of("eE");
  if (letter == std::string_view::npos) return;
  scientific_numbers_.try_emplace(number.rest().substr(letter, 1), number);
  if (IsDigit(number.Peek(letter + 1))) {
    scientific_numbers_.try_emplace(number.rest().substr(letter), number);
  }
}

System SystemBuilder::Finish(Order order, const Cursor& file) && {
  if (equations_.empty()) file.Fail("the system is empty: there is no equation");
  if (variables_.empty()) file.Fail("the system has no variable; is this a file of points?");
  RefuseAmbiguousNumbers();
  System system;
  for (const Variable& variable : variables_) system.variables.push_back(variable.name.text);
  if (order == Order::kNaturalUnlessDeclared && !has_declarations_) {
    std::ranges::sort(system.variables, NaturalLess);
  }
  std::vector<std::uint32_t> position(variables_.size());
  for (std::uint32_t k = 0; k < position.size(); ++k) position[indexes_[system.variables[k]]] = k;
  for (Terms& equation : equations_) {
    for (Term& term : equation) {
      for (Power& power : term.monomial) power.variable = position[power.variable];
      std::ranges::sort(term.monomial);
    }
    system.equations.emplace_back(std::move(equation));
  }
  return system;
}

std::uint32_t SystemBuilder::Introduce(Name name, const Cursor& at) {
  const auto index = static_cast<std::uint32_t>(variables_.size());
  Enforce(kVariables, index + 1, at);
  indexes_.emplace(name.text, index);
  variables_.push_back({std::move(name), at});
  return index;
}

void SystemBuilder::RefuseAmbiguousNumbers() const {
  for (const auto& [name, number] : scientific_numbers_) {
    if (!Find(name)) continue;
    number.Fail(Quote(number.rest()) + " is ambiguous beside the variable " + Quote(name) +
                "; write a product with '*', and a power of ten as in 2*10^3");
  }
}

}  // namespace rurcert::input
