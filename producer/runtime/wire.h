// Values as bytes, so that the results of a parallel map can travel between processes.
#ifndef RURCERT_PRODUCER_RUNTIME_WIRE_H_
#define RURCERT_PRODUCER_RUNTIME_WIRE_H_

#include <cstddef>
#include <cstring>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace rurcert {

// Packs or unpacks. A type takes part through one member, which serves both directions:
//   void Transfer(Wire& wire) { wire(field, other_field); }
// Both ends run the same binary, so plain data is copied as it lies in memory.
class Wire {
 public:
  template <class T>
  [[nodiscard]] static std::string Pack(T value) {
    Wire wire;
    wire(value);
    return std::move(wire.bytes_);
  }

  template <class T>
  [[nodiscard]] static T Unpack(std::string bytes) {
    Wire wire;
    wire.bytes_ = std::move(bytes);
    wire.unpacking_ = true;
    T value{};
    wire(value);
    return value;
  }

  [[nodiscard]] bool unpacking() const { return unpacking_; }

  template <class... T>
  void operator()(T&... values) {
    (Move(values), ...);
  }

 private:
  template <class T>
  void Move(T& value) {
    if constexpr (requires { value.Transfer(*this); }) {
      value.Transfer(*this);
    } else if constexpr (requires { value.resize(0); }) {
      std::size_t size = value.size();
      Move(size);
      value.resize(size);
      for (auto& element : value) Move(element);
    } else {
      static_assert(std::is_trivially_copyable_v<T>, "this type needs a Transfer member");
      if (unpacking_) {
        std::memcpy(&value, bytes_.data() + position_, sizeof value);
        position_ += sizeof value;
      } else {
        bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
      }
    }
  }

  template <class T>
  void Move(std::optional<T>& value) {
    bool present = value.has_value();
    Move(present);
    if (present && unpacking_) value.emplace();
    if (present) Move(*value);
  }

  std::string bytes_;
  std::size_t position_ = 0;
  bool unpacking_ = false;
};

}  // namespace rurcert

#endif  // RURCERT_PRODUCER_RUNTIME_WIRE_H_
