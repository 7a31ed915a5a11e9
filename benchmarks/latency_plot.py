"""Draws latency against the rate offered."""

from collections.abc import Mapping
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

from benchmarks.scaling_plot import STYLE
from wattle.load.report import Report

PLOT = Path(__file__).parents[1] / "docs" / "latency.svg"
PERCENTILES = ("p50", "p90", "p99", "p99.9")


def plot(reports: Mapping[int, Report], title: str, file: Path = PLOT) -> None:
    rates = [f"{rate:,}" for rate in reports]
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(6, 3.2), layout="constrained")
        axes = figure.subplots()
        for name in PERCENTILES:
            axes.plot(rates, [each.latency[name] * 1e3 for each in reports.values()], label=name)
        axes.set(title=title, xlabel="Requests offered a second", yscale="log")
        axes.set_ylabel("From due to answered, ms")
        axes.yaxis.set_major_formatter("{x:g}")
        axes.minorticks_off()
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, reverse=True)
        figure.savefig(file, metadata={"Date": None, "Creator": None})
