// A tau-leaping epidemic over a million cells, each with its own Poisson and binomial parameters every day. The result
// is the same on any number of threads. epidemic.c and epidemic.rs print the same line.
//
//   c++ -ffp-contract=off epidemic.cpp …
//   epidemic [THREADS]
#include "epidemic.hpp"

#include <cinttypes>
#include <cstdio>
#include <lanerng.hpp>
#include <numeric>

enum { cells = 1000000, days = 30, seed = 2026, infection = 1, recovery = 2 };

int main(int argc, char **argv) {
  const std::size_t threads = argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 1;
  Epidemic epidemic(cells);
  for (std::uint64_t day = 0; day < days; day++) {
    const auto all_cells = [&](std::uint64_t purpose) {
      return lanerng::key(seed).child(purpose).child(day).range(0, cells).threads(threads);
    };
    epidemic.work_out_means();
    all_cells(infection).poisson(epidemic.mean_infections, epidemic.infections);
    all_cells(recovery).binomial(epidemic.infected, Epidemic::recovery, epidemic.recoveries);
    epidemic.end_day();
  }
  const auto total = [](const std::vector<std::uint64_t> &counts) {
    return std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
  };
  std::printf("%" PRIu64 " susceptible, %" PRIu64 " infected\n", total(epidemic.susceptible), total(epidemic.infected));
}
