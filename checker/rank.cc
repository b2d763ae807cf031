// Sparse elimination over F_p[T]/(modulus). Only a unit becomes a pivot. A zero divisor shows a
// factor of the modulus, and the elimination goes on modulo that factor and modulo its cofactor.
#include <algorithm>
#include <optional>
#include <utility>

#include "checker/modular.h"

namespace rurcheck {
namespace {

void Trim(Residues& a) {
  while (!a.empty() && a.back() == 0) a.pop_back();
}

// The coefficient of T^k in a b.
Limb Coefficient(const Field& field, const Residues& a, const Residues& b, size_t k) {
  ThreeLimbs sum;
  const size_t end = std::min(k + 1, a.size());
  for (size_t i = k + 1 - std::min(k + 1, b.size()); i < end; ++i) sum.Add(a[i], b[k - i]);
  return field.Total(sum);
}

// x -= a b, in the terms below T^limit.
void SubtractProduct(const Field& field, Residues& x, const Residues& a, const Residues& b,
                     size_t limit = SIZE_MAX) {
  if (a.empty() || b.empty()) return;
  const size_t size = std::min(limit, a.size() + b.size() - 1);
  Charge(1.0 * a.size() * b.size() + 8.0 * size);
  if (x.size() < size) x.resize(size);
  for (size_t k = 0; k < size; ++k) x[k] = field.Subtract(x[k], Coefficient(field, a, b, k));
}

// Leaves the trimmed remainder in a, and returns the quotient. b is trimmed and not zero.
Residues Divide(const Field& field, Residues& a, const Residues& b) {
  Trim(a);
  if (a.size() < b.size()) return {};
  const size_t degree = b.size() - 1;
  Residues quotient(a.size() - degree);
  Charge(300);
  const Limb inverse = field.Inverse(b.back());
  for (size_t k = a.size(); k-- > degree;) {
    const Limb rest = field.Subtract(a[k], Coefficient(field, quotient, b, k));
    quotient[k - degree] = field.Multiply(rest, inverse);
  }
  Charge(8.0 * quotient.size());
  a.resize(degree);
  SubtractProduct(field, a, quotient, b, degree);
  Trim(a);
  return quotient;
}

// A greatest common divisor g, and s with s a = g modulo the modulus.
std::pair<Residues, Residues> Euclid(const Field& field, Residues a, Residues modulus) {
  Residues s = {field.one()}, t;
  for (; !a.empty(); std::swap(a, modulus), std::swap(s, t)) {
    SubtractProduct(field, t, Divide(field, modulus, a), s);
  }
  return {modulus, t};
}

struct Elimination {
  using Row = Vector<std::pair<size_t, Residues>>;
  Residues modulus;
  Map<size_t, Row> pivots;  // By column: the entries to the right of a leading 1.
  size_t next_row = 0;

  // Reduces the row, and keeps what is left as a pivot. Or returns a proper factor of the modulus.
  std::optional<Residues> Absorb(const Field& field, Vector<Residues>& row) {
    for (size_t column = 0; column < row.size(); ++column) {
      Residues& lead = row[column];
      Divide(field, lead, modulus);
      if (lead.empty()) continue;
      if (const auto pivot = pivots.find(column); pivot != pivots.end()) {
        for (const auto& [j, value] : pivot->second) SubtractProduct(field, row[j], lead, value);
        continue;
      }
      auto [divisor, minus_inverse] = Euclid(field, lead, modulus);
      if (divisor.size() > 1) return divisor;
      minus_inverse = Divide(field, minus_inverse, {field.Subtract(0, divisor[0])});
      Row& pivot = pivots[column];
      for (size_t j = column + 1; j < row.size(); ++j) {
        Residues value;
        Divide(field, row[j], modulus);
        SubtractProduct(field, value, row[j], minus_inverse);
        Divide(field, value, modulus);
        if (!value.empty()) pivot.emplace_back(j, std::move(value));
      }
      break;
    }
    return std::nullopt;
  }

  void Restrict(const Field& field, Residues factor) {
    modulus = std::move(factor);
    for (auto& [column, pivot] : pivots) {
      for (auto& [j, value] : pivot) Divide(field, value, modulus);
    }
  }
};

}  // namespace

bool HasRankModulo(const Field& field, const Residues& modulus, const SparseMatrix& matrix,
                   Vector<Residues> values, size_t rank) {
  for (Residues& value : values) Divide(field, value, modulus);
  Vector<Residues> row;
  for (const Vector<Entry>& entries : matrix) {
    for (const Entry& entry : entries) row.resize(std::max(row.size(), entry.column + 1));
  }
  Vector<Elimination> pending = {{modulus, {}}};
  while (!pending.empty()) {
    Elimination state = std::move(pending.back());
    pending.pop_back();
    while (state.pivots.size() < rank) {
      if (state.next_row == matrix.size()) return false;
      Charge(4.0 * row.size() * modulus.size());
      for (Residues& value : row) value.clear();
      for (const Entry& entry : matrix[state.next_row]) row[entry.column] = values[entry.value];
      if (const std::optional<Residues> factor = state.Absorb(field, row)) {
        pending.push_back(state);
        pending.back().Restrict(field, *factor);
        state.Restrict(field, Divide(field, state.modulus, *factor));
      } else {
        ++state.next_row;
      }
    }
  }
  return true;
}

}  // namespace rurcheck
