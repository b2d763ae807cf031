// Sparse elimination over F_p[T]/(modulus). Only a unit becomes a pivot. A zero divisor shows a
// factor of the modulus, and the elimination goes on modulo that factor and modulo its cofactor.
#pragma once

#include "checker/modular.h"

namespace rurcheck {

// Each entry is a column, and an index into a list of values.
using SparseMatrix = Vector<Vector<std::pair<size_t, size_t>>>;

struct Elimination {
  Field field;
  Residues modulus;  // Its last coefficient is not zero.
  Map<size_t, Vector<std::pair<size_t, Residues>>> pivots = {};  // What follows each leading 1.
  size_t next_row = 0;

  Limb CoefficientOfProduct(const Residues& a, const Residues& b, size_t k) const {
    ThreeLimbs sum;
    const size_t end = std::min(k + 1, a.size());
    for (size_t i = k + 1 - std::min(k + 1, b.size()); i < end; ++i) sum.Add(a[i], b[k - i]);
    return field.Total(sum);
  }

  // x -= a b, in the terms below T^limit.
  void Subtract(Residues& x, const Residues& a, const Residues& b, size_t limit = SIZE_MAX) const {
    if (a.empty() || b.empty()) return;
    const size_t size = std::min(limit, a.size() + b.size() - 1);
    Charge(1.0 * a.size() * b.size() + 8.0 * size);
    x.resize(std::max(x.size(), size));
    for (size_t k = 0; k < size; ++k) x[k] = field.Subtract(x[k], CoefficientOfProduct(a, b, k));
  }

  // Returns the quotient, and leaves the remainder in a. Like b, it then has no leading zero.
  Residues Divide(Residues& a, const Residues& b) const {
    const size_t d = b.size() - 1;
    Residues quotient(std::max(a.size(), d) - d);
    Charge(1.0 * quotient.size() * std::min(quotient.size(), d));
    const Limb inverse = quotient.empty() ? 0 : field.Inverse(b[d]);
    for (size_t k = a.size(); k-- > d; a.pop_back()) {
      const Limb rest = field.Subtract(a[k], CoefficientOfProduct(quotient, b, k));
      quotient[k - d] = field.Multiply(rest, inverse);
    }
    Subtract(a, quotient, b, d);
    while (!a.empty() && a.back() == 0) a.pop_back();
    return quotient;
  }

  // Reduces the row, and keeps what is left as a pivot. Or returns a proper factor of the modulus.
  std::optional<Residues> Absorb(Vector<Residues>& row) {
    for (size_t column = 0; column < row.size(); ++column) {
      Residues& lead = row[column];
      if (lead.empty() || (Divide(lead, modulus), lead.empty())) continue;
      if (const auto pivot = pivots.find(column); pivot != pivots.end()) {
        for (const auto& [j, value] : pivot->second) Subtract(row[j], lead, value);
        continue;
      }
      Residues a = lead, gcd = modulus, s = {field.one}, t;  // a = s lead, and gcd = t lead.
      for (; !a.empty(); std::swap(a, gcd), std::swap(s, t)) Subtract(t, Divide(gcd, a), s);
      if (gcd.size() > 1) return gcd;
      const Residues minus_inverse = Divide(t, {field.Subtract(0, gcd[0])});
      auto& pivot = pivots[column];
      for (size_t j = column + 1; j < row.size(); ++j) {
        if (row[j].empty()) continue;
        Residues value;
        Divide(row[j], modulus);
        Subtract(value, row[j], minus_inverse);
        Divide(value, modulus);
        if (!value.empty()) pivot.emplace_back(j, std::move(value));
      }
      break;
    }
    return std::nullopt;
  }

  // Whether the rank is at least `rank` modulo each irreducible factor of the modulus.
  bool Reaches(size_t rank, const SparseMatrix& matrix, size_t columns, Vector<Residues> values) {
    for (Residues& value : values) Divide(value, modulus);
    for (auto& [column, pivot] : pivots) {
      for (auto& [j, value] : pivot) Divide(value, modulus);
    }
    for (Vector<Residues> row(columns); pivots.size() < rank;) {
      if (next_row == matrix.size()) return false;
      Charge(2.0 * columns + 1.0 * matrix[next_row].size() * modulus.size());
      for (Residues& value : row) value.clear();
      for (const auto& [column, index] : matrix[next_row]) row[column] = values[index];
      std::optional<Residues> factor = Absorb(row);
      next_row += !factor;
      if (!factor) continue;
      modulus = Divide(modulus, *factor);
      if (factor->size() > modulus.size()) std::swap(*factor, modulus);  // Keeps recursion shallow.
      Elimination smaller{field, *factor, pivots, next_row};
      if (!smaller.Reaches(rank, matrix, columns, values)) return false;
    }
    return true;
  }
};

}  // namespace rurcheck
