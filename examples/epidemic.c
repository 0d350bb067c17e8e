// An SIR epidemic in a ring of a million cells, by tau-leaping: each cell has its own Poisson and binomial parameters
// every day. The result is the same on any number of threads. epidemic.cpp and epidemic.rs print the same line.
//
//   cc -ffp-contract=off epidemic.c …
//   epidemic [THREADS]
#include <inttypes.h>
#include <lanerng.h>
#include <stdio.h>
#include <stdlib.h>

enum { CELLS = 1000000, DAYS = 30, SEED = 2026, INFECTION = 1, RECOVERY = 2 };
// For each day: the contacts of an infected person at home and in each neighbour, and the chance of recovery.
static const double at_home = 0.3, next_door = 0.05, recovery = 0.1;

static uint64_t people[CELLS], susceptible[CELLS], infected[CELLS], infections[CELLS], recoveries[CELLS];
static double mean_infections[CELLS];

static lanerng_batch all_cells(uint64_t purpose, uint64_t day) {
  const lanerng_key key = lanerng_key_child(lanerng_key_child(lanerng_key_new(SEED), purpose), day);
  return (lanerng_batch){.key = key, .width = 1, .count = CELLS};
}

static lanerng_status pass_day(uint64_t day, size_t threads) {
  for (size_t cell = 0; cell < CELLS; cell++) {
    const uint64_t neighbours = infected[(cell + CELLS - 1) % CELLS] + infected[(cell + 1) % CELLS];
    const double contacts = at_home * (double)infected[cell] + next_door * (double)neighbours;
    mean_infections[cell] = contacts * (double)susceptible[cell] / (double)people[cell];
  }
  const lanerng_batch infecting = all_cells(INFECTION, day), recovering = all_cells(RECOVERY, day);
  lanerng_status status = lanerng_keyed_parallel_poisson_u64(&infecting, threads, mean_infections, 1, infections);
  if (status == LANERNG_OK) status = lanerng_keyed_parallel_binomial_u64(&recovering, threads, infected, 1, &recovery, 0, recoveries);
  if (status != LANERNG_OK) return status;
  for (size_t cell = 0; cell < CELLS; cell++) {
    const uint64_t new_cases = infections[cell] < susceptible[cell] ? infections[cell] : susceptible[cell];
    susceptible[cell] -= new_cases;
    infected[cell] += new_cases - recoveries[cell];
  }
  return LANERNG_OK;
}

int main(int argc, char **argv) {
  const size_t threads = argc > 1 ? strtoul(argv[1], NULL, 10) : 1;
  // Cells have 20 to 10,000 people, most of them few. Every third starts with an outbreak.
  for (uint64_t cell = 0; cell < CELLS; cell++) {
    people[cell] = 10000 / (1 + cell * 7919 % 500 / (1 + cell % 7));
    infected[cell] = cell % 3 == 0 ? people[cell] / 20 : 0;
    susceptible[cell] = people[cell] - infected[cell];
  }
  for (uint64_t day = 0; day < DAYS; day++) {
    const lanerng_status status = pass_day(day, threads);
    if (status != LANERNG_OK) {
      fprintf(stderr, "%s\n", lanerng_strerror(status));
      return 1;
    }
  }
  uint64_t all_susceptible = 0, all_infected = 0;
  for (size_t cell = 0; cell < CELLS; cell++) all_susceptible += susceptible[cell], all_infected += infected[cell];
  printf("%" PRIu64 " susceptible, %" PRIu64 " infected\n", all_susceptible, all_infected);
  return 0;
}
