#include "producer/algebra/columns.h"

#include <algorithm>

#include "producer/algebra/cpu.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace rurcert {
namespace {

// 13 limbs hold 16 digits. Unrolled over such a group, every shift is a constant.
constexpr std::size_t kGroupLimbs = 13;
constexpr std::size_t kGroupDigits = 16;

// Limb i of the digits, of which `size` exist.
[[gnu::always_inline]] inline Limb LimbOfDigits(const Digit* digits, std::size_t size,
                                                std::size_t i) {
  const std::size_t k = i * 64 / kDigitBits;
  const unsigned shift = i * 64 % kDigitBits;
  Limb limb = k < size ? digits[k] >> shift : 0;
  if (k + 1 < size) limb |= digits[k + 1] << (kDigitBits - shift);
  if (k + 2 < size && 2 * kDigitBits - shift < 64)
    limb |= digits[k + 2] << (2 * kDigitBits - shift);
  return limb;
}

void AddColumnsPortably(std::int64_t* low, std::int64_t* high, const ColumnProduct& p) {
  const std::int64_t sign = p.negative ? -1 : 1;
  for (std::int64_t k = std::max<std::int64_t>(-p.offset, 0); k < p.a_size + p.b_size - 1; ++k) {
    WideLimb sum = 0;
    const std::int64_t end = std::min(p.b_size, k + 1);
#pragma GCC unroll 4
    for (std::int64_t j = std::max<std::int64_t>(k - p.a_size + 1, 0); j < end; ++j)
      sum += WideLimb{p.a[k - j]} * p.b[j];
    low[k + p.offset] += sign * static_cast<std::int64_t>(sum & kDigitMask);
    high[k + p.offset] += sign * static_cast<std::int64_t>(sum >> kDigitBits);
  }
}

#ifdef __x86_64__
#define RURCERT_IFMA __attribute__((target("avx512f,avx512dq,avx512ifma")))

// Eight columns.
struct Sums {
  __m512i low;
  __m512i high;

  RURCERT_IFMA void AddProducts(const Digit* a, Digit b) {
    const __m512i left = _mm512_loadu_si512(a);
    const __m512i right = _mm512_set1_epi64(static_cast<std::int64_t>(b));
    low = _mm512_madd52lo_epu64(low, left, right);
    high = _mm512_madd52hi_epu64(high, left, right);
  }
};

// Columns k to k + 7 of a product, before its offset.
RURCERT_IFMA inline Sums EightColumns(const ColumnProduct& p, std::int64_t k) {
  std::int64_t j = std::max<std::int64_t>(k - p.a_size + 1, 0);
  const std::int64_t end = std::min(p.b_size, k + 8);
  Sums sums{};
  if (end - j >= 8) {
    // Four independent sums hide the latency of the multiplier.
    Sums second{}, third{}, fourth{};
    for (; j + 4 <= end; j += 4) {
      sums.AddProducts(p.a + (k - j), p.b[j]);
      second.AddProducts(p.a + (k - j - 1), p.b[j + 1]);
      third.AddProducts(p.a + (k - j - 2), p.b[j + 2]);
      fourth.AddProducts(p.a + (k - j - 3), p.b[j + 3]);
    }
    sums.low += second.low + (third.low + fourth.low);
    sums.high += second.high + (third.high + fourth.high);
  }
  for (; j < end; ++j) sums.AddProducts(p.a + (k - j), p.b[j]);
  return sums;
}

RURCERT_IFMA inline void Accumulate(std::int64_t* columns, __m512i sum, __m512i sign_mask) {
  _mm512_storeu_si512(columns, _mm512_loadu_si512(columns) + ((sum ^ sign_mask) - sign_mask));
}

RURCERT_IFMA void AddColumnsWithIfma(std::int64_t* low, std::int64_t* high,
                                     std::span<const ColumnProduct> products) {
  for (const ColumnProduct p : products) {
    const __m512i sign_mask = _mm512_set1_epi64(-static_cast<std::int64_t>(p.negative));
    const std::int64_t end = p.offset + p.a_size + p.b_size - 1;
    for (std::int64_t k = std::max<std::int64_t>(p.offset, 0) & ~7; k < end; k += 8) {
      const Sums sums = EightColumns(p, k - p.offset);
      Accumulate(low + k, sums.low, sign_mask);
      Accumulate(high + k, sums.high, sign_mask);
    }
  }
}
#endif

}  // namespace

void ToDigits(Digit* out, std::size_t count, Limbs a) {
  for (; count >= kGroupDigits && a.size() >= kGroupLimbs; count -= kGroupDigits) {
#pragma GCC unroll 16
    for (std::size_t k = 0; k < kGroupDigits; ++k)
      *out++ = BitsAt(a.first(kGroupLimbs), k * kDigitBits) & kDigitMask;
    a = a.subspan(kGroupLimbs);
  }
  for (std::size_t k = 0; k < count; ++k) out[k] = BitsAt(a, k * kDigitBits) & kDigitMask;
}

void ToLimbs(Limb* out, std::size_t count, std::span<const Digit> digits) {
  for (; count >= kGroupLimbs && digits.size() >= kGroupDigits; count -= kGroupLimbs) {
#pragma GCC unroll 13
    for (std::size_t i = 0; i < kGroupLimbs; ++i)
      *out++ = LimbOfDigits(digits.data(), kGroupDigits, i);
    digits = digits.subspan(kGroupDigits);
  }
  for (std::size_t i = 0; i < count; ++i) out[i] = LimbOfDigits(digits.data(), digits.size(), i);
}

void AddColumns(std::int64_t* low, std::int64_t* high, std::span<const ColumnProduct> products) {
#ifdef __x86_64__
  if (ActiveCpuPath() == CpuPath::kAvx512) return AddColumnsWithIfma(low, high, products);
#endif
  for (const ColumnProduct& product : products) AddColumnsPortably(low, high, product);
}

}  // namespace rurcert
