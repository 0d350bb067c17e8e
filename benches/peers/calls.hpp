// Single draws and whole programs, for any type with the members of a lanerng engine.
#pragma once

#include <cmath>
#include <random>

#include "cases.hpp"

// Log-uniform on 0.05 to 200. The run goes round 16 sets, too many for a branch predictor to learn.
struct Varying {
  std::vector<double> values;
  std::size_t first = 0;

  Varying(std::size_t n, double factor) : values(16 * n) {
    std::mt19937_64 words(1);
    for (double &value : values) value = factor * 0.05 * std::pow(4000.0, static_cast<double>(words() >> 11) * 0x1p-53);
  }
  const double *next_set(std::size_t n) { return &values[first = (first + n) % values.size()]; }
};

// `draw(rng, parameter)` for each value, with a new parameter each time.
template <class T, class Random, class Draw>
static Case varying(std::size_t n, Random initial, double factor, Draw draw) {
  return repeating<T>(n, initial, [draw, sets = Varying(n, factor)](Random &rng, T *__restrict out, std::size_t count) mutable {
    const double *parameters = sets.next_set(count);
    for (std::size_t at = 0; at < count; ++at) out[at] = static_cast<T>(draw(rng, parameters[at]));
  });
}

// Metropolis steps at random sites of a 64 x 64 Ising model at its critical temperature. One step a value.
template <class Random>
static void metropolis(Random &rng, double *out, std::size_t steps) {
  constexpr unsigned side = 64, sites = side * side;
  // A spin is 0 or 1. The chance of a flip depends on how many of its neighbours differ from it.
  static std::uint16_t spins[sites];
  double chance[5];
  for (int unlike = 0; unlike <= 4; ++unlike) chance[unlike] = std::exp(-0.4406868 * (8 - 4 * unlike));
  for (std::size_t step = 0; step < steps; ++step) {
    const unsigned site = rng.below(sites), spin = spins[site];
    auto differs = [&](unsigned offset) { return spins[(site + offset) % sites] ^ spin; };
    const unsigned unlike = differs(1) + differs(sites - 1) + differs(side) + differs(sites - side);
    spins[site] = static_cast<std::uint16_t>(spin ^ (rng.f64() < chance[unlike]));
  }
  *out = spins[0];
}

// Gillespie's direct method on predators and prey, with immigration so that neither dies out. One event a value.
template <class Random>
static void gillespie(Random &rng, double *out, std::size_t events) {
  static const double prey_change[] = {1, -1, 0, 0}, predator_change[] = {0, 1, -1, 1};
  double time = 0, prey = 100, predators = 100;
  for (std::size_t event = 0; event < events; ++event) {
    const double birth = 10 + prey, meal = birth + 0.005 * prey * predators, death = meal + 0.6 * predators, total = death + 1;
    time += rng.exponential(total);
    const double choice = total * rng.f64();
    const int reaction = (choice >= birth) + (choice >= meal) + (choice >= death);
    prey += prey_change[reaction], predators += predator_change[reaction];
  }
  *out = time + prey;
}

// An epidemic in 64 towns of 100 to 10^6 people, with loss of immunity, by tau-leaping. One town and step a value.
template <class Random>
static void tau_leaping(Random &rng, double *out, std::size_t steps) {
  constexpr std::size_t towns = 64;
  double people[towns], susceptible[towns], infected[towns];
  for (std::size_t town = 0; town < towns; ++town) {
    people[town] = std::floor(100 * std::pow(1e4, static_cast<double>(town * 37 % towns) / towns));
    infected[town] = std::ceil(people[town] / 100), susceptible[town] = people[town] - infected[town];
  }
  for (std::size_t step = 0; step < steps; ++step) {
    const std::size_t town = step % towns;
    double &s = susceptible[town], &i = infected[town];
    const double recovered = people[town] - s - i;
    auto events = [&](double mean, double most) { return std::min(static_cast<double>(rng.poisson(mean + 0.01)), most); };
    const double infections = events(0.03 * s * i / people[town], s), recoveries = events(0.01 * i, i);
    s += events(0.001 * recovered, recovered) - infections, i += infections - recoveries;
  }
  *out = infected[0] + infected[towns - 1];
}

