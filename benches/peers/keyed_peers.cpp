// The peers for keyed draws, named "LIBRARY WORK". Random123 is inlined, with the step and the id in its counter.
#include <Random123/philox.h>

#include <Random123/boxmuller.hpp>
#include <Random123/uniform.hpp>
#include <sstream>

#include "keyed.hpp"
#include "randoms.hpp"

using std::size_t, std::uint32_t, std::uint64_t;

static volatile uint32_t opaque_seed = 2026;

static inline r123::Philox4x32::ctr_type block(uint32_t seed, uint64_t step, uint32_t id) {
  return r123::Philox4x32()({{id, 0, static_cast<uint32_t>(step), 0}}, {{seed, 1}});
}

// `draw(seed, step, id, out)` writes three values.
template <class T, class Draw>
static Case three_each(size_t n, Draw draw) {
  return by_step<T>(n, [draw](uint64_t step, const uint32_t *ids, T *__restrict out, size_t count) {
    const uint32_t seed = opaque_seed;
    for (size_t at = 0; at < count; ++at) draw(seed, step, ids[at], out + 3 * at);
  });
}

static inline void three_normals(uint32_t seed, uint64_t step, uint32_t id, float *out) {
  const auto words = block(seed, step, id);
  const auto first = r123::boxmuller(words[0], words[1]), second = r123::boxmuller(words[2], words[3]);
  out[0] = first.x, out[1] = first.y, out[2] = second.x;
}

static Case random123(const std::string &work, size_t n) {
  if (work == "uniform-f32") {
    return three_each<float>(n, [](uint32_t seed, uint64_t step, uint32_t id, float *out) {
      const auto words = block(seed, step, id);
      for (size_t axis = 0; axis < 3; ++axis) out[axis] = r123::u01<float>(words[axis]);
    });
  }
  if (work == "normal-f32") return three_each<float>(n, [](auto... arguments) { three_normals(arguments...); });
  if (work == "normal-f64") {
    return three_each<double>(n, [](uint32_t seed, uint64_t step, uint32_t id, double *out) {
      const auto words = r123::Philox4x64()({{id, 0, step, 0}}, {{seed, 1}});
      const auto first = r123::boxmuller(words[0], words[1]), second = r123::boxmuller(words[2], words[3]);
      out[0] = first.x, out[1] = first.y, out[2] = second.x;
    });
  }
  if (work != "langevin") std::abort();
  return langevin(n, [](uint64_t step, Particles &particles) {
    const uint32_t seed = opaque_seed;
    for (size_t at = 0; at < particles.tags.size(); ++at) {
      float normals[3];
      three_normals(seed, step, particles.tags[at], normals);
      for (size_t axis = 0; axis < 3; ++axis) particles.kicks[3 * at + axis] = particles.sigma[at] * normals[axis];
    }
  });
}

// These take all values from one stream, so their results depend on the order and the threads.
template <class Random, class Normal>
static Case one_stream(const std::string &work, size_t n) {
  if (work == "langevin") {
    return langevin(n, [stream = Xoshiro(), normal = Normal()](uint64_t, Particles &particles) mutable {
      Xoshiro words = stream;
      for (size_t at = 0; at < particles.tags.size(); ++at) {
        for (size_t axis = 0; axis < 3; ++axis) particles.kicks[3 * at + axis] = particles.sigma[at] * normal(words);
      }
      stream = words;
    });
  }
  if (work == "epidemic") {
    return epidemic(n, [stream = Random()](uint64_t, Epidemic &now) mutable {
      Random rng = stream;
      for (size_t cell = 0; cell < now.people.size(); ++cell) {
        const double mean = now.mean_infections[cell];
        const long infected = static_cast<long>(now.infected[cell]);
        now.infections[cell] = mean > 0 ? static_cast<uint64_t>(rng.poisson(mean)) : 0;
        now.recoveries[cell] = infected > 0 ? static_cast<uint64_t>(rng.binomial(infected, Epidemic::recovery)) : 0;
      }
      stream = rng;
    });
  }
  Case found = call("varying-" + work, n, Random());
  if (!found) std::abort();
  return found;
}

static Case make_case(const std::string &name, size_t n) {
  std::string library, work;
  std::istringstream(name) >> library >> work;
  if (library == "boost") return one_stream<Boost, boost::random::normal_distribution<float>>(work, n);
  if (library == "std") return one_stream<Libstdcxx, std::normal_distribution<float>>(work, n);
  return random123(work, n);
}
