"""Kills and pauses a venue's services and brokers under load, and checks the clients' records."""

import argparse
import asyncio
import logging
import signal
import sys
import tempfile
from pathlib import Path

from pydantic import ValidationError

from tools.chaos import plan, report
from tools.chaos.checker import check
from tools.chaos.records import Records
from tools.chaos.run import Layout, run
from tools.kafka.broker import missing_tool
from tools.kafka.errors import BrokerError
from tools.kafka.jars import fetch_jars
from wattle_cli.serving.commands import SERVICES

RANGES = {"faults": (1, 10_000), "engines": (1, 4), "rate": (1, 200), "patience": (1, 3600)}


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m tools.chaos", description=__doc__)
    add = parser.add_argument
    add("--seed", type=int, default=1)
    add("--faults", type=int, default=100, help="kills and pauses")
    add("--brokers", type=int, default=1, choices=(1, 3))
    add("--engines", type=int, default=1, help="replicas of the matching service")
    add("--rate", type=float, default=10, help="orders a second from each of 8 sessions")
    add("--patience", type=float, default=180, help="seconds for the venue to trade again")
    add("--out", type=Path, help="a new folder for logs and records; by default a temporary one")
    add("--check", type=Path, metavar="RECORDS", help="only check an earlier run's records.json")
    options = parser.parse_args()
    for name, (least, most) in RANGES.items():
        if not least <= getattr(options, name) <= most:
            parser.error(f"--{name} must be from {least} to {most}")
    return options


def conduct(options: argparse.Namespace) -> tuple[Records, list[str]]:
    if reason := missing_tool():
        raise BrokerError(reason)
    fetch_jars()
    if options.out:
        options.out.mkdir(parents=True)
    folder = (options.out or Path(tempfile.mkdtemp(prefix="wattle-chaos-"))).resolve()
    print(f"seed {options.seed}; logs and records are in {folder}", flush=True)
    start_logging(folder / "chaos.log")
    layout = Layout(SERVICES, options.brokers, options.engines)
    rounds = plan.draw(options.seed, options.faults, layout.targets, layout.broker_names)
    # Ctrl-C cancels the run, which ends its processes. These must do the same.
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: signal.raise_signal(signal.SIGINT))
    signal.signal(signal.SIGINT, signal.default_int_handler)
    outcome = asyncio.run(run(layout, rounds, folder, options.seed, options.rate, options.patience))
    print(*report.describe_run(rounds, outcome), sep="\n")
    return outcome.records, outcome.failures


def start_logging(path: Path) -> None:
    """The file also has every connection that a client made or lost."""
    screen = logging.StreamHandler(sys.stdout)
    screen.setLevel(logging.INFO)
    handlers: list[logging.Handler] = [screen, logging.FileHandler(path)]
    logging.basicConfig(format="%(asctime)s %(message)s", handlers=handlers)
    logging.getLogger("chaos").setLevel(logging.DEBUG)


def main() -> None:
    options = parse()
    try:
        records, failures = (Records.load(options.check), []) if options.check else conduct(options)
    except (BrokerError, OSError) as error:
        sys.exit(f"error: {error}")
    except ValidationError:
        sys.exit(f"error: {options.check} does not hold a run's records")
    except KeyboardInterrupt:
        sys.exit("interrupted")
    problems = [*failures, *report.describe_findings(check(records))]
    print(*report.describe_records(records), *problems, sep="\n")
    print("FAILED" if problems else "passed")
    sys.exit(bool(problems))


if __name__ == "__main__":
    main()
