"""The bar chart of ratios."""

from pathlib import Path

import matplotlib.pyplot as plt

GROUP_HEIGHT = 0.8


def draw(labels: list[str], series: dict[str, list[float]], path: Path) -> None:
    """Each series has a ratio for each label."""
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "lanerng", "axes.spines.top": False, "axes.spines.right": False})
    figure, axes = plt.subplots(figsize=(8, 5), layout="constrained")
    height = GROUP_HEIGHT / len(series)
    for index, (name, ratios) in enumerate(series.items()):
        offset = (index + 0.5) * height - GROUP_HEIGHT / 2
        bars = axes.barh([at + offset for at in range(len(labels))], ratios, height, label=name)
        axes.bar_label(bars, fmt="%.1f", padding=2, fontsize=8)
    axes.set_yticks(range(len(labels)), labels)
    axes.set(xlabel="speed over the fastest peer's (the line is a tie)", ylim=(len(labels) - 0.4, -0.6))
    axes.axvline(1, color="grey", linewidth=0.8, zorder=0)
    axes.legend(loc="center right")
    figure.savefig(path, metadata={"Date": None})
