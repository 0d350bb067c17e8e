// Prices an Asian option with the same result, bit for bit, on any number of threads or ranks.
//
//   cc -fopenmp monte_carlo.c …           mpicc -DUSE_MPI monte_carlo.c …
//
// Streams belong to tasks, not to workers, and the tasks' sums are added in a fixed order.
#include <lanerng.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef USE_MPI
#include <mpi.h>
#endif

enum { TASKS = 60, PATHS = 2000, STEPS = 64 };

static double payoffs(int task) {
  const double rate = 0.05, volatility = 0.2, dt = 1.0 / STEPS;
  lanerng_rng *rng;
  if (lanerng_new("xoshiro256pp-x8", 2026, &rng) || lanerng_seek(rng, (uint64_t)task, 0)) abort();
  double sum = 0, growth[STEPS];
  for (int path = 0; path < PATHS; path++) {
    lanerng_fill_lognormal_f64(rng, (rate - volatility * volatility / 2) * dt, volatility * sqrt(dt), growth, STEPS);
    double price = 100, average = 0;
    for (int step = 0; step < STEPS; step++) average += (price *= growth[step]) / STEPS;
    sum += exp(-rate) * fmax(average - 100, 0);
  }
  lanerng_free(rng);
  return sum;
}

int main(void) {
  static double sums[TASKS];
  int rank = 0, ranks = 1;
#ifdef USE_MPI
  MPI_Init(NULL, NULL);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
#endif
#ifdef _OPENMP
#pragma omp parallel for schedule(dynamic)
#endif
  for (int task = rank; task < TASKS; task += ranks) sums[task] = payoffs(task);
#ifdef USE_MPI
  // Each entry is 0 on all ranks but one, so this sum is exact in any order.
  MPI_Allreduce(MPI_IN_PLACE, sums, TASKS, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
  MPI_Finalize();
#endif
  double total = 0;
  for (int task = 0; task < TASKS; task++) total += sums[task];
  if (rank == 0) printf("price %.4f (%a)\n", total / (TASKS * PATHS), total / (TASKS * PATHS));
  return 0;
}
