// Langevin dynamics whose trajectory is the same to the bit on any number of threads or ranks, and in any order of the
// particles. langevin.c and langevin.rs print the same line.
//
//   c++ -ffp-contract=off langevin.cpp …        mpicxx -DUSE_MPI -ffp-contract=off langevin.cpp …
//   langevin [THREADS [shuffled]]
//
// The flag keeps the compiler from rounding the model's own arithmetic in different ways.
#include "langevin.hpp"

#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <lanerng.hpp>
#ifdef USE_MPI
#include <mpi.h>
#endif

enum { particle_count = 1 << 16, steps = 200, seed = 2026, thermostat = 1 };

// A sum of integers, which is the same in any order.
static std::uint64_t checksum(const Particles &particles) {
  std::uint64_t sum = 0;
  for (std::size_t at = 0; at < particles.position.size(); at++) {
    std::uint32_t bits;
    std::memcpy(&bits, &particles.position[at], sizeof bits);
    sum += std::uint64_t{bits} * (6 * particles.tags[at / 3] + 2 * (at % 3) + 1);
  }
  return sum;
}

int main(int argc, char **argv) {
  const std::size_t threads = argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 1;
  int rank = 0, ranks = 1;
#ifdef USE_MPI
  MPI_Init(&argc, &argv);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
#endif
  std::vector<std::uint32_t> tags;
  for (int tag = rank; tag < particle_count; tag += ranks) tags.push_back(static_cast<std::uint32_t>(tag));
  if (argc > 2) lanerng::default_engine(1).shuffle(tags);
  Particles particles(tags);

  std::uint64_t trajectory = 0;
  for (std::uint64_t step = 0; step < steps; step++) {
    const lanerng::key key = lanerng::key(seed).child(thermostat).child(step);
    key.ids(particles.tags).width(3).threads(threads).normal(0, particles.sigma, particles.kicks);
    particles.move();
    trajectory += checksum(particles);
  }

#ifdef USE_MPI
  MPI_Allreduce(MPI_IN_PLACE, &trajectory, 1, MPI_UINT64_T, MPI_SUM, MPI_COMM_WORLD);
  MPI_Finalize();
#endif
  if (rank == 0) std::printf("trajectory %016" PRIx64 "\n", trajectory);
}
