"""The order ticket's calls, through the console."""

import asyncio

import pytest

from tests.console.support import book_id, call, enter, with_console
from tests.support.venue import PATIENCE
from wattle.protocols import ouch
from wattle.venue.calendar import parse_time
from wattle.venue.rejects import Reject
from wattle_admin.rpcs import ticket

pytestmark = pytest.mark.asyncio(loop_scope="module")

ORDER = {"symbol": "TST3", "firm": 101, "side": "SIDE_BUY", "quantity": 1, "price": "3"}
CLOSES_AT_NIGHT = """
format = 1
calendar.availability_hours = true
shares.TST3 = { close = 3.00, commodity = 5001 }
participants.101 = { name = "FIRM A" }
"""


async def test_it_trades_with_a_user_of_its_own_firm_who_stays_logged_in(venue):
    async with await venue.ouch() as client, await venue.oi():
        for price in (30_000, 30_000, 30_100):
            await client.enter(await book_id(venue, "TST1"), ouch.Side.SELL, 10, price)
            assert isinstance(await client.receive(PATIENCE), ouch.OrderAccepted)
        answer = await enter(venue, "buy", 45, "TST1", "3.01", text="mine")
        assert isinstance(await client.receive(PATIENCE), ouch.OrderExecuted)
        users = (await call(venue, "ListUsers"))["users"]
        assert {each["name"] for each in users if each["logged_in"]} == {"OUCHA1", "OIA1"}
    fills = [{"quantity": "20", "price": "3.00"}, {"quantity": "10", "price": "3.01"}]
    assert (answer["fills"], answer["resting"]) == (fills, "15")
    (listed,) = (await call(venue, "ListOpenOrders", symbol="TST1"))["orders"]
    assert (listed["order"]["user"], listed["text"]) == ("UI.101", "mine")


async def test_on_asx_24_it_rests_and_cancels_beside_a_fix_session(venue):
    price = (await venue.admin.book("XSFE:IRM7")).instrument.previous_close
    async with await venue.fix() as client:
        answer = await enter(venue, "buy", 2, "XSFE:IRM7", price, firm=1001, text="mine")
        own = (await call(venue, "ListOpenOrders"))["orders"]
        assert (answer["order_id"], "mine") in [(o["order"]["order_id"], o["text"]) for o in own]
        cancelled = await call(venue, "CancelOrders", filter={"order_id": answer["order_id"]})
        assert (answer["resting"], cancelled) == ("2", {"cancelled": "1"})
        assert await client.sync() == []


async def test_orders_sent_together_each_get_their_own_answer(venue):
    sizes = range(1, 9)
    answers = await asyncio.gather(*(enter(venue, "buy", n, "TST2", "3.00") for n in sizes))
    assert [int(each["resting"]) for each in answers] == list(sizes)


async def test_a_killed_order_neither_trades_nor_rests(venue):
    answer = await enter(venue, "buy", 5, "TST3", "3.00", validity="VALIDITY_FILL_OR_KILL")
    assert (answer["fills"], answer["resting"], answer["reject_code"]) == ([], "0", 0)


async def test_the_engine_rejects_it_like_any_other(venue):
    answer = await enter(venue, "buy", 5, "TST3", "3.005")
    assert answer["reject_code"] == Reject.PRICE_NOT_ALLOWED
    assert answer["reason"].startswith("Price not allowed. ")


@pytest.mark.parametrize(
    ("change", "status", "cause"),
    [
        ({"price": "cheap"}, 400, "is not a price"),
        ({"price": "999999"}, 400, "is beyond"),
        ({"firm": 1001}, 400, "not on the exchange of TST3"),
        ({"firm": 7}, 404, "no firm 7"),
        ({"side": "SIDE_NONE"}, 400, "give a side"),
        ({"quantity": str(2**64 - 1)}, 400, "a quantity is at most"),
        ({"validity": "VALIDITY_DAYS"}, 400, "for the day"),
        ({"text": "x" * 16}, 400, "at most 15"),
        ({"text": "\x01"}, 400, "not a printable"),
    ],
)
async def test_a_malformed_order_is_refused(venue, change, status, cause):
    assert cause in (await call(venue, "EnterOrder", status, **ORDER | change))["error"]


async def test_it_says_when_a_partition_is_paused(venue):
    await call(venue, "InjectFault", kind="FAULT_KIND_PAUSE_PARTITION", partition=3)
    refusal = await call(venue, "EnterOrder", 409, **ORDER)
    await call(venue, "ClearFaults", all=True)
    assert refusal == {"error": "partition 3 is paused by a fault"}


async def test_it_says_when_matching_is_down_or_the_venue_is_closed(tmp_path, monkeypatch):
    file = tmp_path / "venue.toml"
    file.write_text(CLOSES_AT_NIGHT)
    async with with_console(tmp_path, ["admin"], venue=file) as venue:
        with monkeypatch.context() as patch:
            patch.setattr(ticket, "ANSWER_SECONDS", 0.01)
            assert "was not sent" in (await call(venue, "EnterOrder", 503, **ORDER))["error"]
    async with with_console(tmp_path, ["matching", "admin"], venue=file) as venue:
        await call(venue, "EnterOrder", **ORDER)
        assert len((await call(venue, "ListOpenOrders"))["orders"]) == 1
        await venue.admin.set_clock(parse_time("2027-03-01 22:00"))
        assert "closed" in (await call(venue, "EnterOrder", 409, **ORDER))["error"]
