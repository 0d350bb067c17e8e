// The engines of lanerng.hpp against the standard's requirements.
#include <algorithm>
#include <iomanip>
#include <lanerng.hpp>
#include <memory>
#include <random>
#include <sstream>

#include "check.h"

template <class Engine>
static void streams_round_trip(Engine rng) {
  Engine other, copy;
  std::stringstream text;
  text << std::setw(30) << std::uppercase << rng << 5 << ' ' << rng;
  int between;
  CHECK(text >> other >> between >> copy && between == 5 && other == rng && copy() == rng());
  std::wstringstream wide;
  CHECK(wide << rng && wide >> other && other == rng);
  for (const std::string &bad : {std::string("0 1 2"), text.str().substr(0, 99), "f" + text.str(), std::string()}) {
    std::istringstream in(bad);
    CHECK(!(in >> other) && other == rng);
  }
}

// It has `generate`, but the standard says that it is a number.
struct Number {
  operator std::uint32_t() const { return 7; }
  void generate(std::uint_least32_t *, std::uint_least32_t *) { CHECK(false); }
};

template <class Engine>
static void meets_the_requirements() {
#if __cplusplus >= 202002L
  static_assert(std::uniform_random_bit_generator<Engine>);
#endif
  Engine rng(7), copy = rng, other;
  CHECK(rng == copy && rng != other && other == Engine(Engine::default_seed));
  rng.normal(0, 1), copy.normal(0, 1);
  for (int at = 0; at < 1001; ++at) rng();
  CHECK(rng != copy);
  copy.discard(1001);
  CHECK(rng == copy);
  streams_round_trip(rng);
  // Only the spare normal differs now.
  copy.normal(0, 1);
  CHECK(rng != copy && Engine(rng)() == copy());

  std::seed_seq sequence{1, 2, 3};
  rng.seed(sequence);
  CHECK(rng == Engine(sequence) && rng != Engine());
  Number seven;
  rng.seed(seven);
  CHECK(rng == Engine(seven) && rng == Engine(7));
  rng.seed();
  CHECK(rng == Engine() && rng.split() != rng.spawn(0));
}

static void any_engine_takes_the_engine_that_it_reads() {
  lanerng::any_engine well("well19937a", 42), other;
  other.set_backend("scalar");
  std::stringstream text;
  CHECK(text << well && text >> other && other == well);
  CHECK(other.name() == std::string("well19937a") && other.backend() == std::string("scalar"));
  lanerng::pcg64 typed;
  CHECK(text << well && !(text >> typed) && typed == lanerng::pcg64());
}

static void engines_live_on_the_heap() {
  struct Simulation {
    char flag;
    lanerng::mt19937 rng;
  };
  std::vector<std::unique_ptr<Simulation>> simulations;
  std::vector<lanerng::mt19937> engines;
  for (unsigned seed = 0; seed < 20; ++seed) {
    engines.emplace_back(seed);
    simulations.emplace_back(new Simulation());
    simulations.back()->rng = engines.back();
  }
  for (unsigned seed = 0; seed < 20; ++seed) {
    const std::uint_fast32_t expected = std::mt19937(seed)();
    CHECK(engines[seed]() == expected && simulations[seed]->rng() == expected);
  }
}

// An allocator need give no more than the alignment of the standard's engine, and programs copy that one as bytes.
template <class Engine>
static void lives_at_any_address() {
  Engine original(1);
  original.normal(0, 1);
  std::vector<std::uint64_t> memory(sizeof original / 8 + 8);
  std::vector<double> expected(3000), found(3000);
  Engine(original).fill_normal(0, 1, expected);
  for (std::size_t offset = 0; offset < 8; ++offset) {
    static_cast<Engine *>(std::memcpy(&memory[offset], &original, sizeof original))->fill_normal(0, 1, found);
    CHECK(found == expected);
  }
}

// Compiled programs rely on these, under every standard.
static_assert(sizeof(lanerng::mt19937) == 11008 && sizeof(lanerng::default_engine) == 3584, "");
static_assert(sizeof(lanerng::philox4x32) == 3072 && alignof(lanerng::philox4x32) == 8, "");
static_assert(std::is_trivially_copyable<lanerng::mrg32k3a>::value, "");

int main() {
  using namespace lanerng;
  meets_the_requirements<mt19937>();
  meets_the_requirements<mt19937_64>();
  meets_the_requirements<philox4x32>();
  meets_the_requirements<philox4x64>();
  meets_the_requirements<minstd_rand>();
  meets_the_requirements<ranlux48>();
  meets_the_requirements<default_engine>();
  meets_the_requirements<mrg32k3a>();
  meets_the_requirements<sfc64>();
  meets_the_requirements<any_engine>();
  // The others need only fit their memory.
  CHECK(xoshiro256ss_x8()() != xoshiro256p_x8()() && xoshiro256pp()() != xoshiro256ss()() && chacha8()() != chacha20()());
  CHECK(pcg64()() != pcg64dxsm()() && threefry4x64()() != splitmix64()());
  any_engine_takes_the_engine_that_it_reads();
  engines_live_on_the_heap();
  lives_at_any_address<default_engine>();
  lives_at_any_address<mt19937>();
  lives_at_any_address<pcg64>();
  lives_at_any_address<ars7>();
  lives_at_any_address<mrg32k3a>();
}
