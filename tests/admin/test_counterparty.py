"""Counterparty rules from the admin API to each protocol's socket."""

import asyncio

import pytest
from grpc import StatusCode

from tests.admin.support import fails, operated
from tests.gateway_fix.support import order
from tests.gateway_oi.support import BUY, mo1
from tests.support.small import brief
from tests.support.venue import ALL_SERVICES, PATIENCE, settings_for
from wattle.client.oi.errors import RefusedError
from wattle.oi.naming import Names
from wattle.protocols import ouch
from wattle.protocols.fix import MsgType, tags
from wattle.protocols.oi import order_events
from wattle.protocols.oi.codes import TransAck
from wattle.venue.rejects import Reject
from wattle_admin.rpcs import counterparty


async def listed(admin):
    rules = await admin.counterparty.list()
    return [(each.user, each.symbol, each.partition, each.orders, each.used) for each in rules]


async def test_an_ouch_client_replays_its_reject_and_fills_after_a_restart(tmp_path):
    settings = settings_for(tmp_path, speed=0)
    async with operated(settings) as venue:
        buyer, rules = await venue.trader("OUCHA1", "B"), venue.admin.counterparty
        await rules.reject(Reject.OUTSIDE_PRICE_LIMITS, user="oucha1", symbol="tst1")
        await rules.fill(symbol="TST1", orders=3, quantities=[30, 20])
        answers = [await buyer.send(100, "3.00"), await buyer.send(100, "3.00")]
        answers += [await buyer.next(ouch.OrderExecuted) for _ in range(2)]
        assert [(each[0], *each[2:]) for each in brief(answers)] == [
            ("J", -420131),
            ("A", 50, 1),
            ("E", 30, 30000),
            ("E", 20, 30000),
        ]
        assert [each.quantity for each in (await venue.books())["TST1"].bids] == [50]
        trades = (await venue.admin.trades()).trades
        assert [(each.buyer, each.seller) for each in trades] == [(101, 900)] * 2

    async with operated(settings) as venue:
        replay = (await venue.trader("OUCHA1", "B", sequence=1)).client
        assert [await replay.receive(PATIENCE) for _ in answers] == answers
        assert await listed(venue.admin) == [("", "TST1", 1, 3, 1)]
        await venue.admin.next_day()
        assert await listed(venue.admin) == [("", "TST1", 1, 3, 1)]
        assert await venue.admin.counterparty.clear(user="OUCHA1") == 0
        assert await venue.admin.counterparty.clear() == 1
        assert await listed(venue.admin) == []


async def test_a_users_orders_are_counted_over_all_partitions(venue, admin, buyer):
    elsewhere = await venue.trader("OUCHA1", "B", partition=2)
    await admin.counterparty.fill(user="OUCHA1", orders=2)
    assert (await buyer.send(100, "3.00")).quantity == 0
    assert await listed(admin) == [("OUCHA1", "", 0, 2, 1)]
    assert (await elsewhere.send(100, "3.00", "TST2")).quantity == 0
    async with asyncio.timeout(PATIENCE):
        while await listed(admin):
            pass
    assert (await buyer.send(100, "3.00")).quantity == 100
    assert (await elsewhere.send(100, "3.00", "TST2")).quantity == 100


async def test_the_open_interface_and_fix(tmp_path):
    async with operated(settings_for(tmp_path, speed=0), (*ALL_SERVICES, "gateway-fix")) as venue:
        rules = venue.admin.counterparty
        async with await venue.oi() as client:
            await check_the_open_interface(Names(venue.context.venue), client, rules)
        async with await venue.fix() as client:
            await check_fix(venue.admin, client, rules)


async def check_the_open_interface(names, client, rules):
    buy = mo1(names.series(names.catalogue.symbols["TST1"].series.book_id), BUY, 100)
    await client.subscribe()
    await rules.reject(-420999, user="OIA1", partition=1)
    with pytest.raises(RefusedError, match="cstatus -12, txstat -420999"):
        await client.transact(buy)
    await rules.fill(user="OIA1", symbol="TST1", parts=2, leave=20)
    assert (await client.transact(buy)).txstat == TransAck.PART_FILLED_AND_RESTING

    heard = {"BO5": [], "CB15": [], "CB16": []}
    while [len(each) for each in heard.values()] != [1, 2, 2]:
        event = await client.receive(PATIENCE)
        if event.code in heard:
            heard[event.code].append(event.decode().sub_items)
    fills = [each for each in heard["BO5"][0] if isinstance(each, order_events.OrderTradeInfo)]
    assert [each.trade_quantity_i for each in fills] == [40, 40]
    assert [each[0].trade_quantity_i for each in heard["CB15"]] == [40, 40]
    assert [each[0].deal_quantity_i for each in heard["CB16"]] == [40, 40]


async def check_fix(admin, client, rules):
    async def reports(name, *wanted):
        await client.send(MsgType.NEW_ORDER_SINGLE, order(name, quantity=5))
        return [tuple(map(each.get, (tags.EXEC_TYPE, *wanted))) for each in await client.sync()]

    assert (await rules.reject("risk limit exceeded", user="ABCO1")).partition == 5
    assert await reports("A", tags.ORD_REJ_REASON) == [("8", "3")]
    await rules.fill(user="ABCO1", parts=2)
    assert await reports("B", tags.LAST_QTY, tags.LEAVES_QTY) == [
        ("0", None, "5"),
        ("F", "3", "2"),
        ("F", "2", "0"),
    ]
    await admin.bust_trade((await admin.trades()).trades[-1].trade_id)
    assert [each[tags.EXEC_TYPE] for each in await client.sync()] == ["H"]


async def test_a_bad_rule_is_refused_with_its_cause(admin, monkeypatch):
    for fields, words in [
        ({}, "needs a user, a symbol or both"),
        ({"symbol": "XJO"}, "XJO is not traded"),
        ({"symbol": "BHP", "partition": 2}, "BHP is on partition 1"),
        ({"symbol": "BHP", "user": "ABCO1"}, "ABCO1 uses FIX, so cannot trade BHP"),
        ({"user": "OUCHA1", "partition": 5}, "cannot trade on partition 5"),
        ({"symbol": "BHP", "parts": 101}, "at most 100 parts"),
        ({"symbol": "BHP", "orders": 1_000_001}, "at most 1,000,000 orders"),
        ({"symbol": "BHP", "quantities": [5, 0]}, "a quantity is from 1"),
        ({"symbol": "BHP", "leave": 2**63}, "a quantity is from 1"),
        ({"symbol": "BHP", "quantities": [5], "leave": 1}, "quantities already say"),
    ]:
        with fails(StatusCode.INVALID_ARGUMENT, words):
            await admin.counterparty.fill(**fields)
    for code in (0, 3, -(2**31) - 1, "no such reason"):
        with fails(StatusCode.INVALID_ARGUMENT, "is not a reject code"):
            await admin.counterparty.reject(code, symbol="BHP")
    for fields in ({"user": "NOBODY"}, {"symbol": "NONE"}, {"user": "OIA1", "partition": 9}):
        with fails(StatusCode.NOT_FOUND, "there is no|the venue has partitions"):
            await admin.counterparty.fill(**fields)

    monkeypatch.setattr(counterparty, "MAX_RULES", 1)
    await admin.counterparty.fill(user="OUCHA1")
    await admin.counterparty.fill(user="OUCHA1", partition=2)
    with fails(StatusCode.FAILED_PRECONDITION, "at most 1 counterparty rules"):
        await admin.counterparty.fill(symbol="BHP")
    assert await listed(admin) == [("OUCHA1", "", 2, 1, 0)]
