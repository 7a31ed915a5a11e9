"""examples/standard_session.c, built as its README says and run against the demo venue."""

import asyncio
import subprocess
from pathlib import Path

import pytest

from tests.gateway_oi.support import BUY, SELL, enter
from tests.open_interface.questions import items_of, question
from tests.sdk.toolchain import ADDRESS_SANITIZERS, C, require, run
from tests.support.venue import ALL_SERVICES, WATTLE, deployed, running, settings_for
from wattle.client.admin import AdminClient
from wattle.protocols.oi.series import Series
from wattle.runtime.settings import LOOPBACK
from wattle.v1.orders import Side
from wattle.venue.users import DEMO_PASSWORD

EXAMPLES = Path(__file__).parents[2] / "examples"
BHP = Series(15, 101, 200, 0, 5080)

SESSION = """\
1. Logged in as OIA1 of participant 101 on 20270302
2. Subscribed to every permitted broadcast
3. Markets: {DQ7}, groups: {DQ8}, types: {DQ17}
   Underlyings: {DQ120}, classes: {DQ122}, series: {DQ124}, combinations: 1
   BHP is commodity 5080 in market 101, and is in OPEN
4. Previous close: 45100, volume today: 50
5. Our participant's orders:
   bid 70 at 45000 in commodity 5080
6. Ready to trade
7. The book of BHP:
   bid 70 at 45000
   ask 450 at 45200
8. Recovered BO5: 2, CB15: 1, yesterday's CB15: 1, CB16: 2
9. BO5: bid 100 at 45100 for EXAMPLE
   bid 100 at 45100
   bid 70 at 45000
   ask 450 at 45200
   CB15: sold 40 at 45100
   BO5: the rest of the bid is deleted
   bid 70 at 45000
   ask 450 at 45200
10. Logged out
"""


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    require(C)
    sdk = tmp_path_factory.mktemp("example")
    subprocess.run([WATTLE, "oi-sdk", sdk], check=True)
    flags = ["-Wall", "-Wextra", "-Werror", *ADDRESS_SANITIZERS, f"-I{sdk}/include"]
    link = [f"-L{sdk}/lib", f"-Wl,-rpath,{sdk}/lib", "-lomniapi"]
    built = sdk / "standard_session"
    subprocess.run([*C, *flags, EXAMPLES / "standard_session.c", *link, "-o", built], check=True)
    return built


async def make_history(venue):
    """A trade yesterday. Today a combination, and two trades that leave each firm an order."""
    async with await venue.oi("OIA1") as ours, await venue.oi("OIB1") as theirs:
        await enter(theirs, BHP, SELL, 10, 45_100)
        await enter(ours, BHP, BUY, 10, 45_100)
    async with AdminClient.from_data(venue.settings.data) as admin:
        await admin.next_day("10:30")
        first, second, *_ = [each.symbol async for each in admin.instruments("BHP27APR")]
        await admin.create_combination([(Side.BUY, 1, first), (Side.SELL, 1, second)])
    async with await venue.oi("OIA1") as ours, await venue.oi("OIB1") as theirs:
        await enter(theirs, BHP, SELL, 500, 45_200)
        await enter(ours, BHP, BUY, 20, 45_200)
        await enter(theirs, BHP, BUY, 30, 45_200)
        await enter(ours, BHP, BUY, 70, 45_000)


async def count_listings(venue):
    """As the Python client finds them."""
    counts = {}
    async with await venue.oi("OIB1") as client:
        for code in ("DQ7", "DQ8", "DQ17", "DQ120", "DQ122", "DQ124"):
            counts[code] = len(items_of(await client.query_all(question(code))))
    return counts


async def test_the_standard_session_from_login_to_logout(program, bus_address, tmp_path):
    async with deployed(settings_for(tmp_path, bus_address), ALL_SERVICES) as venue:
        await make_history(venue)
        listed = await count_listings(venue)
        login = [LOOPBACK, venue.ports.oi, "OIA1"]
        printed = await run(program, *login, DEMO_PASSWORD, "BHP")
        refused = await asyncio.to_thread(
            subprocess.run, [program, *map(str, login), "Wrong#123", "BHP"], capture_output=True
        )
    assert printed == SESSION.format(**listed)
    assert (refused.returncode, refused.stderr) == (1, b"login: The login was not accepted\n")


async def test_on_a_new_venue_it_prints_what_the_readme_shows(program, tmp_path):
    *_, shown, _ = (EXAMPLES / "README.md").read_text().split("```")
    async with running(settings_for(tmp_path), ALL_SERVICES) as venue:
        printed = await run(program, LOOPBACK, venue.ports.oi, "OIA1", DEMO_PASSWORD, "BHP")
    assert printed.endswith(f"yesterday's CB15: 0, CB16: 0{shown}")
