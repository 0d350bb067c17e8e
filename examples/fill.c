// Fills buffers through the vector kernels, and prints the backend and the speed.
#define _POSIX_C_SOURCE 199309L
#include <lanerng.h>
#include <stdio.h>
#include <time.h>

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

int main(void) {
  static const char *const engines[] = {"xoshiro256pp-x8", "mt19937", "mt19937-64", "philox4x32-10", "philox4x64-10"};
  static _Alignas(64) uint64_t buffer[2048];
  enum { fills = 20000 };
  printf("lanerng %s, 16 KiB fills\n", lanerng_version());
  for (size_t at = 0; at < sizeof engines / sizeof *engines; at++) {
    lanerng_rng *rng;
    lanerng_status status = lanerng_new(engines[at], 42, &rng);
    if (status != LANERNG_OK) {
      fprintf(stderr, "%s: %s\n", engines[at], lanerng_strerror(status));
      return 1;
    }
    double start = seconds();
    for (int fill = 0; fill < fills; fill++) lanerng_fill_u64(rng, buffer, sizeof buffer / sizeof *buffer);
    printf("%-16s backend %-7s %5.1f GB/s\n", engines[at], lanerng_kernel(rng), 1e-9 * fills * sizeof buffer / (seconds() - start));
    lanerng_free(rng);
  }
  return 0;
}
