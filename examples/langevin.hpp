// Particles of unequal mass in a double well, under a Langevin thermostat. langevin.cpp runs it.
#ifndef LANGEVIN_HPP
#define LANGEVIN_HPP

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

struct Particles {
  static constexpr float dt = 0.01f, damping = 0.98f, temperature = 0.5f;

  std::vector<std::uint32_t> tags;
  // The standard deviation of each particle's kicks.
  std::vector<float> sigma;
  // Three numbers for each particle.
  std::vector<float> position, velocity, inverse_mass, kicks;

  explicit Particles(std::vector<std::uint32_t> own_tags) : tags(std::move(own_tags)) {
    for (const std::uint32_t tag : tags) {
      const float mass = static_cast<float>(1 + tag % 4);
      sigma.push_back(std::sqrt((1 - damping * damping) * temperature / mass));
      inverse_mass.insert(inverse_mass.end(), 3, 1 / mass);
    }
    position = velocity = kicks = std::vector<float>(3 * tags.size());
  }

  // One step, once `kicks` has been drawn.
  void move() {
    for (std::size_t at = 0; at < position.size(); at++) {
      const float x = position[at], force = x - x * x * x;
      velocity[at] = damping * (velocity[at] + dt * force * inverse_mass[at]) + kicks[at];
      position[at] = x + dt * velocity[at];
    }
  }
};

#endif
