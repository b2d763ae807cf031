#include "producer/pipeline/point_index.h"

#include <algorithm>
#include <utility>

#include "producer/numeric/newton.h"
#include "producer/runtime/random.h"

namespace rurcert {
namespace {

constexpr std::int64_t kGridBits = 48;
constexpr std::int64_t kLargestWeight = 1 << 20;

// Points within 2^-kGridBits of each other differ here by at most 4 n kLargestWeight.
Integer Project(const Vector& z) {
  Random random(0);
  Integer sum;
  for (const Complex& x : z) {
    sum += x.re.ToFixed(kGridBits) * random.Between(1, kLargestWeight);
    sum += Abs(x.im.ToFixed(kGridBits)) * random.Between(1, kLargestWeight);
  }
  return sum;
}

// True if the imaginary parts of a and of `sign` times b clearly differ. It costs no long
// arithmetic.
bool Apart(const Vector& a, const Vector& b, int sign) {
  for (std::size_t j = 0; j < a.size(); ++j) {
    if (a[j].im.sign() == -sign * b[j].im.sign() && a[j].im.Log2() > -kGridBits) return true;
  }
  return false;
}

}  // namespace

std::size_t PointIndex::Add(Approximation point) {
  entries_.emplace(Project(point.z), points_.size());
  points_.push_back(std::move(point));
  return points_.size() - 1;
}

std::vector<PointIndex::Neighbour> PointIndex::Neighbours(const Vector& z) const {
  const Integer key = Project(z);
  const Integer window = 4 * static_cast<std::int64_t>(z.size()) * kLargestWeight;
  std::vector<Neighbour> neighbours;
  const auto end = entries_.upper_bound(key + window);
  for (auto it = entries_.lower_bound(key - window); it != end; ++it) {
    const Vector& other = points_[it->second].z;
    if (!Apart(z, other, 1)) neighbours.push_back({{it->second, false}, Log2Distance(z, other)});
    if (!IsReal(other) && !Apart(z, other, -1)) {
      neighbours.push_back({{it->second, true}, Log2Distance(z, Conjugate(other))});
    }
  }
  return neighbours;
}

std::optional<PointIndex::Match> PointIndex::Find(const Approximation& point) const {
  std::vector<Neighbour> same = Neighbours(point.z);
  std::erase_if(same, [&](const Neighbour& other) {
    return other.log_distance > 3 - std::min(point.bits, points_[other.match.entry].bits);
  });
  if (same.empty()) return std::nullopt;
  return std::ranges::min(same, {}, &Neighbour::log_distance).match;
}

double PointIndex::Log2Separation(std::size_t entry) const {
  double separation = -kGridBits;
  for (const Neighbour& other : Neighbours(points_[entry].z)) {
    if (other.match != Match{entry, false}) separation = std::min(separation, other.log_distance);
  }
  return separation;
}

}  // namespace rurcert
