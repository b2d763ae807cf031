// Sparse truncated Taylor series in several variables, over any commutative ring.
#ifndef RURCERT_PRODUCER_NUMERIC_SERIES_H_
#define RURCERT_PRODUCER_NUMERIC_SERIES_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace rurcert {

// The number of monomials of degree at most `order`. A double, as it may be astronomical.
[[nodiscard]] double CountMonomials(std::size_t variables, std::size_t order);

// Numbers the monomials by increasing degree: 0 is 1, and 1 + j is variable j. Multiplication keeps
// the order, and the numbers do not depend on `order`.
class MonomialBasis {
 public:
  MonomialBasis(std::size_t variables, std::size_t order);

  [[nodiscard]] std::size_t variables() const { return variables_; }
  [[nodiscard]] std::size_t order() const { return order_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t Degree(std::size_t monomial) const { return Tail(monomial, 0); }
  [[nodiscard]] std::size_t Exponent(std::size_t monomial, std::size_t variable) const {
    return Tail(monomial, variable) - Tail(monomial, variable + 1);
  }
  [[nodiscard]] std::vector<std::size_t> Exponents(std::size_t monomial) const;
  // The degrees add up to at most order().
  [[nodiscard]] std::size_t Product(std::size_t a, std::size_t b) const;
  // The variable occurs in the monomial.
  [[nodiscard]] std::size_t Quotient(std::size_t monomial, std::size_t variable) const;

 private:
  // The monomial's degree in `variable` and all later ones.
  [[nodiscard]] std::size_t Tail(std::size_t monomial, std::size_t variable) const {
    return tails_[monomial * (variables_ + 1) + variable];
  }

  std::size_t variables_;
  std::size_t order_;
  std::size_t size_ = 0;
  std::vector<std::uint32_t> tails_;
  // A monomial's number is the sum of before_[v][Tail(monomial, v)].
  std::vector<std::vector<std::size_t>> before_;
};

template <class T>
struct SeriesTerm {
  std::size_t monomial = 0;
  T value;
};

// In increasing order of monomial, without zeros.
template <class T>
using Series = std::vector<SeriesTerm<T>>;

template <class T>
[[nodiscard]] T Coefficient(const Series<T>& series, std::size_t monomial) {
  const auto found = std::ranges::lower_bound(series, monomial, {}, &SeriesTerm<T>::monomial);
  return found != series.end() && found->monomial == monomial ? found->value : T{};
}

// Collects products, and multiplies only once they are sorted: ring elements are costly to move.
// The operands must outlive it.
template <class T>
class SeriesSum {
 public:
  void Add(const T& factor, const Series<T>& series) {
    for (const SeriesTerm<T>& term : series)
      parts_.push_back({term.monomial, &factor, &term.value});
  }

  void AddProduct(const Series<T>& a, const Series<T>& b, const MonomialBasis& basis,
                  std::size_t order) {
    for (const SeriesTerm<T>& s : a) {
      for (const SeriesTerm<T>& t : b) {
        if (basis.Degree(s.monomial) + basis.Degree(t.monomial) > order) break;
        parts_.push_back({basis.Product(s.monomial, t.monomial), &s.value, &t.value});
      }
    }
  }

  [[nodiscard]] Series<T> Total() {
    std::ranges::stable_sort(parts_, {}, &Part::monomial);
    Series<T> total;
    for (std::size_t i = 0; i < parts_.size();) {
      SeriesTerm<T> term{parts_[i].monomial, *parts_[i].left * *parts_[i].right};
      while (++i < parts_.size() && parts_[i].monomial == term.monomial) {
        term.value += *parts_[i].left * *parts_[i].right;
      }
      if (!term.value.is_zero()) total.push_back(std::move(term));
    }
    return total;
  }

 private:
  struct Part {
    std::size_t monomial;
    const T* left;
    const T* right;
  };
  std::vector<Part> parts_;
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_NUMERIC_SERIES_H_
