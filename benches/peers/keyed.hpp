// What both sides of the keyed benchmarks share: the ids, and the examples' models.
#pragma once

#include <algorithm>
#include <numeric>

#include "../../examples/epidemic.hpp"
#include "../../examples/langevin.hpp"
#include "calls.hpp"

// Distinct ids in no order.
static std::vector<std::uint32_t> listed_ids(std::size_t n) {
  std::vector<std::uint32_t> ids(n);
  std::iota(ids.begin(), ids.end(), 0);
  std::shuffle(ids.begin(), ids.end(), std::mt19937(1));
  return ids;
}

// `draw(step, ids, out, n)` for each repeat.
template <class T, class Draw>
static Case by_step(std::size_t n, Draw draw) {
  return repeating<T>(n, std::uint64_t{0}, [draw, ids = listed_ids(n)](std::uint64_t &step, T *out, std::size_t count) mutable {
    draw(++step, ids.data(), out, count);
  });
}

// A step of `n` particles for each repeat. `kick(step, particles)` draws their kicks.
template <class Kick>
static Case langevin(std::size_t n, Kick kick) {
  return repeating<char>(n, std::uint64_t{0}, [kick, particles = Particles(listed_ids(n))](auto &step, char *, std::size_t) mutable {
    kick(++step, particles);
    particles.move();
  });
}

// The whole epidemic for each repeat, in `n / epidemic_days` cells. `draw(day, epidemic)` draws a day's events.
constexpr std::size_t epidemic_days = 30;
template <class Draw>
static Case epidemic(std::size_t n, Draw draw) {
  const Epidemic start(n / epidemic_days);
  return repeating<char>(n, 0, [draw, start, now = start](int &, char *, std::size_t) mutable {
    now.susceptible = start.susceptible, now.infected = start.infected;
    for (std::uint64_t day = 0; day < epidemic_days; day++) {
      now.work_out_means();
      draw(day, now);
      now.end_day();
    }
  });
}
