#include "producer/algebra/scratch.h"

#include <algorithm>
#include <array>
#include <bit>
#include <new>
#include <utility>

namespace rurcert {
namespace {

constexpr std::align_val_t kAlignment{64};
constexpr std::size_t kMostBytesInStock = std::size_t{1} << 27;

// Free blocks of 2^k bytes, in one list for each k, linked through their first words.
class Stock {
 public:
  ~Stock() {
    for (void* block : lists_)
      while (block != nullptr) ::operator delete(std::exchange(block, Next(block)), kAlignment);
  }

  void* Take(int size_class) {
    void*& list = lists_[size_class];
    if (list == nullptr) return ::operator new (std::size_t{1} << size_class, kAlignment);
    bytes_ -= std::size_t{1} << size_class;
    return std::exchange(list, Next(list));
  }

  void Give(void* block, int size_class) {
    const std::size_t bytes = std::size_t{1} << size_class;
    if (bytes_ + bytes > kMostBytesInStock) return ::operator delete(block, kAlignment);
    bytes_ += bytes;
    Next(block) = std::exchange(lists_[size_class], block);
  }

 private:
  static void*& Next(void* block) { return *static_cast<void**>(block); }

  std::array<void*, 64> lists_{};
  std::size_t bytes_ = 0;
};

thread_local Stock stock;

int SizeClass(std::size_t bytes) { return std::bit_width(std::max<std::size_t>(bytes, 64) - 1); }

}  // namespace

Block::Block(std::size_t bytes) : memory_(stock.Take(SizeClass(bytes)), Return{SizeClass(bytes)}) {}

void Block::Return::operator()(void* memory) const { stock.Give(memory, size_class); }

}  // namespace rurcert
