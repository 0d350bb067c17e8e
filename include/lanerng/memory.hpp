// The memory of a generator inside a C++ object. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_MEMORY_HPP
#define LANERNG_MEMORY_HPP

#include "support.hpp"

namespace lanerng {
namespace detail {

// Nothing here may depend on the language standard or on a compiler's flags, because the files of one program often
// differ in those. Every allocator gives the alignment, and a copy of the bytes is a copy of the generator.
template <std::size_t Bytes>
class memory {
 public:
  // The handle, for the C API. It is never null.
  lanerng_rng *handle() noexcept { return reinterpret_cast<lanerng_rng *>(&memory_); }
  const lanerng_rng *handle() const noexcept { return reinterpret_cast<const lanerng_rng *>(&memory_); }

 protected:
  // It is declared with the type by which the inline draws read it.
  static constexpr bool is_typed = true;

  memory() noexcept {}  // The derived class makes a generator in the memory at once.

 private:
  struct alignas(8) {
    lanerng_head_ head;
    unsigned char rest[Bytes - sizeof(lanerng_head_)];
  } memory_;
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_MEMORY_HPP
