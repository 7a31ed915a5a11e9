"""The plugin as users meet it: in a pytest run of their own, with no async plugin."""

import os
import re
import select
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.venue import PATIENCE

ROOT = Path(__file__).parents[2]

SUITE = """
import socket

import pytest

pytestmark = pytest.mark.venue(file="own.toml", scope="module")


def test_first(venue):
    assert f"{venue.now():%H:%M}" == "10:30"
    venue.buy("OWN", 5, 1)


def test_failing(venue):
    with socket.create_connection((venue.host, venue.ports.ouch(1))) as connection:
        connection.sendall(bytes([0, 1]) + b"?")
        assert connection.recv(1), "it hung up"


def test_shared(venue):
    assert venue.book("OWN").bids == [(5, "1.00")]


@pytest.mark.venue(file="missing.toml")
def test_missing_file(venue): ...


@pytest.mark.venue(clok="10:00")
def test_misspelt(venue): ...
"""
OWN_VENUE = """
format = 1
shares.OWN = { name = "OWN", commodity = 5001, close = 1 }
participants.7 = { name = "MINE" }
users.ME = { participant = 7, password = "Wattle#123" }
"""


def run_pytest(folder, *arguments, plugins=()):
    """Of the installed plugins, only Wattle's and those named are loaded."""
    wanted = [f"-p{name}" for name in ("wattle", "no:cacheprovider", *plugins)]
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
    environment |= {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "WATTLE_BUS": "not for the fixture"}
    command = [sys.executable, "-m", "pytest", "-c", os.devnull, f"--rootdir={folder}", *wanted]
    return subprocess.run(
        [*command, "--strict-markers", "-Werror", *arguments],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
    ).stdout


def test_markers_scopes_and_the_report_of_a_failure(tmp_path):
    (tmp_path / "test_own.py").write_text(SUITE)
    (tmp_path / "own.toml").write_text(OWN_VENUE)
    report = run_pytest(tmp_path, "test_own.py")
    assert "1 failed, 2 passed, 2 errors" in report, report
    assert re.search(r"Captured venue log -+\nThe venue's base port is \d+\.\n.* wattle\.", report)
    assert re.search(r"did not start: \S+missing.toml: cannot read the venue file", report)
    assert "the venue marker takes these by name: file, clock" in report


def test_the_example_bot_passes_its_own_suite():
    report = run_pytest(ROOT / "examples/bot", ".")
    assert re.search(r"= 4 passed in", report), report


def test_the_manuals_tests_pass_under_xdist(tmp_path):
    snippets = re.findall(r"```python\n(.*?)```", (ROOT / "docs/testing.md").read_text(), re.S)
    for number, snippet in enumerate(snippets):
        (tmp_path / f"test_{number}.py").write_text(snippet)
    report = run_pytest(tmp_path, ".", "-n2", plugins=["xdist"])
    assert f"= {len(snippets)} passed in" in report, report


def test_loading_the_plugin_loads_nothing_else_of_ours():
    program = "import sys, wattle.testing.plugin; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    ours = {name for name in loaded if name.startswith(("wattle", "grpc", "google.protobuf"))}
    assert ours == {"wattle", "wattle.testing", "wattle.testing.plugin"}


@pytest.mark.skipif(sys.platform != "linux", reason="waits on a pidfd")
def test_a_venue_dies_with_its_parent(tmp_path):
    program = (
        "from wattle.testing.process import *\n"
        "venue = VenueProcess(None, DEFAULT_CLOCK, 0)\n"
        "print(venue._child.pid, flush=True); input()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", program],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"TMPDIR": str(tmp_path)},
    ) as parent:
        child = os.pidfd_open(int(parent.stdout.readline()))
        parent.kill()
    ended, _, _ = select.select([child], [], [], PATIENCE)
    os.close(child)
    assert ended
