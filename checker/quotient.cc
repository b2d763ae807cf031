// The test for zero. Modulo each prime, it finds H with q H = G. The Chinese remainder theorem
// joins these into one H in Z[T], modulo the product P of the primes. If the coefficients of H are
// at most S in size, where S |q| + |G| < P, then those of q H - G are multiples of P and smaller
// than P. So q H = G.
//
// Conversely, if q divides G then H is in Z[T] (Gauss), and |H| <= 2^deg(G) |G| / |q| (Mignotte).
// S is at least that, so the test never fails on a true zero.
#include "checker/quotient.h"

#include <algorithm>
#include <span>

namespace rurcheck {
namespace {

constexpr int kPrimesForRank = 4;
constexpr size_t kCoefficientsPerTask = 128;

// The number of primes whose product is sure to exceed x.
size_t PrimesAbove(Upper x) { return std::max<int64_t>(x.log(), 0) / Field::kBits + 1; }

// `digits` holds integers one after another, each as its residues modulo the fields. Whether each
// is congruent to one of size at most S, the product of the first `small` primes. That is so if its
// later digits in the mixed radix (Garner's algorithm) are all 0, or all as large as they can be.
bool AreSmall(std::span<Limb> digits, std::span<const Field> fields, size_t small) {
  const size_t count = fields.size();
  const size_t products = (digits.size() + 8 * count) * count / 4;
  Charge(products);
  Residues radix(count + 1);
  for (size_t i = 0; i < count; ++i) {
    const Field& field = fields[i];
    radix[0] = field.one();
    for (size_t j = 0; j < i; ++j) {
      radix[j + 1] = field.Multiply(radix[j], field.From(fields[j].prime()));
    }
    const Limb inverse = field.Inverse(radix[i]);
    for (Limb* x = digits.data(); x != digits.data() + digits.size(); x += count) {
      ThreeLimbs known;
#pragma GCC unroll 4
      for (size_t j = 0; j < i; ++j) known.Add(x[j], radix[j]);
      x[i] = field.Multiply(field.Subtract(field.Multiply(x[i], 1), field.Total(known)), inverse);
      if (i >= small && x[i] != (x[small] == 0 ? 0 : field.prime() - 1)) return false;
    }
  }
  return true;
}

// Inverts all the values with one inversion. False if one of them is zero.
bool InvertAll(const Field& field, Residues& values) {
  Residues before(values.size());
  Limb product = field.one();
  for (size_t k = 0; k < values.size(); ++k) {
    before[k] = std::exchange(product, field.Multiply(product, values[k]));
  }
  Limb inverse = field.Inverse(product);
  for (size_t k = values.size(); k-- > 0;) {
    const Limb value = std::exchange(values[k], field.Multiply(inverse, before[k]));
    inverse = field.Multiply(inverse, value);
  }
  return product != 0;
}

// `radix` holds the powers of B, times B.
Residues Reduce(const Integers& coefficients, const Field& field, const Residues& radix) {
  Residues residues;
  residues.reserve(coefficients.size());
  for (const Int& a : coefficients) {
    Charge(8 + a.size());
    ThreeLimbs sum;
    for (int64_t i = 0; i < a.size(); ++i) sum.Add(a.limbs()[i], radix[i]);
    residues.push_back(a.sign() < 0 ? field.Subtract(0, field.Total(sum)) : field.Total(sum));
  }
  return residues;
}

}  // namespace

Quotient::Quotient(const Integers& q) {
  formulas_ = {{{0}, {}, 0, Upper()}, {{1}, {}, 0, Upper(1)}};
  From(q);
}

Element Quotient::From(Integers coefficients) {
  while (!coefficients.empty() && coefficients.back().sign() == 0) coefficients.pop_back();
  if (coefficients.empty()) return kZero;
  if (coefficients == formulas_[kOne].coefficients) return kOne;
  Upper norm;
  for (const Int& a : coefficients) {
    norm += Upper::Of(a);
    longest_ = std::max(longest_, a.limbs().size());
  }
  const size_t degree = coefficients.size() - 1;
  formulas_.push_back({std::move(coefficients), {}, degree, norm});
  return formulas_.size() - 1;
}

Element Quotient::Sum(Products products) {
  std::erase_if(products, [](const auto& p) { return p.first == kZero || p.second == kZero; });
  if (products.empty()) return kZero;
  if (products.size() == 1 && products[0].first == kOne) return products[0].second;
  if (products.size() == 1 && products[0].second == kOne) return products[0].first;
  Formula sum;
  for (const auto& [a, b] : products) {
    sum.degree = std::max(sum.degree, formulas_[a].degree + formulas_[b].degree);
    sum.norm += formulas_[a].norm * formulas_[b].norm;
  }
  Limit(sum.degree < size_t{1} << 31, "degree");
  sum.products = std::move(products);
  formulas_.push_back(std::move(sum));
  return formulas_.size() - 1;
}

// Bounds the degree of q, of the elements, and so of all that they are made from.
size_t Quotient::Degree(const Elements& elements) const {
  size_t degree = formulas_[kModulus].degree;
  for (const Element e : elements) degree = std::max(degree, formulas_[e].degree);
  return degree;
}

Vector<Residues> Quotient::Evaluate(const Elements& elements, const Field& field,
                                    const Grid& grid) const {
  Vector<char> needed(*std::max_element(elements.begin(), elements.end()) + 1);
  for (const Element e : elements) needed[e] = true;
  for (Element e = needed.size(); e-- > 0;) {
    if (!needed[e]) continue;
    for (const auto& [a, b] : formulas_[e].products) needed[a] = needed[b] = true;
  }
  Residues value(needed.size());  // At the current point.
  const auto compute = [&](Element e) {
    ThreeLimbs sum;
    for (const auto& [a, b] : formulas_[e].products) sum.Add(value[a], value[b]);
    value[e] = field.Total(sum);
  };
  const Residues radix = field.Powers(field.From(field.one()), field.From(field.one()), longest_);
  Vector<std::pair<Element, Residues>> inputs;
  Elements varying;
  for (Element e = 0; e < needed.size(); ++e) {
    if (!needed[e]) continue;
    const Formula& formula = formulas_[e];
    Charge((4.0 + formula.products.size()) * (formula.degree == 0 ? 4 : grid.size()));
    if (formula.products.empty()) {
      Residues residues = Reduce(formula.coefficients, field, radix);
      value[e] = residues[0];
      if (formula.degree > 0) inputs.emplace_back(e, grid.Evaluate(std::move(residues)));
    } else if (formula.degree == 0) {
      compute(e);
    } else {
      varying.push_back(e);
    }
  }
  Vector<Residues> values(elements.size(), Residues(grid.size()));
  for (size_t k = 0; k < grid.size(); ++k) {
    for (const auto& [e, table] : inputs) value[e] = table[k];
    for (const Element e : varying) compute(e);
    for (size_t i = 0; i < elements.size(); ++i) values[i][k] = value[elements[i]];
  }
  return values;
}

// For each G, the H with q H = G on a grid that has more points than their degrees. So if deg(H) is
// at most deg(G) - deg(q), then q H = G in F_p[T].
Vector<Residues> Quotient::OverModulus(const Elements& elements, const Field& field) const {
  for (Limb shift = 2;; ++shift) {
    const Grid grid(field, Degree(elements), shift);
    Residues inverse = Evaluate({kModulus}, field, grid)[0];
    if (!InvertAll(field, inverse)) continue;
    Vector<Residues> quotients = Evaluate(elements, field, grid);
    for (Residues& h : quotients) {
      for (size_t k = 0; k < h.size(); ++k) h[k] = field.Multiply(h[k], inverse[k]);
      h = grid.Interpolate(std::move(h));
    }
    return quotients;
  }
}

std::optional<size_t> Quotient::FindNonzero(const Elements& elements) const {
  struct Witness {
    size_t length, small, primes;  // H has `length` coefficients. S and P have that many primes.
    Residues digits;
  };
  const Formula& q = formulas_[kModulus];
  Lower q_norm;
  for (const Int& a : q.coefficients) q_norm += Lower::Of(a);
  Vector<Witness> witnesses;
  Vector<std::pair<size_t, size_t>> blocks;
  size_t most = 0;
  for (const Element e : elements) {
    const Formula& g = formulas_[e];
    const size_t length = std::max(g.degree + 1, q.degree) - q.degree;
    const size_t small = PrimesAbove(Upper(1, g.degree) * g.norm / q_norm);  // So |G| <= S |q|.
    const size_t primes = small + PrimesAbove(Upper(2) * q.norm);
    Limit(primes < size_t{1} << 24, "number of primes");
    for (size_t k = 0; k < length; k += kCoefficientsPerTask)
      blocks.emplace_back(witnesses.size(), k);
    witnesses.push_back({length, small, primes, Residues(length * primes)});
    most = std::max(most, primes);
  }
  const Vector<Field> fields = Field::First(most);
  try {
    ParallelFor(most, [&](size_t p) {
      const Vector<Residues> quotients = OverModulus(elements, fields[p]);
      for (size_t i = 0; i < elements.size(); ++i) {
        auto& [length, small, primes, digits] = witnesses[i];
        const Residues& h = quotients[i];
        if (std::any_of(h.begin() + length, h.end(), [](Limb x) { return x != 0; })) throw i;
        for (size_t k = 0; k < length && p < primes; ++k) digits[k * primes + p] = h[k];
      }
    });
    ParallelFor(blocks.size(), [&](size_t block) {
      const auto [i, k] = blocks[block];
      auto& [length, small, primes, digits] = witnesses[i];
      const size_t size = std::min(kCoefficientsPerTask, length - k) * primes;
      if (!AreSmall({&digits[k * primes], size}, {fields.data(), primes}, small)) throw size_t{i};
    });
  } catch (size_t index) {
    return index;
  }
  return std::nullopt;
}

// The entries are in Z[T], so there is no denominator for a prime to divide.
bool Quotient::HasRank(SparseMatrix matrix, size_t rank) const {
  Elements elements = {kModulus};
  Indexes position(formulas_.size());
  for (Vector<Entry>& row : matrix) {
    for (Entry& entry : row) {
      if (position[entry.value] == 0) {
        position[entry.value] = elements.size();
        elements.push_back(entry.value);
      }
      entry.value = position[entry.value];
    }
  }
  for (const Field& field : Field::First(kPrimesForRank)) {
    const Grid grid(field, Degree(elements), 1);
    Vector<Residues> values = Evaluate(elements, field, grid);
    for (Residues& value : values) value = grid.Interpolate(std::move(value));
    const Residues q(values[0].begin(), values[0].begin() + formulas_[kModulus].degree + 1);
    if (q.back() != 0 && HasRankModulo(field, q, matrix, std::move(values), rank)) return true;
  }
  return false;
}

}  // namespace rurcheck
