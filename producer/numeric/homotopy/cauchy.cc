#include "producer/numeric/homotopy/cauchy.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace rurcert::homotopy {
namespace {

double Size(std::complex<double> z) { return std::abs(z.real()) + std::abs(z.imag()); }

}  // namespace

Circle::Circle(Vector anchor, double radius) : anchor_(std::move(anchor)), radius_(radius) {
  const double floor = anchor_.back().Log2();
  for (const Complex& x : anchor_)
    scales_.push_back(std::llround(std::max(x.Log2(), floor) + radius));
}

std::span<std::complex<double>> Circle::Append() {
  offsets_.resize(offsets_.size() + anchor_.size());
  return std::span(offsets_).last(anchor_.size());
}

double Circle::Gap() const {
  double sum = 0;
  for (const std::complex<double> offset : std::span(offsets_).last(anchor_.size()))
    sum += Size(offset);
  return radius_ + std::log2(sum);
}

double Circle::NegativePowers() const {
  const std::size_t count = samples();
  Point roots;
  for (std::size_t k = 0; k < count; ++k)
    roots.push_back(std::polar(
        1.0, 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(count)));
  double largest = 0;
  Point sums(anchor_.size());
  for (std::size_t power = 1; power <= 2 * count / kSamplesPerTurn; ++power) {
    std::ranges::fill(sums, 0);
    for (std::size_t k = 0; k < count; ++k) {
      const std::complex<double> root = roots[(k + 1) * power % count];
      for (std::size_t j = 0; j < sums.size(); ++j) sums[j] += root * offsets_[k * sums.size() + j];
    }
    for (const std::complex<double> sum : sums) largest = std::max(largest, Size(sum));
  }
  return radius_ + std::log2(largest / static_cast<double>(count));
}

Vector Circle::Mean() const {
  Vector mean;
  for (std::size_t j = 0; j < anchor_.size(); ++j) {
    std::complex<double> sum;
    for (std::size_t k = j; k < offsets_.size(); k += anchor_.size()) sum += offsets_[k];
    mean.push_back(anchor_[j] +
                   Complex::FromDouble(sum / static_cast<double>(samples())).Shifted(scales_[j]));
  }
  return mean;
}

}  // namespace rurcert::homotopy
