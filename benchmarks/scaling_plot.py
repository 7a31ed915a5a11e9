"""Draws the scaling benchmark's measured figures."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from benchmarks.capacity import Run

# Text stays text and the IDs are fixed, so the file is small and changes only with its figures.
STYLE: dict[Any, object] = {"svg.fonttype": "none", "svg.hashsalt": "wattle", "font.size": 9}


def plot(runs: Sequence[Run], title: str, file: Path) -> None:
    partitions = [str(run.partitions) for run in runs]
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(8.5, 3.2), layout="constrained")
        figure.suptitle(title)
        rates, costs = figure.subplots(1, 2)
        bars = rates.bar(partitions, [run.throughput for run in runs], color="slategrey")
        rates.bar_label(bars, fmt="{:,.0f}")
        below = [0.0] * len(runs)
        for service in runs[0].cpu:
            heights = [run.cost(service) * 1e6 for run in runs]
            costs.bar(partitions, heights, bottom=below, label=service)
            below = [sum(pair) for pair in zip(below, heights, strict=True)]
        costs.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, reverse=True)
        for axes, label in ((rates, "Requests a second"), (costs, "CPU per request, µs")):
            axes.set(xlabel="Partitions", ylabel=label)
            axes.spines[["top", "right"]].set_visible(False)
        figure.savefig(file, metadata={"Date": None, "Creator": None})