// A Gibbs sampler for normal data in 16 groups, each with its own mean and precision, whose means have a common
// normal prior. One group and sweep a value.
template <class Random>
static void gibbs(Random &rng, double *out, std::size_t updates) {
  constexpr int groups = 16;
  double size[groups], average[groups], squares[groups], mean[groups], precision[groups], centre = 0, tightness = 1;
  for (int group = 0; group < groups; ++group) {
    size[group] = 4 + group * 5 % 11, average[group] = std::sin(group), squares[group] = size[group] * (1 + group % 3);
    precision[group] = 1;
  }
  for (std::size_t sweep = 0; sweep < updates / groups; ++sweep) {
    double sum = 0, spread = 0;
    for (int group = 0; group < groups; ++group) {
      const double weight = size[group] * precision[group], variance = 1 / (weight + tightness);
      sum += mean[group] = rng.normal((weight * average[group] + tightness * centre) * variance, std::sqrt(variance));
    }
    centre = rng.normal(sum / groups, 1 / std::sqrt(groups * tightness));
    for (int group = 0; group < groups; ++group) {
      const double miss = mean[group] - average[group];
      precision[group] = rng.gamma(1 + size[group] / 2, 1 / (1 + (squares[group] + size[group] * miss * miss) / 2));
      spread += (mean[group] - centre) * (mean[group] - centre);
    }
    out[sweep] = tightness = rng.gamma(1 + groups / 2.0, 1 / (1 + spread / 2));
  }
}

// A Gibbs sampler for the density x^2 exp(-x y^2 - y^2 + 2 y - 4 x), in which each draw waits for the last. One sweep
// a value.
template <class Random>
static void gibbs_pair(Random &rng, double *out, std::size_t sweeps) {
  double y = 0;
  for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
    const double x = rng.gamma(3, 1 / (y * y + 4));
    out[sweep] = y = rng.normal(1 / (x + 1), 1 / std::sqrt(2 * x + 2));
  }
}

// The case called `work`; empty if there is none.
template <class Random>
static Case call(const std::string &work, std::size_t n, Random initial) {
  using std::uint32_t, std::uint64_t;
  // The compiler must not know the constant parameters either.
  static volatile double opaque_one = 1;
  const double one = opaque_one;
  const auto thousand = static_cast<uint32_t>(1000 * one);
#define CONSTANT(text, T, ...) \
  if (work == text) return drawing<T>(n, initial, [=](Random &rng) { return __VA_ARGS__; })
#define VARYING(text, T, factor, ...) \
  if (work == text) return varying<T>(n, initial, factor, [](Random &rng, double x) { return __VA_ARGS__; })
#define PROGRAM(text, function) \
  if (work == text) return repeating<double>(n, initial, [](Random &rng, double *out, std::size_t count) { function(rng, out, count); })
  CONSTANT("one-f64", double, rng.f64());
  CONSTANT("one-below", uint32_t, rng.below(thousand));
  CONSTANT("one-uniform", double, rng.uniform(-one, 3 * one));
  CONSTANT("one-bernoulli", bool, rng.bernoulli(0.3 * one));
  VARYING("varying-below", uint32_t, 100, rng.below(static_cast<uint32_t>(x)));
  VARYING("varying-uniform", double, 1, rng.uniform(-x, x));
  VARYING("varying-bernoulli", bool, 1.0 / 200, rng.bernoulli(x));
  VARYING("varying-normal", double, 1, rng.normal(0, x));
  VARYING("varying-exponential", double, 1, rng.exponential(x));
  VARYING("varying-gamma", double, 1, rng.gamma(x, 1));
  VARYING("varying-poisson", uint64_t, 1, rng.poisson(x));
  VARYING("varying-binomial", uint64_t, 1.0 / 500, rng.binomial(500, x));
  CONSTANT("normal+uniform", double, rng.normal(0, one) + rng.f64());
  CONSTANT("exponential+uniform", double, rng.exponential(one) + rng.f64());
  CONSTANT("normal+exponential", double, rng.normal(0, one) + rng.exponential(one));
  CONSTANT("index+normal+uniform", double, rng.below(thousand) + rng.normal(0, one) + rng.f64());
  CONSTANT("3normals+uniform", double, rng.normal(0, one) + rng.normal(0, one) + rng.normal(0, one) + rng.f64());
  CONSTANT("exponential+1or2uniforms", double, rng.exponential(one) + (rng.f64() < 0.3 ? rng.f64() : 0));
  PROGRAM("ising", metropolis);
  PROGRAM("gillespie", gillespie);
  PROGRAM("tau-leaping", tau_leaping);
  PROGRAM("gibbs", gibbs);
  PROGRAM("gibbs-pair", gibbs_pair);
#undef CONSTANT
#undef VARYING
#undef PROGRAM
  return {};
}
