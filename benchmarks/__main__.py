"""Runs the benchmarks that are named, or all, and writes benchmarks/results.json."""

import argparse
import json
import os
import platform
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks import (
    ageing,
    depth,
    engine,
    failover,
    fixture,
    large_venue,
    order_path,
    processes,
    round_trip,
    service,
)
from wattle.load import flow
from wattle.load.dialect import Dialect
from wattle.ports import Ports
from wattle_matching.service import COMPILED

COMMANDS = 200_000
ROUND_TRIPS = 20_000
KAFKA_ROUND_TRIPS = 3_000
REPEATS = 5
"""Runs of each side, taken in turn. The fastest of each is the one least disturbed."""
VENUES = 3
"""The same, for a measure that needs a new venue for each run."""


class Row(NamedTuple):
    measure: str
    value: float
    baseline_name: str
    baseline: float


def beside_bare_book(name: str, subject: engine.Subject) -> Row:
    ours, theirs = engine.rates(subject, COMMANDS, REPEATS)
    return Row(f"{name}, commands/s", ours, "lightmatchingengine", theirs)


def engine_rate() -> Iterator[Row]:
    yield beside_bare_book("engine", engine.wattle)


def pure_engine_rate() -> Iterator[Row]:
    command = [sys.executable, "-m", "benchmarks.pure", str(COMMANDS), str(REPEATS)]
    ours, theirs = map(float, subprocess.check_output(command).split())
    yield Row("engine in pure Python, commands/s", ours, "lightmatchingengine", theirs)


def deep_book() -> Iterator[Row]:
    flows = {resting: flow.generate(COMMANDS, resting) for resting in (10_000, 100_000)}
    runs = [[depth.cost(flows[resting], resting) for resting in flows] for _ in range(REPEATS)]
    small, large = map(min, zip(*runs, strict=True))
    yield Row("command and ITCH position, 100,000 resting, µs", large * 1e6, "10,000", small * 1e6)


def order_memory() -> Iterator[Row]:
    ours, theirs = depth.memory(100_000)
    yield Row("memory for each resting order, bytes", ours, "lightmatchingengine", theirs)


def beside_combinations() -> Iterator[Row]:
    steps = flow.generate(COMMANDS)
    runs = [[engine.wattle(steps, spreads)[0] for spreads in (200, 0)] for _ in range(REPEATS)]
    beside, alone = (len(steps) / min(seconds) for seconds in zip(*runs, strict=True))
    yield Row("engine beside 200 combinations, commands/s", beside, "none", alone)


def service_rate() -> Iterator[Row]:
    yield beside_bare_book("matching service", service.wattle)


def auction_entry() -> Iterator[Row]:
    small, large = (
        min(engine.auction_entry(resting) for _ in range(REPEATS)) for resting in (10_000, 100_000)
    )
    yield Row("entry before an auction, 100,000 resting, µs", large * 1e6, "10,000", small * 1e6)


def bare_book_rate() -> float:
    steps = flow.generate(COMMANDS)
    seconds, _ = min(engine.baseline(steps) for _ in range(REPEATS))
    return len(steps) / seconds


def embedded_rate(name: str, session: Callable[[Ports], Dialect]) -> Row:
    rates, bare = [], []
    for _ in range(VENUES):
        with processes.venue() as ports:
            rates.append(order_path.throughput(session(ports)))
        bare.append(bare_book_rate())
    return Row(f"{name}, embedded, requests/s", max(rates), "lightmatchingengine", max(bare))


def ouch_rate() -> Iterator[Row]:
    yield embedded_rate("OUCH to OUCH", order_path.ouch)


def fix_rate() -> Iterator[Row]:
    yield embedded_rate("FIX order to report", order_path.fix)


