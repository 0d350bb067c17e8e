// The engines with a namesake in std::, against the standard library's own.
#include <algorithm>
#include <lanerng.hpp>
#include <numeric>
#include <random>
#include <sstream>

#include "check.h"

// A seed sequence of zeros, for which the standard has special rules.
struct Zeros {
  using result_type = std::uint32_t;
  template <class Iterator>
  void generate(Iterator first, Iterator last) { std::fill(first, last, 0); }
};

template <class Ours, class Theirs>
static void assert_same_words(Ours &ours, Theirs &theirs) {
  for (int at = 0; at < 1500; ++at) CHECK(ours() == theirs());
}

template <class Distribution, class Ours, class Theirs>
static void assert_same_variates(Distribution distribution, Ours &ours, Theirs &theirs) {
  Distribution twin = distribution;
  for (int at = 0; at < 300; ++at) CHECK(distribution(ours) == twin(theirs));
}

template <class Ours, class Theirs>
static void assert_same(Ours &&ours, Theirs &&theirs, unsigned long long distance) {
  std::vector<int> a(500), b(500);
  std::iota(a.begin(), a.end(), 0), std::iota(b.begin(), b.end(), 0);
  std::shuffle(a.begin(), a.end(), ours), std::shuffle(b.begin(), b.end(), theirs);
  CHECK(a == b);
  ours.discard(distance), theirs.discard(distance);
  assert_same_variates(std::uniform_int_distribution<long>(-5, 1000000), ours, theirs);
  assert_same_variates(std::uniform_real_distribution<double>(), ours, theirs);
  assert_same_variates(std::normal_distribution<double>(), ours, theirs);
  assert_same_variates(std::poisson_distribution<int>(40), ours, theirs);
}

template <class Ours, class Theirs>
static void drops_in(unsigned long long distance) {
  static_assert(std::is_same<typename Ours::result_type, typename Theirs::result_type>::value, "the type of a word");
  static_assert(Ours::min() == Theirs::min() && Ours::max() == Theirs::max(), "the range");
  std::seed_seq sequence{9, 8, 7};
  Zeros zeros;
  assert_same(Ours(), Theirs(), distance);
  assert_same(Ours(0), Theirs(0), 0);
  assert_same(Ours(-1), Theirs(-1), 1);
  assert_same(Ours(sequence), Theirs(sequence), 700);
  Ours ours(zeros);
  Theirs theirs(zeros);
  assert_same_words(ours, theirs);
  assert_same(std::discard_block_engine<Ours, 3, 2>(5), std::discard_block_engine<Theirs, 3, 2>(5), 9);
}

