"""The bot's own suite. It needs only Wattle and pytest: `pytest examples/bot`."""

import asyncio
import os
import subprocess
import sys
from decimal import Decimal

import bot
import pytest

# One venue serves them all, as each has a share to itself. Without this, each test gets its own.
pytestmark = pytest.mark.venue(scope="module")


@pytest.fixture
def start_bot(venue):
    """Runs the bot as it is deployed: in a process of its own."""
    started = []

    def start(*arguments):
        command, pipe = [sys.executable, bot.__file__, *arguments], subprocess.PIPE
        environment = os.environ | venue.env
        started.append(
            subprocess.Popen(command, env=environment, stdout=pipe, stderr=pipe, text=True)
        )
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.communicate()


def test_it_follows_the_bid_up_to_its_limit(venue, start_bot):
    venue.seed("BHP", bids=[(100, "45.00")], asks=[(100, "45.50")])
    running = start_bot("BHP", "500", "45.20")
    venue.wait_for(lambda: venue.book("BHP").bids == [(600, "45.00")])

    venue.buy("BHP", 100, "45.30")
    venue.wait_for(lambda: (500, "45.20") in venue.book("BHP").bids)

    venue.sell("BHP", 600, "45.20")
    assert running.communicate(timeout=10) == ("bought 500 at 45.200\n", "")


def test_it_stands_aside_in_a_halt(venue, start_bot):
    venue.buy("FMG", 100, "19.60")
    start_bot("FMG", "500", "19.70")
    venue.wait_for(lambda: venue.book("FMG").bids == [(600, "19.60")])

    venue.halt("FMG")
    venue.wait_for(lambda: venue.book("FMG").bids == [(100, "19.60")])

    venue.resume("FMG", auction=60)
    venue.advance(60)
    venue.wait_for(lambda: venue.book("FMG").bids == [(600, "19.60")])


def test_it_gives_up_with_the_reason_for_a_reject(venue, start_bot):
    venue.buy("RIO", 100, "118.00")
    venue.admin.counterparty.reject("outside_price_limits", symbol="RIO")
    _, complaint = start_bot("RIO", "500", "119").communicate(timeout=10)
    assert complaint == "bot: rejected: outside price limits\n"


def test_it_adds_up_partial_fills(venue):
    venue.buy("S32", 100, "3.23")
    venue.admin.counterparty.fill(symbol="S32", quantities=[200, 300])
    buying = bot.buy("S32", 500, Decimal("3.25"), venue.host, venue.ports.base)
    asyncio.run(asyncio.wait_for(buying, timeout=10))
    assert [trade.quantity for trade in venue.trades("S32")] == [200, 300]
