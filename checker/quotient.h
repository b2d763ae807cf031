// Exact arithmetic in K = Q[T]/(q), for a primitive q of positive degree.
//
// An element is a polynomial G in Z[T] that is never expanded. It is kept as a formula, with bounds
// on its degree and on |G|, the sum of the absolute values of its coefficients. A question about it
// is answered by evaluating the formula modulo primes, at each point of a grid.
//
// The test for zero finds H with q H = G modulo each prime. The Chinese remainder theorem joins
// these into one H in Z[T], modulo the product P of the primes. If the coefficients of H are at
// most S in size, where S |q| + |G| < P, then those of q H - G are multiples of P and smaller than
// P. So q H = G. Conversely, if q divides G then H is in Z[T] (Gauss), and |H| <= 2^deg(G) |G| /
// |q| (Mignotte). S is above that, so the test never fails on a true zero.
#pragma once

#include "checker/bound.h"
#include "checker/rank.h"

namespace rurcheck {

using Element = size_t;
using Elements = Vector<Element>;
using Products = Vector<std::pair<Element, Element>>;

// `digits` holds integers one after another, each as its residues modulo the primes. Whether each
// is congruent to one of size at most S, the product of the first `small` primes. That is so if its
// later digits in the mixed radix (Garner's algorithm) are all 0, or all as large as they can be.
inline bool AreSmall(std::span<Limb> digits, std::span<const Field> primes, size_t small) {
  Charge((digits.size() + 12 * primes.size()) * (primes.size() + 32) >> 2);
  Residues radix(primes.size());
  for (size_t i = 0; i < primes.size(); ++i) {
    const Field f = primes[i];
    radix[0] = f.one;
    for (size_t j = 0; j < i; ++j) radix[j + 1] = f.Multiply(radix[j], f.From(primes[j].p));
    const Limb inverse = f.Inverse(radix[i]);
    for (Limb* x = digits.data(); x != digits.data() + digits.size(); x += primes.size()) {
      ThreeLimbs known;
      for (size_t j = 0; j < i; ++j) known.Add(x[j], radix[j]);
      x[i] = f.Multiply(f.Subtract(f.OverBase(x[i]), f.Total(known)), inverse);
      if (i >= small && x[i] != (x[small] == 0 ? 0 : f.p - 1)) return false;
    }
  }
  return true;
}

class Quotient {
 public:
  static constexpr Element kZero = 0, kOne = 1, kModulus = 2;
  explicit Quotient(const Integers& q) { From(q); }

  Element From(Integers coefficients) {
    while (!coefficients.empty() && coefficients.back().sign == 0) coefficients.pop_back();
    if (coefficients.empty()) return kZero;
    if (coefficients == formulas_[kOne].coefficients) return kOne;
    Formula formula{coefficients.size() - 1, {}, std::move(coefficients)};
    for (const Int& a : formula.coefficients) formula.norm += Upper(a);
    formulas_.push_back(std::move(formula));
    return formulas_.size() - 1;
  }

  Element Sum(Products products) {
    std::erase_if(products, [](const auto& p) { return p.first == kZero || p.second == kZero; });
    if (products.empty()) return kZero;
    Formula sum{0, {}, {}, std::move(products)};
    for (const auto& [a, b] : sum.products) {
      sum.degree = std::max(sum.degree, formulas_[a].degree + formulas_[b].degree);
      sum.norm += formulas_[a].norm * formulas_[b].norm;
    }
    Limit(sum.degree < size_t{1} << 31, "degree");
    formulas_.push_back(std::move(sum));
    return formulas_.size() - 1;
  }
  Element Multiply(Element a, Element b) { return a == kOne ? b : b == kOne ? a : Sum({{a, b}}); }

  // True proves that all the elements are zero in K. False proves that one is not.
  bool AreZero(const Elements& elements) const {
    constexpr size_t kBlock = 128;
    struct Witness {
      size_t length, small, count;  // H's number of coefficients, and that of primes in S and in P.
      Residues digits = Residues(length * count);
    };
    const auto primes_above = [](Upper x) { return std::max<int64_t>(x.log, 0) / kPrimeBits + 1; };
    const Formula& q = formulas_[kModulus];
    Lower q_norm;
    for (const Int& a : q.coefficients) q_norm += Lower(a);
    Vector<Witness> witnesses;
    Vector<std::pair<size_t, size_t>> blocks;
    size_t most = 0;
    for (const Element e : elements) {
      const Formula& g = formulas_[e];
      const size_t length = std::max(g.degree + 1, q.degree) - q.degree;
      const size_t small = primes_above(Upper(1, g.degree) * g.norm / q_norm);  // So |G| < S |q|.
      const size_t count = small + primes_above(Upper(2) * q.norm);
      Limit(count < 1 << 28, "size of a product");  // So length * count is in range.
      most = std::max(most, count);
      witnesses.push_back({length, small, count});
      for (size_t k = 0; k < length; k += kBlock) blocks.emplace_back(witnesses.size() - 1, k);
    }
    const Vector<Field> primes = Primes(most);
    struct NotZero {};
    try {
      ParallelFor(most, [&](size_t p) {
        const Vector<Residues> quotients = OverModulus(elements, primes[p]);
        for (size_t i = 0; i < elements.size(); ++i) {
          auto& [length, small, count, digits] = witnesses[i];
          const Residues& h = quotients[i];
          if (std::any_of(h.begin() + length, h.end(), std::identity())) throw NotZero();
          for (size_t k = 0; k < length && p < count; ++k) digits[k * count + p] = h[k];
        }
      });
      ParallelFor(blocks.size(), [&](size_t block) {
        const auto [i, k] = blocks[block];
        auto& [length, small, count, digits] = witnesses[i];
        const std::span part(&digits[k * count], std::min(kBlock, length - k) * count);
        if (!AreSmall(part, {primes.data(), count}, small)) throw NotZero();
      });
    } catch (NotZero) {
      return false;
    }
    return true;
  }

