"""How long a suite's first test waits for the `venue` fixture. The target is under 3 s.

Each run is a new pytest, so the time includes the imports that the fixture puts off until then.
"""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from benchmarks import processes

RUNS = 5
SUITE = """
import time
from pathlib import Path

def test_start(request):
    asked = time.perf_counter()
    request.getfixturevalue("venue")
    Path("seconds").write_text(str(time.perf_counter() - asked))
"""


class Start(NamedTuple):
    """Medians, in seconds."""

    fixture: float
    command: float
    """`wattle up` alone."""


def fixture_start() -> float:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "test_start.py").write_text(SUITE)
        pytest = subprocess.run(
            [sys.executable, "-m", "pytest"], cwd=folder, capture_output=True, text=True
        )
        if pytest.returncode:
            raise SystemExit(f"the fixture did not start:\n{pytest.stdout}{pytest.stderr}")
        return float(Path(folder, "seconds").read_text())


def command_start() -> float:
    with processes.up("--no-flow") as venue:
        return venue.start


def measure(runs: int = RUNS) -> Start:
    times = [(fixture_start(), command_start()) for _ in range(runs)]
    return Start(*map(statistics.median, zip(*times, strict=True)))
