"""`wattle scenario`, with the manual's scenario and those that are shipped."""

import json
import re
import subprocess
from pathlib import Path

import pytest

from tests.support.venue import WATTLE
from wattle.scenarios.loading import load_scenario, shipped
from wattle.scenarios.running import run_scenario

MANUAL = (Path(__file__).parents[2] / "docs/scenarios.md").read_text()
CLOSING = re.search(r"```toml\n(.*?)```", MANUAL, re.S)[1]


def scenario(folder, *arguments):
    command = [WATTLE, "scenario", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_the_manuals_scenario_prints_what_the_manual_shows(tmp_path):
    (tmp_path / "closing.toml").write_text(CLOSING)
    done = scenario(tmp_path, "run", "closing.toml")
    assert (done.returncode, done.stderr) == (0, "")
    assert f"$ wattle scenario run closing.toml\n{done.stdout}```" in MANUAL


def test_a_miss_is_a_failure_that_still_gives_the_trades(tmp_path):
    (tmp_path / "closing.toml").write_text(CLOSING.replace("remaining = 300", "remaining = 0"))
    done = scenario(tmp_path, "run", "closing.toml", "--json")
    assert done.returncode == 1
    assert f"`{done.stderr.strip()}`" in MANUAL
    document = json.loads(done.stdout)
    assert (document["passed"], document["miss"]["step"]) == (False, 3)
    assert [(each["quantity"], each["price"]) for each in document["trades"]] == [(200, "45.10")]


def test_a_shipped_scenario_can_be_found_copied_and_checked(tmp_path):
    listed = scenario(tmp_path, "list").stdout.splitlines()
    assert [line.split()[0] for line in listed] == list(shipped())
    (tmp_path / "mine.toml").write_text(scenario(tmp_path, "show", "feed-gap").stdout)
    assert scenario(tmp_path, "check", "mine.toml").stdout.endswith(": 8 steps.\n")


@pytest.mark.parametrize("name", sorted(shipped().keys() - {"flash-crash"}))
def test_a_shipped_scenario_passes(name):
    assert run_scenario(load_scenario(name)).miss is None


def test_the_flash_crash_gives_the_same_trades_for_the_same_seed():
    crash = load_scenario("flash-crash")
    first, second = run_scenario(crash), run_scenario(crash)
    assert first.miss is None
    assert len({trade.symbol for trade in first.trades}) > 10
    assert first.trades == second.trades
