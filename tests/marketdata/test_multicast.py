"""Multicast runs in a network namespace of its own, which has nothing but a loopback."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.client.test_multicast import ISOLATED, SET_UP, can_isolate
from tests.support.small import small_settings, small_venue
from tests.support.venue import PATIENCE
from wattle.client import FeedClient
from wattle.runtime.settings import LOOPBACK

GROUP_A, GROUP_B = "239.1.1.1", "239.1.1.2"


async def each_group_carries_the_feed(folder):
    settings = small_settings(Path(folder), feed_a=(GROUP_A,), feed_b=(GROUP_B,))
    async with small_venue(settings) as venue:
        trader = await venue.trader()
        for count, (a, b) in enumerate([(GROUP_A, None), (None, GROUP_B)], start=1):
            address = venue.feed(feed_a=a, feed_b=b, interface=LOOPBACK)
            async with await FeedClient.over_udp(address, "ABC", "secret") as feed:
                [accepted] = await trader.buy(10, 30000)
                added = await feed.receive(PATIENCE)
            assert (added.order_id, added.order_book_position) == (accepted.order_id, count)


def test_each_group_carries_the_feed(tmp_path):
    if not can_isolate():
        pytest.skip("cannot make a network namespace")
    call = f"test.each_group_carries_the_feed({str(tmp_path)!r})"
    program = f"import uvloop, {__name__} as test; uvloop.run({call})"
    result = subprocess.run(
        [*ISOLATED, f'{SET_UP}; exec "$0" -c "$1"', sys.executable, program],
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
        timeout=90,
    )
    assert (result.returncode, result.stderr) == (0, "")