def on_kafka() -> Iterator[Row]:
    from benchmarks import kafka_hop
    from tools.kafka.broker import Broker  # It needs Java.

    rates, bare, orders, hops = [], [], [], []
    with tempfile.TemporaryDirectory() as folder, Broker(Path(folder)) as broker:
        for run in range(VENUES):
            with processes.venue(broker.address, f"--name=run-{run}") as ports:
                rates.append(order_path.throughput(order_path.ouch(ports)))
                orders.append(round_trip.order(ports, KAFKA_ROUND_TRIPS))
            hops.append(kafka_hop.measure(broker.address, f"bare-{run}", KAFKA_ROUND_TRIPS))
            bare.append(bare_book_rate())
    order, hop = min(orders), min(hops)
    yield Row("OUCH to OUCH on Kafka, requests/s", max(rates), "lightmatchingengine", max(bare))
    yield Row("OUCH round trip on Kafka, median, µs", order.median * 1e6, "hop", hop.median * 1e6)
    yield Row("OUCH round trip on Kafka, p99, µs", order.p99 * 1e6, "hop", hop.p99 * 1e6)


def fixed_rates() -> Iterator[Row]:
    from benchmarks import latency_plot  # It needs the `bench` extra.

    with processes.echo_server() as port:
        echo = round_trip.echo(port, ROUND_TRIPS).median
    with processes.venue() as ports:
        reports = order_path.at_rates(ports)
    for rate, report in reports.items():
        for name in latency_plot.PERCENTILES:
            label = f"OUCH at {rate:,} a second, {name}, µs"
            yield Row(label, report.latency[name] * 1e6, "TCP echo's median", echo * 1e6)
    latency_plot.plot(reports, f"OUCH, embedded: {machine()}")


def round_trips() -> Iterator[Row]:
    with processes.echo_server() as port:
        echo = round_trip.echo(port, ROUND_TRIPS)
    with processes.venue() as ports:
        order = round_trip.order(ports, ROUND_TRIPS)
    yield Row("OUCH round trip, median, µs", order.median * 1e6, "TCP echo", echo.median * 1e6)
    yield Row("OUCH round trip, p99, µs", order.p99 * 1e6, "TCP echo", echo.p99 * 1e6)


def large_start() -> Iterator[Row]:
    small = large_venue.measure(large_venue.SHARES // 10, large_venue.OPTIONS // 10)
    large = large_venue.measure(large_venue.SHARES, large_venue.OPTIONS)
    labels = ("start, s", "DQ124, s", "Glimpse, s", "peak memory, MiB")
    for label, value, baseline in zip(labels, large, small, strict=True):
        yield Row(f"2,500 shares, 50,000 options: {label}", value, "a tenth the size", baseline)


def fixture_start() -> Iterator[Row]:
    start = fixture.measure()
    yield Row("pytest fixture's start, ms", start.fixture * 1e3, "wattle up", start.command * 1e3)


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
    "pure": pure_engine_rate,
    "depth": deep_book,
    "memory": order_memory,
    "combinations": beside_combinations,
    "service": service_rate,
    "auction": auction_entry,
    "ouch": ouch_rate,
    "fix": fix_rate,
    "round-trip": round_trips,
    "latency": fixed_rates,
    "kafka": on_kafka,
    "large-venue": large_start,
    "fixture": fixture_start,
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


def machine() -> str:
    build = "compiled" if COMPILED else "pure Python"
    return f"{build}, Python {platform.python_version()}, {os.cpu_count()} cores"


def main() -> None:
    names = chosen()
    print(f"{machine()}\n{'':48}{'Wattle':>12}{'baseline':>12}{'ratio':>8}")
    rows = []
    for name in names:
        for row in BENCHMARKS[name]():
            figures = f"{row.value:12,.1f}{row.baseline:12,.1f}{row.value / row.baseline:8.3f}"
            print(f"{row.measure:48}{figures}  ({row.baseline_name})", flush=True)
            rows.append(row._asdict())
    results = json.dumps({"machine": machine(), "results": rows}, indent=2, ensure_ascii=False)
    Path(__file__).with_name("results.json").write_text(results + "\n")


main()
