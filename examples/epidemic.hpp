// An SIR epidemic in a ring of cells, by tau-leaping. epidemic.cpp runs it.
#ifndef EPIDEMIC_HPP
#define EPIDEMIC_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

struct Epidemic {
  // For each day: the contacts of an infected person at home and in each neighbour, and the chance of recovery.
  static constexpr double at_home = 0.3, next_door = 0.05, recovery = 0.1;

  std::vector<std::uint64_t> susceptible, infected, infections, recoveries;
  std::vector<double> people, mean_infections;

  // Cells have 20 to 10,000 people, most of them few. Every third starts with an outbreak.
  explicit Epidemic(std::size_t cells)
      : susceptible(cells), infected(cells), infections(cells), recoveries(cells), people(cells), mean_infections(cells) {
    for (std::size_t cell = 0; cell < cells; cell++) {
      const std::uint64_t size = 10000 / (1 + cell * 7919 % 500 / (1 + cell % 7));
      people[cell] = static_cast<double>(size);
      infected[cell] = cell % 3 == 0 ? size / 20 : 0;
      susceptible[cell] = size - infected[cell];
    }
  }

  // A day starts with this. `infections` are then Poisson with these means, and `recoveries` binomial.
  void work_out_means() {
    const std::size_t last = people.size() - 1;
    set_mean(0, last, 1);
    for (std::size_t cell = 1; cell < last; cell++) set_mean(cell, cell - 1, cell + 1);
    set_mean(last, last - 1, 0);
  }

  void end_day() {
    for (std::size_t cell = 0, cells = people.size(); cell < cells; cell++) {
      const std::uint64_t new_cases = std::min(infections[cell], susceptible[cell]);
      susceptible[cell] -= new_cases;
      infected[cell] += new_cases - recoveries[cell];
    }
  }

 private:
  void set_mean(std::size_t cell, std::size_t left, std::size_t right) {
    const double contacts =
        at_home * static_cast<double>(infected[cell]) + next_door * static_cast<double>(infected[left] + infected[right]);
    mean_infections[cell] = contacts * static_cast<double>(susceptible[cell]) / people[cell];
  }
};

#endif
