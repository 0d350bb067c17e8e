// What timing.py calls in each shared object: `prepare` builds a named case, and `run` repeats it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

using Case = std::function<void(std::size_t repeats)>;

// The case that makes `n` values per repeat; empty if it cannot run on this CPU. Each file defines it.
static Case make_case(const std::string &name, std::size_t n);

alignas(64) static unsigned char buffer[1 << 28];

// Keeps the compiler from dropping work whose result nobody reads.
static inline void clobber(const void *result) { asm volatile("" : : "r"(result) : "memory"); }

// `body(state, out, n)` for each repeat, with the state in a local variable as a user would have it.
template <class T, class State, class Body>
static Case repeating(std::size_t n, State initial, Body body, std::size_t offset = 0) {
  // Left alone, GCC stops inlining a peer's second distribution, and its engine then lives in memory.
  return [=](std::size_t repeats) mutable __attribute__((flatten)) {
    State state = initial;
    for (std::size_t repeat = 0; repeat < repeats; ++repeat) {
      body(state, reinterpret_cast<T *>(buffer + offset), n);
      clobber(buffer);
    }
    initial = state;
  };
}

// A fill by single draws.
template <class T, class State, class Draw>
static Case drawing(std::size_t n, State initial, Draw draw) {
  return repeating<T>(n, initial, [=](State &state, T *__restrict out, std::size_t count) {
    // Its parameters are local variables too. On the heap, any call might change them.
    Draw local = draw;
    for (std::size_t at = 0; at < count; ++at) out[at] = static_cast<T>(local(state));
  });
}

static std::vector<Case> prepared;

extern "C" __attribute__((visibility("default"))) int prepare(const char *name, std::size_t n) {
  prepared.push_back(make_case(name, n));
  return prepared.back() ? static_cast<int>(prepared.size()) - 1 : -1;
}

extern "C" __attribute__((visibility("default"))) void run(int index, std::size_t repeats) {
  prepared[static_cast<std::size_t>(index)](repeats);
}
