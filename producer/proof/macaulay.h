// The Macaulay matrix of rule 7 in echelon form, modulo a prime and q.
//
// A row's leading term is its lowest. The monomials that lead no row then count the local Hilbert
// function degree by degree, so that one elimination serves all orders up to its own.
#ifndef RURCERT_PRODUCER_PROOF_MACAULAY_H_
#define RURCERT_PRODUCER_PROOF_MACAULAY_H_

#include <cstddef>
#include <vector>

#include "producer/numeric/series.h"
#include "producer/proof/residue.h"

namespace rurcert {

class Macaulay {
 public:
  // At the order of `basis`, which must outlive it. Throws a ZeroDivisor if the roots of q differ.
  Macaulay(const std::vector<Series<Residue>>& generators, const MonomialBasis& basis);

  // For each order k, H(k) - H(k - 1).
  [[nodiscard]] std::vector<std::size_t> Increments() const;
  // A basis of the functionals up to `order` that vanish on the ideal, by their values on
  // monomials.
  [[nodiscard]] std::vector<Series<Residue>> DualBasis(std::size_t order, const Residue& one) const;

 private:
  void Insert(std::vector<Residue>& row, std::size_t first);

  const MonomialBasis& basis_;
  std::vector<bool> leads_;
  // Modulo the ideal, a leading monomial equals its tail, which has only higher monomials.
  std::vector<Series<Residue>> tails_;
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_PROOF_MACAULAY_H_
