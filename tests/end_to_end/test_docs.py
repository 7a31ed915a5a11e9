"""The programs on the protocol pages run as they are printed, but for the port."""

import asyncio
import re
import sys
from pathlib import Path

import pytest

from tests.marketdata.mdp.served import futures_settings, futures_venue
from tests.support.venue import ALL_SERVICES, PATIENCE, running, settings_for
from wattle.v1.orders import Side

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture
async def venue(tmp_path):
    services = ("matching", "marketdata", "gateway-ouch")
    async with running(settings_for(tmp_path, partition=1), services) as venue:
        yield venue


async def output_of(page, venue):
    [program] = re.findall(r"```python\n(.*?)```", (DOCS / page).read_text(), re.DOTALL)
    assert program.count("15000") == 1
    program = program.replace("15000", str(venue.ports.base))
    process = await asyncio.create_subprocess_exec(
        sys.executable, "-c", program, stdout=asyncio.subprocess.PIPE
    )
    try:
        async with asyncio.timeout(PATIENCE):
            output, _ = await process.communicate()
    finally:
        if process.returncode is None:
            process.kill()
    assert process.returncode == 0
    return output.decode()


async def test_the_ouch_example(venue):
    assert await output_of("ouch.md", venue) == "open quantity 100\ncancel reason 1\n"


async def test_the_itch_example(venue):
    async with await venue.ouch("OUCHB1") as client:
        await client.enter((await venue.books())["TST1"].order_book_id, "B", 70, 29900)
    assert await output_of("itch.md", venue) == "Level(price=29900, quantity=70, orders=1)\n"


async def test_the_open_interface_example(tmp_path):
    async with running(settings_for(tmp_path), ALL_SERVICES) as venue:
        assert await output_of("open-interface.md", venue) == "txstat 4\nBO5\ndeleted 100\n"


async def test_the_mdp_example(tmp_path):
    async with futures_venue(futures_settings(tmp_path)) as venue:
        await venue.enter(Side.BUY, 3, "8500")
        assert await output_of("mdp.md", venue) == "Level(price=8500000000, quantity=3, orders=1)\n"


async def test_the_fix_example(tmp_path):
    async with running(settings_for(tmp_path, partition=5), ("matching", "gateway-fix")) as venue:
        assert await output_of("fix.md", venue) == "status 0 open 2\n"
