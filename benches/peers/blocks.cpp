// Both sides of the race of block functions, named "LIBRARY SHAPE LOOP". Each is inlined into the same loops.
#include <Random123/philox.h>
#include <Random123/threefry.h>
#include <lanerng_blocks.h>

#include <map>

#include "cases.hpp"

// `n` blocks under one key. The compiler may work on several at once.
template <class Shape, class Block>
static Case over_counters(std::size_t n, Block block) {
  using Counter = typename Shape::ctr_type;
  using Word = typename Counter::value_type;
  return repeating<Counter>(n, Word{0}, [block](Word &step, Counter *out, std::size_t count) {
    const typename Shape::key_type key = {{++step}};
    for (std::size_t at = 0; at < count; ++at) out[at] = block(Counter{{static_cast<Word>(at), step}}, key);
  });
}

// As in a particle's history, each block has to wait for the last. The key changes too.
template <class Shape, class Block>
static Case in_a_chain(std::size_t n, Block block) {
  using Counter = typename Shape::ctr_type;
  using Word = typename Counter::value_type;
  return repeating<Counter>(n, Counter{}, [block](Counter &last, Counter *out, std::size_t count) {
    typename Shape::key_type key;
    key.fill(last[0]);
    for (std::size_t at = 0; at < count; ++at) {
      key[0] = static_cast<Word>(at);
      last = block(last, key);
    }
    *out = last;
  });
}

template <class Shape, auto Ours>
static Case case_of(bool is_ours, bool is_chain, std::size_t n) {
  const auto ours = [](typename Shape::ctr_type counter, typename Shape::key_type key) {
    Ours(key.v, counter.v, counter.v);
    return counter;
  };
  const auto theirs = [](typename Shape::ctr_type counter, typename Shape::key_type key) { return Shape()(counter, key); };
  const auto looped = [=](auto block) { return is_chain ? in_a_chain<Shape>(n, block) : over_counters<Shape>(n, block); };
  return is_ours ? looped(ours) : looped(theirs);
}

static Case make_case(const std::string &name, std::size_t n) {
  const std::map<std::string, Case (*)(bool, bool, std::size_t)> shapes = {
      {"threefry2x32", case_of<r123::Threefry2x32, lanerng_inline_threefry2x32_20>},
      {"threefry4x32", case_of<r123::Threefry4x32, lanerng_inline_threefry4x32_20>},
      {"threefry2x64", case_of<r123::Threefry2x64, lanerng_inline_threefry2x64_20>},
      {"threefry4x64", case_of<r123::Threefry4x64, lanerng_inline_threefry4x64_20>},
      {"philox2x32", case_of<r123::Philox2x32, lanerng_inline_philox2x32_10>},
      {"philox4x32", case_of<r123::Philox4x32, lanerng_inline_philox4x32_10>},
      {"philox2x64", case_of<r123::Philox2x64, lanerng_inline_philox2x64_10>},
      {"philox4x64", case_of<r123::Philox4x64, lanerng_inline_philox4x64_10>},
  };
  const std::size_t first_space = name.find(' '), last_space = name.rfind(' ');
  const std::string shape = name.substr(first_space + 1, last_space - first_space - 1);
  return shapes.at(shape)(name.substr(0, first_space) == "lanerng", name.substr(last_space + 1) == "chain", n);
}