  // True proves that this matrix of elements has at least that rank at every root of q. The entries
  // are in Z[T], so a prime need only spare the leading coefficient of q.
  bool HasRank(SparseMatrix matrix, size_t columns, size_t rank) const {
    Elements elements = {kModulus};
    Indexes place(formulas_.size());
    for (auto& row : matrix) {
      for (auto& [column, e] : row) {
        if (place[e] == 0) place[e] = elements.size(), elements.push_back(e);
        e = place[e];
      }
    }
    return std::ranges::any_of(Primes(4), [&](const Field& field) {
      const Grid grid{field, GridSize(elements), field.one};
      Vector<Residues> values = Evaluate(elements, grid);
      for (Residues& value : values) grid.Interpolate(value);
      Elimination by_q{field, {values[0].data(), &values[0][formulas_[kModulus].degree] + 1}};
      return by_q.modulus.back() != 0 && by_q.Reaches(rank, matrix, columns, std::move(values));
    });
  }

 private:
  static constexpr Limb kShift = 0x9E3779B97F4A7C15;  // Any number that is unlikely to be a root.
  struct Formula {  // Either coefficients, or a sum of products of earlier elements.
    size_t degree;
    Upper norm;
    Integers coefficients;
    Products products = {};
  };

  // Exceeds the degree of q, of the elements, and so of all that they are made from.
  size_t GridSize(const Elements& elements) const {
    size_t degree = formulas_[kModulus].degree;
    for (const Element e : elements) degree = std::max(degree, formulas_[e].degree);
    return std::bit_ceil(degree + 1);
  }

  static Residues Reduce(const Integers& coefficients, const Field& field) {
    const Int& longest = *std::ranges::max_element(coefficients, {}, &Int::size);
    const Residues radix = field.Powers(field.base, field.base, longest.size());
    Residues residues;
    for (const Int& a : coefficients) {
      Charge(8 + (a.size() >> 1));
      ThreeLimbs sum;
      for (int64_t i = 0; i < a.size(); ++i) sum.Add(a.limbs[i], radix[i]);
      residues.push_back(a.sign < 0 ? field.Subtract(0, field.Total(sum)) : field.Total(sum));
    }
    return residues;
  }

  Vector<Residues> Evaluate(const Elements& elements, const Grid& grid) const {
    const Field field = grid.field;
    Indexes needed(std::ranges::max(elements) + 1);
    for (const Element e : elements) needed[e] = true;
    Vector<std::pair<Element, Residues>> inputs;
    Elements sums;
    Residues value(needed.size());  // At the current point.
    for (Element e = needed.size(); e-- > 0;) {
      if (!needed[e]) continue;
      const auto& [degree, norm, coefficients, products] = formulas_[e];
      Charge((4.0 + products.size()) * (degree + products.size() == 0 ? 1 : grid.size));
      for (const auto& [a, b] : products) needed[a] = needed[b] = true;
      if (!products.empty()) {
        sums.push_back(e);
      } else if (degree == 0) {
        value[e] = Reduce(coefficients, field)[0];
      } else {
        inputs.emplace_back(e, grid.Evaluate(Reduce(coefficients, field)));
      }
    }
    std::ranges::reverse(sums);
    Vector<Residues> values(elements.size(), Residues(grid.size));
    for (size_t k = 0; k < grid.size; ++k) {
      for (const auto& [e, table] : inputs) value[e] = table[k];
      for (const Element e : sums) {
        ThreeLimbs sum;
        for (const auto& [a, b] : formulas_[e].products) sum.Add(value[a], value[b]);
        value[e] = field.Total(sum);
      }
      for (size_t i = 0; i < elements.size(); ++i) values[i][k] = value[elements[i]];
    }
    return values;
  }

  // For each G, the H with q H = G on a grid where q has no root. If deg(H) <= deg(G) - deg(q),
  // then the grid has enough points to show that q H = G in F_p[T].
  Vector<Residues> OverModulus(const Elements& elements, const Field& f,
                               Limb shift = kShift) const {
    const Grid grid{f, GridSize(elements), f.From(shift)};
    const Residues q = Evaluate({kModulus}, grid)[0];
    if (std::ranges::count(q, 0) > 0) return OverModulus(elements, f, shift + 1);
    Residues inverse;  // From the products of the values before and after each, with one inversion.
    Limb product = f.one;
    for (const Limb x : q) inverse.push_back(std::exchange(product, f.Multiply(product, x)));
    product = f.Inverse(product);
    for (size_t k = q.size(); k-- > 0;) {
      inverse[k] = f.Multiply(inverse[k], std::exchange(product, f.Multiply(product, q[k])));
    }
    Vector<Residues> quotients = Evaluate(elements, grid);
    for (Residues& h : quotients) {
      for (size_t k = 0; k < h.size(); ++k) h[k] = f.Multiply(h[k], inverse[k]);
      grid.Interpolate(h);
    }
    return quotients;
  }

  Vector<Formula> formulas_ = {{0, Upper(), {0}}, {0, Upper(1), {1}}};
};

}  // namespace rurcheck
