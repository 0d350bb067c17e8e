// lanerng's side of keyed_peers.cpp. The cases are named "WORK BACKEND [THREADS]".
#include <lanerng_element.h>
#include <sched.h>

#include <lanerng.hpp>
#include <sstream>
#include <thread>

#include "keyed.hpp"

using lanerng::view;
using std::size_t, std::uint32_t, std::uint64_t;

static volatile uint64_t opaque_seed = 2026;

static lanerng::key key_of(uint64_t step) { return lanerng::key(opaque_seed).child(step); }

// `draw(batch, out)` for three values of each listed id.
template <class T, class Draw>
static Case three_each(size_t n, Draw draw) {
  return by_step<T>(n, [draw](uint64_t step, const uint32_t *ids, T *out, size_t count) {
    draw(key_of(step).ids(view(ids, count)).width(3), view(out, 3 * count));
  });
}

// The same through lanerng_element.h.
template <class T, class Draw>
static Case three_inlined(size_t n, Draw draw) {
  return by_step<T>(n, [draw](uint64_t step, const uint32_t *ids, T *__restrict out, size_t count) {
    const lanerng_key key = key_of(step);
    for (size_t at = 0; at < count; ++at) {
      lanerng_element element = lanerng_element_new(key, ids[at]);
      for (size_t axis = 0; axis < 3; ++axis) out[3 * at + axis] = draw(&element);
    }
  });
}

// `draw(batch, parameters, out)` with the parameters of the peers' single draws.
template <class T, class Draw>
static Case varying_each(size_t n, double factor, Draw draw) {
  return by_step<T>(n, [draw, sets = Varying(n, factor)](uint64_t step, const uint32_t *ids, T *out, size_t count) mutable {
    draw(key_of(step).ids(view(ids, count)), view(sets.next_set(count), count), view(out, count));
  });
}

// Keeps the calling thread on core number `which` of those that the process may use.
static void pin(size_t which) {
  cpu_set_t allowed, chosen;
  CPU_ZERO(&chosen);
  sched_getaffinity(0, sizeof allowed, &allowed);
  for (size_t core = 0, seen = 0; core < CPU_SETSIZE; ++core) {
    if (CPU_ISSET(core, &allowed) && seen++ == which) CPU_SET(core, &chosen);
  }
  sched_setaffinity(0, sizeof chosen, &chosen);
}

// Poisson counts for a range of ids, however long. `draw(key, means, counts)` draws them.
template <class Draw>
static Case long_range(size_t n, Draw draw) {
  std::vector<double> means(n);
  const Varying some(1 << 12, 1);
  for (size_t at = 0; at < n; ++at) means[at] = some.values[at % some.values.size()];
  return [draw, means = std::move(means), counts = std::vector<uint64_t>(n)](size_t repeats) mutable {
    for (size_t step = 0; step < repeats; ++step) draw(key_of(step), means, counts);
  };
}

static void in_pinned_halves(lanerng::key key, const std::vector<double> &means, std::vector<uint64_t> &counts) {
  const size_t half = means.size() / 2;
  const auto draw = [&](size_t which) {
    pin(which);
    key.range(which * half, half).poisson(view(&means[which * half], half), view(&counts[which * half], half));
  };
  std::thread first(draw, 0), second(draw, 1);
  first.join();
  second.join();
}

static Case keyed_case(const std::string &work, size_t n, size_t threads) {
  if (work == "uniform-f32") return three_each<float>(n, [](auto batch, auto out) { batch.fill(out); });
  if (work == "normal-f32") return three_each<float>(n, [](auto batch, auto out) { batch.normal(0, 1, out); });
  if (work == "normal-f64") return three_each<double>(n, [](auto batch, auto out) { batch.normal(0, 1, out); });
  if (work == "poisson") return varying_each<uint64_t>(n, 1, [](auto batch, auto means, auto out) { batch.poisson(means, out); });
  if (work == "binomial") return varying_each<uint64_t>(n, 1.0 / 500, [](auto batch, auto p, auto out) { batch.binomial(500, p, out); });
  if (work == "gamma") return varying_each<double>(n, 1, [](auto batch, auto shapes, auto out) { batch.gamma(shapes, 1, out); });
  if (work == "inline-uniform-f32") return three_inlined<float>(n, [](auto element) { return lanerng_element_f32(element); });
  if (work == "inline-normal-f32") return three_inlined<float>(n, [](auto element) { return lanerng_element_normal_f32(element, 0, 1); });
  if (work == "inline-normal-f64") return three_inlined<double>(n, [](auto element) { return lanerng_element_normal_f64(element, 0, 1); });
  if (work == "pinned-halves") return long_range(n, in_pinned_halves);
  if (work == "long-range") {
    return long_range(n, [threads](auto key, auto &means, auto &counts) { key.range(0, means.size()).threads(threads).poisson(means, counts); });
  }
  if (work == "langevin") {
    return langevin(n, [](uint64_t step, Particles &all) { key_of(step).ids(all.tags).width(3).normal(0, all.sigma, all.kicks); });
  }
  if (work != "epidemic") std::abort();
  return epidemic(n, [](uint64_t day, Epidemic &now) {
    key_of(2 * day).range(0, now.people.size()).poisson(now.mean_infections, now.infections);
    key_of(2 * day + 1).range(0, now.people.size()).binomial(now.infected, Epidemic::recovery, now.recoveries);
  });
}

static Case make_case(const std::string &name, size_t n) {
  std::string work, backend;
  size_t threads = 1;
  std::istringstream(name) >> work >> backend >> threads;
  // The backend belongs to the process, and the cases take turns.
  return [backend, run = keyed_case(work, n, threads)](size_t repeats) {
    if (lanerng_keyed_set_backend(backend.c_str()) != LANERNG_OK) std::abort();
    run(repeats);
  };
}
