// Two real loops that draw one value at a time, from any standard engine.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>

#include "cases.hpp"

// Checkerboard Metropolis sweeps of a 64 x 64 Ising model at its critical temperature: one word a site.
template <class Engine>
static Case ising(std::size_t sites, Engine initial) {
  constexpr int side = 64;
  // A spin is 0 or 1. The threshold depends on it and on how many of its neighbours are 1.
  static std::uint16_t spins[side][side];
  static std::uint64_t thresholds[2][8];
  for (int ones = 0; ones <= 4; ++ones) {
    for (int spin = 0; spin <= 1; ++spin) {
      double accept = std::min(std::exp(-2 * 0.4406868 * (2 * spin - 1) * (2 * ones - 4)), 1 - 1e-15);
      thresholds[spin][ones] = static_cast<std::uint64_t>(accept * static_cast<double>(Engine::max()));
    }
  }
  return repeating<char>(sites, initial, [](Engine &engine, char *, std::size_t count) {
    for (std::size_t half = 0; half < count / (side * side / 2); ++half) {
      for (int y = 0; y < side; ++y) {
        const std::uint16_t *above = spins[(y + side - 1) % side], *below = spins[(y + 1) % side];
        std::uint16_t *row = spins[y];
        std::size_t x = (y + half) % 2, left = row[(x + side - 1) % side];
        for (; x < side; x += 2) {
          std::size_t right = row[(x + 1) % side], ones = left + right + above[x] + below[x];
          row[x] ^= engine() < thresholds[row[x]][ones];
          left = right;
        }
      }
    }
    clobber(spins);
  });
}

// A European call on paths of 64 steps, by the weak Euler scheme with uniform increments: one word a step.
template <class Engine>
static Case option(std::size_t steps, Engine initial) {
  return repeating<double>(steps, initial, [](Engine &engine, double *out, std::size_t count) {
    const int dropped = Engine::max() > UINT32_MAX ? 11 : 0;
    const double width = 0.2 * std::sqrt(12.0 / 64), lowest = 1 + 0.05 / 64 - width / 2;
    const double scale = width / static_cast<double>(Engine::max() >> dropped);
    double payoff = 0;
    for (std::size_t path = 0; path < count / 64; ++path) {
      double price = 100;
      for (int step = 0; step < 64; ++step) price *= lowest + scale * static_cast<double>(static_cast<std::int64_t>(engine() >> dropped));
      payoff += std::max(price - 100, 0.0);
    }
    *out = payoff;
  });
}
