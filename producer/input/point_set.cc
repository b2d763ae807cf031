#include "producer/input/point_set.h"

#include <algorithm>

#include "producer/input/names.h"

namespace rurcert::input {
namespace {

// Lower case, and one '_' between two indexes but none before the first.
std::string Loose(std::string_view name) {
  std::string loose;
  bool separated = false;
  for (const char c : Lowercase(name)) {
    const bool is_mark = c == '_' || c == '[' || c == ']' || c == ',';
    if (!is_mark && separated && !loose.empty() && IsDigit(loose.back())) loose += '_';
    if (!is_mark) loose += c;
    separated = is_mark;
  }
  return loose;
}

}  // namespace

PointSet::PointSet(const std::vector<std::string>& variables, const Text& text)
    : variables_(variables), budget_(text.content().size()) {
  for (std::size_t k = 0; k < variables.size(); ++k) {
    exact_.emplace(variables[k], k);
    const auto [entry, is_new] = loose_.emplace(Loose(variables[k]), k);
    if (!is_new) entry->second.reset();
  }
}

std::optional<std::size_t> PointSet::Find(std::string_view name) const {
  if (const auto found = exact_.find(name); found != exact_.end()) return found->second;
  const auto found = loose_.find(Loose(name));
  return found == loose_.end() ? std::nullopt : found->second;
}

std::size_t PointSet::ExpectVariable(Cursor& in) const {
  const Cursor at = in.PastSpace();
  const Name name = ExpectName(in);
  const std::optional<std::size_t> index = Find(name.text);
  if (!index) at.Fail(Quote(name.text) + " is not a variable of the system");
  return *index;
}

void PointSet::Add(ExactPoint point, const Cursor& at) {
  if (point.size() != dimension()) {
    at.Fail("this point has " + Count(point.size(), "coordinate") + ", but the system has " +
            Count(dimension(), "variable"));
  }
  points_.push_back(std::move(point));
  Enforce(kCoordinates, static_cast<double>(points_.size() * dimension()), at);
}

void PointSet::AddInOrder(ExactPoint point, const std::vector<std::size_t>& order,
                          const Cursor& at) {
  if (point.size() != order.size()) {
    at.Fail("this point has " + Count(point.size(), "coordinate") + " for " +
            Count(order.size(), "name"));
  }

  std::vector<bool> given(dimension());
  for (std::size_t k = 0; k < order.size(); ++k) {
    if (given[order[k]]) at.Fail("this point gives " + Quote(variable(order[k])) + " twice");
    given[order[k]] = true;
  }
  for (std::size_t k = 0; k < dimension(); ++k) {
    if (!given[k]) at.Fail("this point has no value for " + Quote(variable(k)));
  }
  if (std::ranges::is_sorted(order)) return Add(std::move(point), at);
  ExactPoint sorted(dimension());
  for (std::size_t k = 0; k < dimension(); ++k) sorted[order[k]] = std::move(point[k]);
  Add(std::move(sorted), at);
}

}  // namespace rurcert::input
