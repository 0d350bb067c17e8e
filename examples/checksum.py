"""Prints what checksum.c prints."""

import lanerng
import numpy as np

COUNT = 1000

rng = lanerng.default_rng(42, stream=7)
noise = rng.normal(1, 2, COUNT)
rates = rng.gamma(0.5, 30, COUNT)
arrivals = rng.poisson(rates)
offset = rng.integers(-1000, 1000, endpoint=True)

counts = lanerng.Key(42).child(1).poisson(rates)
kicks = lanerng.Key(42).child(2).normal(0, 2, COUNT, np.float32, width=3)

points = lanerng.Sobol(3, rng=lanerng.Key(42).child(3)).fast_forward(5)
uniforms = points.random(COUNT, dtype=np.float32)
paths = lanerng.BrownianBridge([0.25, 1, 3]).paths(points.normal(COUNT))

values = np.concatenate([noise, arrivals, [offset], counts, kicks, uniforms, paths], axis=None, dtype=np.float64)
checksum = 0
for bits in values.view(np.uint64).tolist():
    checksum = (checksum << 7 | checksum >> 57) % 2**64 ^ bits
print(f"{checksum:016X}")
