"""Runs the benchmarks that are named, or all, and writes benchmarks/results.json."""

import argparse
import json
import os
import platform
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks import ageing, engine, failover, large_venue, processes, round_trip
from wattle.load import flow
from wattle_matching.service import COMPILED

COMMANDS = 200_000
ROUND_TRIPS = 20_000
REPEATS = 5
"""Runs of each side, taken in turn. The fastest of each is the one least disturbed."""


class Row(NamedTuple):
    measure: str
    value: float
    baseline_name: str
    baseline: float


def engine_rate() -> Iterator[Row]:
    steps = flow.generate(COMMANDS)
    runs = [(engine.wattle(steps), engine.baseline(steps)) for _ in range(REPEATS)]
    (ours, our_volume), (theirs, their_volume) = map(min, zip(*runs, strict=True))
    if our_volume != their_volume:
        raise SystemExit(f"the engine traded {our_volume}, and the baseline {their_volume}")
    yield Row("engine, commands/s", len(steps) / ours, "lightmatchingengine", len(steps) / theirs)


def auction_entry() -> Iterator[Row]:
    small, large = (
        min(engine.auction_entry(resting) for _ in range(REPEATS)) for resting in (10_000, 100_000)
    )
    yield Row("entry before an auction, 100,000 resting, µs", large * 1e6, "10,000", small * 1e6)


def round_trips() -> Iterator[Row]:
    with processes.echo_server() as port:
        echo = round_trip.echo(port, ROUND_TRIPS)
    with processes.embedded_venue() as ports:
        order = round_trip.order(ports, ROUND_TRIPS)
    yield Row("OUCH round trip, median, µs", order.median * 1e6, "TCP echo", echo.median * 1e6)
    yield Row("OUCH round trip, p99, µs", order.p99 * 1e6, "TCP echo", echo.p99 * 1e6)


def large_start() -> Iterator[Row]:
    small = large_venue.measure(large_venue.SHARES // 10, large_venue.OPTIONS // 10)
    large = large_venue.measure(large_venue.SHARES, large_venue.OPTIONS)
    labels = ("start, s", "DQ124, s", "Glimpse, s", "peak memory, MiB")
    for label, value, baseline in zip(labels, large, small, strict=True):
        yield Row(f"2,500 shares, 50,000 options: {label}", value, "a tenth the size", baseline)


def old_age() -> Iterator[Row]:
    days, young, old = ageing.measure()
    yield Row("restart on the twentieth day, s", old.seconds, "second day", young.seconds)
    memory = days[ageing.MIDDLE_AGED].memory
    yield Row("memory on the tenth day, MiB", memory, "second day", days[ageing.YOUNG].memory)


def scaling_out() -> Iterator[Row]:
    from benchmarks import scaling  # It needs the `bench` extra, and Java.

    first, *others = scaling.measure_and_report()
    for run in others:
        label = f"OUCH on Kafka, {run.partitions} partitions, requests/s"
        yield Row(label, run.throughput, "1 partition", first.throughput)


def telemetry_cost() -> Iterator[Row]:
    from benchmarks import telemetry  # It needs the `bench` extra.

    costs = telemetry.measure()
    off = costs.pop(telemetry.OFF)
    for mode, cost in costs.items():
        yield Row(f"{mode}: CPU a request, µs", cost.cpu * 1e6, "off", off.cpu * 1e6)
        yield Row(f"{mode}: median, µs", cost.median * 1e6, "off", off.median * 1e6)
        yield Row(f"{mode}: memory, MiB", cost.memory, "off", off.memory)


def failing_over() -> Iterator[Row]:
    killed, undisturbed = failover.measure()
    yield Row("longest pause, a replica killed, ms", killed * 1e3, "no kill", undisturbed * 1e3)


BENCHMARKS = {
    "engine": engine_rate,
    "auction": auction_entry,
    "round-trip": round_trips,
    "large-venue": large_start,
    "ageing": old_age,
    "telemetry": telemetry_cost,
    "failover": failing_over,
    "scaling": scaling_out,
}


def chosen() -> list[str]:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    names: list[str] = parser.parse_args().names
    for name in names:
        if name not in BENCHMARKS:
            parser.error(f"there is no benchmark {name!r}: choose from {', '.join(BENCHMARKS)}")
    return names or list(BENCHMARKS)


def main() -> None:
    names = chosen()
    build = "compiled" if COMPILED else "pure Python"
    machine = f"{build}, Python {platform.python_version()}, {os.cpu_count()} cores"
    print(f"{machine}\n{'':48}{'Wattle':>12}{'baseline':>12}{'ratio':>8}")
    rows = []
    for name in names:
        for row in BENCHMARKS[name]():
            figures = f"{row.value:12,.1f}{row.baseline:12,.1f}{row.value / row.baseline:8.2f}"
            print(f"{row.measure:48}{figures}  ({row.baseline_name})", flush=True)
            rows.append(row._asdict())
    results = json.dumps({"machine": machine, "results": rows}, indent=2, ensure_ascii=False)
    Path(__file__).with_name("results.json").write_text(results + "\n")


main()
