"""Multicast runs in a network namespace of its own, which has nothing but a loopback."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.client.scripted import HOST, MoldServer, day, drain
from wattle.client import FeedAddress, FeedClient

ISOLATED = ["unshare", "--map-root-user", "--net", "sh", "-ec"]
SET_UP = "ip link set lo up multicast on; ip route add 224.0.0.0/4 dev lo"


def can_isolate():
    if not shutil.which("unshare"):
        return False
    return subprocess.run([*ISOLATED, SET_UP], capture_output=True, timeout=30).returncode == 0


async def two_clients_share_both_groups():
    """There is no rewind server at the address, so every message has to come by multicast."""
    log = day(20)
    address = FeedAddress.of(HOST, 1, feed_a="239.1.1.1", feed_b="239.1.1.2", interface=HOST)
    a, b = address.channels
    async with MoldServer(log) as venue:
        feeds = [
            await venue.beat_until(a, FeedClient.over_udp(address, from_start=True))
            for _ in range(2)
        ]
        venue.publish(b, 11, 20)
        venue.publish(a, 1, 10)
        venue.end(a)
        assert [await drain(feed) for feed in feeds] == [log, log]


def test_two_clients_share_both_groups():
    if not can_isolate():
        pytest.skip("cannot make a network namespace")
    program = f"import uvloop, {__name__} as test; uvloop.run(test.two_clients_share_both_groups())"
    result = subprocess.run(
        [*ISOLATED, f'{SET_UP}; exec "$0" -c "$1"', sys.executable, program],
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert (result.returncode, result.stderr) == (0, "")
