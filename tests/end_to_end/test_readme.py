"""The README's commands run as they are printed, and the manual's links lead somewhere."""

import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

from tests.support.venue import PATIENCE, WATTLE, free_base_port

ROOT = Path(__file__).parents[2]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("examples/*.md")])


def test_the_commands_trade_against_the_demo(tmp_path):
    [demo] = re.findall(r"^demo:.*\n\t.*/wattle (.*)", (ROOT / "Makefile").read_text(), re.M)
    commands = re.findall(r"^wattle (.*)", (ROOT / "README.md").read_text(), re.M)
    options = {"cwd": tmp_path, "text": True, "stdout": subprocess.PIPE}
    moved = os.environ | {"WATTLE_BASE_PORT": str(free_base_port())}

    def run(command):
        arguments = [WATTLE, *shlex.split(command, comments=True)]
        return subprocess.run(arguments, check=True, timeout=3 * PATIENCE, **options).stdout

    with subprocess.Popen([WATTLE, *demo.split()], env=moved, **options) as venue:
        try:
            assert venue.stdout.readline().startswith("wattle ready")
            run("admin flow wait")
            order, book, *_ = map(run, commands)
            assert "The order is filled." in order
            assert "BHP" in book
            assert "TRADING_HALT" in run("book BHP")
        finally:
            venue.terminate()
    assert venue.returncode == 0


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_somewhere(page):
    def leads_somewhere(link):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    links = re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text())
    assert [link for link in links if not leads_somewhere(link)] == []
