// The memory of a generator inside a C++ object. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_MEMORY_HPP
#define LANERNG_MEMORY_HPP

#include "support.hpp"

// A generator needs an alignment of 64, which `new` and std::vector give only from C++17 on. Before that an
// engine finds an aligned place inside itself. The two layouts have different names, so that one program may
// have files of both kinds, and a call that mixes them does not link.
#if defined(__cpp_aligned_new) || __cplusplus >= 201703L
#define LANERNG_ALIGNS_ITSELF_ 0
#define LANERNG_BEGIN_LAYOUT_
#define LANERNG_END_LAYOUT_
#else
#define LANERNG_ALIGNS_ITSELF_ 1
#define LANERNG_BEGIN_LAYOUT_ inline namespace self_aligning {
#define LANERNG_END_LAYOUT_ }
#endif

namespace lanerng {
namespace detail {

#if LANERNG_ALIGNS_ITSELF_

template <std::size_t Bytes>
class self_aligning_memory {
 public:
  self_aligning_memory(const self_aligning_memory &other) noexcept { std::memcpy(address(), other.address(), Bytes); }
  self_aligning_memory &operator=(const self_aligning_memory &other) noexcept {
    std::memmove(address(), other.address(), Bytes);
    return *this;
  }

  // The handle, for the C API. It is never null.
  lanerng_rng *handle() noexcept { return static_cast<lanerng_rng *>(address()); }
  const lanerng_rng *handle() const noexcept { return static_cast<const lanerng_rng *>(address()); }

 protected:
  static constexpr bool is_typed = false;

  self_aligning_memory() noexcept {}  // The derived class makes a generator in the memory at once.

 private:
  std::size_t padding() const noexcept { return (0 - reinterpret_cast<std::uintptr_t>(bytes_)) % LANERNG_STATE_ALIGN; }
  void *address() noexcept { return bytes_ + padding(); }
  const void *address() const noexcept { return bytes_ + padding(); }

  unsigned char bytes_[Bytes + LANERNG_STATE_ALIGN];
};

template <std::size_t Bytes>
using memory = self_aligning_memory<Bytes>;

#else

template <std::size_t Bytes>
class aligned_memory {
 public:
  // The handle, for the C API. It is never null.
  lanerng_rng *handle() noexcept { return reinterpret_cast<lanerng_rng *>(&memory_); }
  const lanerng_rng *handle() const noexcept { return reinterpret_cast<const lanerng_rng *>(&memory_); }

 protected:
  // It is declared with the type by which the inline draws read it.
  static constexpr bool is_typed = true;

  aligned_memory() noexcept {}  // The derived class makes a generator in the memory at once.

 private:
  struct alignas(LANERNG_STATE_ALIGN) {
    lanerng_head_ head;
    unsigned char rest[Bytes - sizeof(lanerng_head_)];
  } memory_;
};

template <std::size_t Bytes>
using memory = aligned_memory<Bytes>;

#endif

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_MEMORY_HPP
