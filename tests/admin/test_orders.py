"""Books, order lists and cancellation."""

import random

import pytest
from grpc import StatusCode

from tests.admin.support import fails, wire
from wattle.protocols import ouch
from wattle.protocols.ouch import CancelReason, OrderType, TimeInForce
from wattle.runtime.commands import command_record
from wattle.runtime.streams import COMMANDS
from wattle.v1.commands import Enter, Login
from wattle.v1.orders import Route, Side, Status, Terms, Validity
from wattle.v1.reference import Profile, Protocol, SessionState
from wattle.venue.prices import parse_price


def ids(orders):
    return [order.order_id for order in orders]


async def enter_with_terms(venue, side, quantity, price, terms, validity=Validity.DAY):
    """What OUCH cannot say goes straight to the log. It must be partition 1's first login."""
    book_id = (await venue.admin.book("TST1")).instrument.book_id
    login = Login(Profile("DIRECT", 101, Protocol.OI), "test", 1)
    order = Enter(1, "T", 0, book_id, side, quantity, parse_price(price), validity, terms=terms)
    await venue.context.bus.append(COMMANDS.log(1), command_record([login, order]))
    await venue.admin.set_speed(0)  # It returns once the engine has passed those commands.


async def assert_book_agrees_with_itch(venue):
    private, public = await venue.admin.book("TST1"), (await venue.books())["TST1"]
    for ours, theirs in ((private.bids, public.bids), (private.asks, public.asks)):
        assert [(each.order_id, each.shown, wire(each.price)) for each in ours] == [
            (each.order_id, each.quantity, each.price) for each in theirs
        ]


async def test_a_book_is_in_order_of_price_and_then_time(admin, buyer, seller):
    bids = [await buyer.enter(10, price) for price in ("2.90", "2.95", "2.90")]
    asks = [await seller.enter(10, price) for price in ("3.10", "3.05", "3.10")]
    book = await admin.book("tst1")
    assert ids(book.bids) == [bids[1], bids[0], bids[2]]
    assert ids(book.asks) == [asks[1], asks[0], asks[2]]
    top = await admin.book("TST1", depth=1)
    assert (ids(top.bids), ids(top.asks), top.omitted) == ([bids[1]], [asks[1]], 4)


async def test_an_order_that_trades_on_entry_counts_each_fill_once(admin, buyer, seller):
    await seller.enter(10, "3.00")
    await seller.enter(20, "3.01")
    await buyer.enter(100, "3.02")
    await seller.enter(5, "3.02")
    book = await admin.book("TST1")
    assert [(o.quantity, o.shown, o.executed, o.user, o.firm) for o in book.bids] == [
        (65, 65, 35, "OUCHA1", 101)
    ]
    day = book.instrument.statistics
    assert (day.open, day.high, day.low, day.last) == ("3.00", "3.02", "3.00", "3.02")
    assert (day.volume, day.value, day.trades) == (35, "105.30", 3)


async def test_an_iceberg_shows_its_hidden_part_and_goes_back_when_refreshed(venue):
    await enter_with_terms(venue, Side.SELL, 2000, "3.00", Terms(peak=500))
    behind = await (await venue.trader("OUCHB1", "S")).enter(100, "3.00")
    buyer = await venue.trader("OUCHA1", "B")
    await buyer.enter(200, "3.00")
    asks = (await venue.admin.book("TST1")).asks
    assert [(each.shown, each.hidden) for each in asks] == [(300, 1500), (100, 0)]

    await buyer.enter(300, "3.00")
    asks = (await venue.admin.book("TST1")).asks
    assert asks[0].order_id == behind
    assert (asks[1].shown, asks[1].hidden, asks[1].executed) == (500, 1000, 500)
    await assert_book_agrees_with_itch(venue)


async def test_dark_orders_are_apart_and_a_dual_posted_one_is_in_both_books(admin, buyer, seller):
    await seller.enter(10, "3.10")
    dual = await buyer.enter(10, "2.90", ouch_order_type=OrderType.DUAL_POSTED_SWEEP)
    dark = await buyer.enter(50, "0", ouch_order_type=OrderType.MID_POINT)
    book = await admin.book("TST1")
    assert (ids(book.bids), ids(book.dark)) == ([dual], [dual, dark])
    assert [(o.price, o.mid_tick_price, o.hidden) for o in book.dark] == [
        ("2.90", "2.905", 0),
        ("", "", 50),
    ]


async def test_imbalance_orders_are_apart(venue, admin):
    await admin.set_state("TST1", SessionState.PRE_OPEN)
    terms = Terms(route=Route.IMBALANCE)
    await enter_with_terms(venue, Side.BUY, 10, "3.00", terms, Validity.FILL_AND_KILL)
    book = await admin.book("TST1")
    assert (len(book.bids), len(book.dark), len(book.imbalance)) == (0, 0, 1)


