"""`FixClient` is used as the other clients are. tests/gateway_fix has the session's rules."""

import pytest

from tests.gateway_fix.support import opened, order
from wattle.client import ClosedError, ConnectError, FixClient
from wattle.protocols.fix import MsgType


@pytest.fixture
async def venue(tmp_path):
    async with opened(tmp_path) as running:
        yield running


async def test_iteration_gives_what_came_before_the_close_and_stops(venue):
    client = await venue.fix()
    await client.send(MsgType.NEW_ORDER_SINGLE, order("A1"))
    await client.close()
    await client.close()
    assert [each.msg_type async for each in client] == [MsgType.EXECUTION_REPORT, MsgType.LOGOUT]


async def test_a_program_that_fails_does_not_log_out(venue):
    with pytest.raises(ZeroDivisionError):
        async with await venue.fix() as client:
            raise ZeroDivisionError
    with pytest.raises(ClosedError):  # A Logout would have been answered.
        await client.receive()


async def test_a_malformed_host_cannot_be_connected_to():
    with pytest.raises(ConnectError, match="not a host name"):
        await FixClient.connect("a..b", 1, "ABCO1", "")
