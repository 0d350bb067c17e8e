// Particles of unequal mass in a double well, under a Langevin thermostat. The trajectory is the same to the bit on any
// number of threads or ranks, and in any order of the particles. langevin.cpp and langevin.rs print the same line.
//
//   cc -ffp-contract=off langevin.c …        mpicc -DUSE_MPI -ffp-contract=off langevin.c …
//   langevin [THREADS [shuffled]]
//
// The flag keeps the compiler from rounding the model's own arithmetic in different ways.
#include <inttypes.h>
#include <lanerng.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef USE_MPI
#include <mpi.h>
#endif

enum { PARTICLES = 1 << 16, STEPS = 200, SEED = 2026, THERMOSTAT = 1 };
static const float dt = 0.01f, damping = 0.98f, temperature = 0.5f;

static uint32_t tags[PARTICLES];
static float inverse_mass[PARTICLES], sigma[PARTICLES], position[PARTICLES][3], velocity[PARTICLES][3], kicks[3 * PARTICLES];

static void check(lanerng_status status) {
  if (status == LANERNG_OK) return;
  fprintf(stderr, "%s\n", lanerng_strerror(status));
  exit(1);
}

static void shuffle(size_t count) {
  lanerng_rng *rng;
  check(lanerng_new("xoshiro256pp-x8", 1, &rng));
  check(lanerng_shuffle(rng, tags, count, sizeof *tags));
  lanerng_free(rng);
}

// Returns a checksum of the new positions: a sum of integers, which is the same in any order.
static uint64_t move(size_t count) {
  uint64_t sum = 0;
  for (size_t at = 0; at < count; at++) {
    for (size_t axis = 0; axis < 3; axis++) {
      const float x = position[at][axis], force = x - x * x * x;
      velocity[at][axis] = damping * (velocity[at][axis] + dt * force * inverse_mass[at]) + kicks[3 * at + axis];
      position[at][axis] = x + dt * velocity[at][axis];
      uint32_t bits;
      memcpy(&bits, &position[at][axis], sizeof bits);
      sum += (uint64_t)bits * (6 * tags[at] + 2 * axis + 1);
    }
  }
  return sum;
}

int main(int argc, char **argv) {
  const size_t threads = argc > 1 ? strtoul(argv[1], NULL, 10) : 1;
  int rank = 0, ranks = 1;
#ifdef USE_MPI
  MPI_Init(&argc, &argv);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
#endif
  size_t count = 0;
  for (int tag = rank; tag < PARTICLES; tag += ranks) tags[count++] = (uint32_t)tag;
  if (argc > 2) shuffle(count);
  for (size_t at = 0; at < count; at++) {
    const float mass = (float)(1 + tags[at] % 4);
    inverse_mass[at] = 1 / mass;
    sigma[at] = sqrtf((1 - damping * damping) * temperature / mass);
  }

  const lanerng_key thermostat = lanerng_key_child(lanerng_key_new(SEED), THERMOSTAT);
  const float zero = 0;
  uint64_t trajectory = 0;
  for (uint64_t step = 0; step < STEPS; step++) {
    const lanerng_key key = lanerng_key_child(thermostat, step);
    const lanerng_batch batch = {.key = key, .width = 3, .ids = tags, .id_size = sizeof *tags, .count = count};
    check(lanerng_keyed_parallel_normal_f32(&batch, threads, &zero, 0, sigma, 1, kicks));
    trajectory += move(count);
  }

#ifdef USE_MPI
  MPI_Allreduce(MPI_IN_PLACE, &trajectory, 1, MPI_UINT64_T, MPI_SUM, MPI_COMM_WORLD);
  MPI_Finalize();
#endif
  if (rank == 0) printf("trajectory %016" PRIx64 "\n", trajectory);
  return 0;
}