async def test_a_long_order_is_carried_into_the_next_day(venue, admin):
    await enter_with_terms(venue, Side.BUY, 10, "3.00", None, Validity.UNTIL_CANCELLED)
    await (await venue.trader("OUCHA1", "B")).enter(20, "3.00")
    await admin.next_day()
    assert [(each.quantity, each.token) for each in (await admin.orders()).orders] == [(10, "")]


@pytest.mark.parametrize("seed", range(3))
async def test_the_book_agrees_with_itch_through_random_trading(venue, admin, buyer, seed):
    chance, client, tokens = random.Random(seed), buyer.client, []
    book_id = (await admin.book("TST1")).instrument.book_id
    for state in (SessionState.OPEN, SessionState.PRE_NR, SessionState.OPEN):
        await admin.set_state("TST1", state)
        for _ in range(200):
            quantity, price = chance.randint(1, 50), wire("2.95") + 100 * chance.randrange(10)
            action = chance.random()
            if action < 0.6 or not tokens:
                validity = chance.choice([*TimeInForce, *[TimeInForce.DAY] * 5])
                order = book_id, chance.choice("BS"), quantity, price
                tokens.append(await client.enter(*order, time_in_force=validity))
            elif action < 0.9:
                price = chance.choice([0, price])
                await client.replace(chance.choice(tokens), quantity=quantity, price=price)
            else:
                await client.cancel(chance.choice(tokens))
        await buyer.enter(1, "1.00")
        await assert_book_agrees_with_itch(venue)


async def test_orders_are_filtered_and_paged(venue, admin, buyer, seller):
    bids = [await buyer.enter(10, "2.90") for _ in range(3)]
    ask = await seller.enter(10, "45.20", "BHP")
    other = await (await venue.trader("OUCHA2", "B", partition=2)).enter(10, "2.90", "TST2")

    first = await admin.orders(page_size=3)
    second = await admin.orders(page_size=2, page_token=first.next_page_token)
    assert (ids(first.orders), ids(second.orders)) == (bids, [ask, other])
    assert second.next_page_token == ""
    assert ids((await admin.orders(symbol="bhp")).orders) == [ask]
    assert ids((await admin.orders(user="oucha2")).orders) == [other]
    assert ids((await admin.orders(firm=101)).orders) == [*bids, other]
    assert ids((await admin.orders(side=Side.SELL)).orders) == [ask]
    assert ids((await admin.orders(order_id=bids[1])).orders) == [bids[1]]

    await admin.set_state("BHP", SessionState.SUSPEND, purge=True)
    assert ids((await admin.orders(status=Status.INACTIVE)).orders) == [ask]
    assert ids((await admin.orders(status=Status.RESTING)).orders) == [*bids, other]
    assert not (await admin.book("BHP")).asks


async def test_cancelling_takes_only_what_matches_and_tells_the_owner(venue, admin, buyer, seller):
    first = await buyer.enter(10, "2.90")
    await buyer.enter(10, "2.90")
    await buyer.enter(10, "45.00", "BHP")
    await seller.enter(10, "45.20", "BHP")
    await seller.enter(10, "3.10")
    await (await venue.trader("OUCHA2", "B", partition=2)).enter(10, "2.90", "TST2")

    assert await admin.cancel(order_id=first) == 1
    told = await buyer.next(ouch.OrderCancelled)
    assert (told.order_id, told.reason) == (first, CancelReason.DELETED_BY_ASX)
    assert await admin.cancel(symbol="bhp", user="oucha1") == 1
    assert await admin.cancel(firm=101) == 2
    assert await admin.cancel(firm=101) == 0
    assert await admin.cancel(everything=True) == 2
    assert not (await admin.orders()).orders


async def test_no_slip_cancels_everything(admin, buyer):
    order_id = await buyer.enter(10, "2.90")
    for wrong in ({}, {"order_id": 0}, {"symbol": "BHP", "everything": True}):
        with fails(StatusCode.INVALID_ARGUMENT, "order ID"):
            await admin.cancel(**wrong)
    for unknown in ({"symbol": ""}, {"user": ""}, {"firm": 0}, {"order_id": order_id + 1}):
        with fails(StatusCode.NOT_FOUND, "no "):
            await admin.cancel(**unknown)
    assert ids((await admin.orders()).orders) == [order_id]


async def test_a_wrong_query_is_refused(admin):
    with fails(StatusCode.NOT_FOUND, "there is no instrument 'NOPE'"):
        await admin.book("NOPE")
    with fails(StatusCode.INVALID_ARGUMENT, "not a page token"):
        await admin.orders(page_token="next")
    with fails(StatusCode.INVALID_ARGUMENT, "are not kept"):
        await admin.orders(status=Status.DONE)