// Taking the address needs a definition, which before C++17 is a separate thing.
template <class T>
static T by_address(const T *constant) {
  const T *volatile unknown_to_the_compiler = constant;
  return *unknown_to_the_compiler;
}
#define SAME_CONSTANT(name)                                                                  \
  static_assert(std::is_same<decltype(Ours::name), decltype(Theirs::name)>::value, #name);   \
  CHECK(by_address(&Ours::name) == Theirs::name);

template <class Ours, class Theirs>
static void has_the_constants_of_a_twister() {
  SAME_CONSTANT(word_size) SAME_CONSTANT(state_size) SAME_CONSTANT(shift_size) SAME_CONSTANT(mask_bits)
  SAME_CONSTANT(xor_mask) SAME_CONSTANT(tempering_u) SAME_CONSTANT(tempering_d) SAME_CONSTANT(tempering_s)
  SAME_CONSTANT(tempering_b) SAME_CONSTANT(tempering_t) SAME_CONSTANT(tempering_c) SAME_CONSTANT(tempering_l)
  SAME_CONSTANT(initialization_multiplier) SAME_CONSTANT(default_seed)
}

template <class Ours, class Theirs>
static void has_the_constants_of_an_lcg() {
  SAME_CONSTANT(multiplier) SAME_CONSTANT(increment) SAME_CONSTANT(modulus) SAME_CONSTANT(default_seed)
}

template <class Ours, class Theirs>
static void has_the_constants_of_a_ranlux() {
  SAME_CONSTANT(block_size) SAME_CONSTANT(used_block)
}

// Restart files go both ways between ours and the library that this is built with.
template <class Ours, class Theirs>
static void exchanges_text(unsigned long long drawn) {
  Theirs theirs(42), revived;
  Ours ours, second;
  theirs.discard(drawn);
  std::stringstream text;
  int step;
  text << theirs << ' ' << theirs << '\n' << 17 << ' ' << theirs << ' ' << 1000;
  CHECK(text >> ours >> second >> step && step == 17 && ours == second);
  CHECK(text >> second >> step && step == 1000 && ours == second);
  assert_same_words(ours, theirs);

  std::wstringstream wide;
  wide << std::hex << lanerng::as_std_text(ours) << std::dec << ' ' << 5;
  CHECK(std::wistringstream(wide.str()) >> lanerng::as_std_text(second) && ours == second);
  CHECK(wide >> revived >> step && step == 5);
  assert_same_words(ours, revived);
}

static void reads_both_formats_and_refuses_others() {
  lanerng::mt19937 rng(3), other;
  rng.discard(1000);
  std::ostringstream gnu, llvm;
  gnu << lanerng::as_std_text(rng, lanerng::std_format::libstdcxx);
  llvm << lanerng::as_std_text(rng, lanerng::std_format::libcxx);
  CHECK(gnu.str() == llvm.str() + " 624");
  const std::string native = lanerng::std_format::native == lanerng::std_format::libstdcxx ? gnu.str() : llvm.str();
  for (const std::string &text : {native, "\r\n" + native + "\r\n", native + " "}) {
    std::istringstream in(text);
    CHECK(in >> (other = lanerng::mt19937()) && other == rng);
  }
  int step;
  std::istringstream from_gnu(gnu.str() + " 12"), from_llvm(llvm.str() + " 12");
  CHECK(from_gnu >> lanerng::as_std_text(other = {}, lanerng::std_format::libstdcxx) >> step && other == rng && step == 12);
  CHECK(from_llvm >> lanerng::as_std_text(other = {}, lanerng::std_format::libcxx) >> step && other == rng && step == 12);

  std::string zeros;
  for (int at = 0; at < 624; ++at) zeros += "0 ";
  for (const std::string &bad : {llvm.str().substr(0, 3000), "4294967296 " + llvm.str(), "-1 " + llvm.str(), zeros}) {
    std::istringstream in(bad);
    CHECK(!(in >> other) && other == rng);
  }
  rng.set_antithetic(true);
  std::ostringstream refused;
  CHECK(!(refused << lanerng::as_std_text(rng)) && refused.str().empty());
}

static void philox_follows_cpp26() {
  lanerng::philox4x32 philox32;
  lanerng::philox4x64 philox64;
  philox32.discard(9999), philox64.discard(9999);
  CHECK(philox32() == 1955073260 && philox64() == 3409172418970261260u);
  static_assert(lanerng::philox4x32::word_count == 4 && lanerng::philox4x64::round_count == 10, "as in C++26");
  CHECK(philox32.multipliers[0] == 0xCD9E8D57 && philox64.round_consts[1] == 0xBB67AE8584CAA73B);
  // Random123's answer for the digits of pi.
  struct Key {
    void generate(std::uint_least32_t *first, std::uint_least32_t *) { first[0] = 0xa4093822, first[1] = 0x299f31d0; }
  } key;
  philox32.seed(key);
  philox32.set_counter({{0x03707344, 0x13198a2e, 0x85a308d3, 0x243f6a88}});
  CHECK(philox32() == 0xd16cfe09 && philox32() == 0x94fdcceb);
}

#define BOTH(name) lanerng::name, std::name

int main() {
  drops_in<BOTH(mt19937)>(2500000);
  drops_in<BOTH(mt19937_64)>(2500000);
  drops_in<BOTH(minstd_rand0)>(100000);
  drops_in<BOTH(minstd_rand)>(100000);
  drops_in<BOTH(knuth_b)>(10000);
  drops_in<BOTH(ranlux24)>(10000);
  drops_in<BOTH(ranlux48)>(10000);
  has_the_constants_of_a_twister<BOTH(mt19937)>();
  has_the_constants_of_a_twister<BOTH(mt19937_64)>();
  has_the_constants_of_an_lcg<BOTH(minstd_rand0)>();
  has_the_constants_of_an_lcg<BOTH(minstd_rand)>();
  has_the_constants_of_a_ranlux<BOTH(ranlux24)>();
  has_the_constants_of_a_ranlux<BOTH(ranlux48)>();
  static_assert(lanerng::knuth_b::table_size == std::knuth_b::table_size, "table_size");
  for (unsigned long long drawn : {0, 1, 311, 624, 1000}) {
    exchanges_text<BOTH(mt19937)>(drawn);
    exchanges_text<BOTH(mt19937_64)>(drawn);
  }
  reads_both_formats_and_refuses_others();
  philox_follows_cpp26();
}
