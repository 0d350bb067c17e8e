#!/usr/bin/env python3
"""Draws docs/images/convergence.svg, for the Asian option of docs/quasi.md. Needs lanerng and Matplotlib."""

from pathlib import Path
from typing import Any

import lanerng
import numpy as np
from matplotlib import pyplot, rcParams

STEPS, REPLICATES, RATE, VOLATILITY = 64, 64, 0.05, 0.2
TIMES = np.arange(1, STEPS + 1) / STEPS
COUNTS = 2 ** np.arange(4, 16)


def prices(paths: Any) -> Any:
    """The price from the first paths, for each of the counts."""
    spots = 100 * np.exp((RATE - VOLATILITY**2 / 2) * TIMES + VOLATILITY * paths)
    return np.exp(-RATE) * np.maximum(spots.mean(axis=1) - 100, 0).cumsum()[COUNTS - 1] / COUNTS


def main() -> None:
    most, bridge = int(COUNTS[-1]), lanerng.BrownianBridge(TIMES)
    estimates: dict[str, list[Any]] = {"pseudo-random": [], "Sobol', step by step": [], "Sobol' with the bridge": []}
    for replicate in range(REPLICATES):
        normals = lanerng.Sobol(STEPS, rng=lanerng.Key(42).child(replicate)).normal(most)
        random = lanerng.default_rng(42, stream=replicate).standard_normal(normals.shape)
        ways = bridge.paths(random), normals.cumsum(axis=1) / np.sqrt(STEPS), bridge.paths(normals)
        for own, paths in zip(estimates.values(), ways, strict=True):
            own.append(prices(paths))

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "lanerng"})
    figure, axes = pyplot.subplots(figsize=(7, 4), layout="constrained")
    for (label, own), marker in zip(estimates.items(), "s^o", strict=True):
        axes.loglog(COUNTS, np.std(own, axis=0, ddof=1), marker=marker, label=label)
    axes.set_xscale("log", base=2)
    axes.set(xlabel="Paths", ylabel="Standard deviation of the price")
    axes.minorticks_off()
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(Path(__file__).resolve().parents[1] / "docs/images/convergence.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
