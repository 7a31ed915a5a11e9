"""Runs the fuzzers one at a time, and says how each fared."""

import argparse
import multiprocessing
import re
import resource
import sys

from tools.fuzz.search import FOLDER, NAMES, run, search


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.fuzz", description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(NAMES))
    parser.add_argument("--scale", type=float, default=1, help="multiplies the number of runs")
    parser.add_argument("--seed", type=int, default=0, help="0 takes a random one")
    parser.add_argument("--replay", metavar="FILE", help="gives one input to one target")
    options = parser.parse_args()
    if unknown := set(options.targets).difference(NAMES):
        parser.error(f"there is no target {min(unknown)!r}: choose from {', '.join(NAMES)}")
    if options.replay and len(options.targets) != 1:
        parser.error("--replay needs one target")

    FOLDER.mkdir(parents=True, exist_ok=True)
    if options.replay:
        run(options.targets[0], [options.replay])
    passed = [_passes(name, options.scale, options.seed) for name in options.targets or NAMES]
    return 0 if all(passed) else 1


def _passes(name: str, scale: float, seed: int) -> bool:
    log, before = FOLDER / f"{name}.log", _cpu_seconds()
    # Forked, since instrumenting the modules again for each would take longer than some searches.
    child = multiprocessing.get_context("fork").Process(None, search, args=(name, scale, seed, log))
    child.start()
    child.join()
    counted = re.search(rb"number_of_executed_units: (\d+)", log.read_bytes())
    runs, seconds = int(counted[1]) if counted else 0, _cpu_seconds() - before
    verdict = f"FAILED: see {log}" if child.exitcode else "ok"
    print(f"{name:10} {runs:9,} runs {seconds:5.0f} s of CPU  {verdict}", flush=True)
    return not child.exitcode


def _cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    sys.exit(main())
