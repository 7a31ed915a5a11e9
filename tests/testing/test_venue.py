"""The helpers and clients of one venue, each test in books of its own."""

import asyncio
from datetime import timedelta
from decimal import Decimal

import pytest

from wattle.client import TimedOutError
from wattle.errors import WattleError
from wattle.protocols.fix import MsgType
from wattle.testing import Rejected
from wattle.venue.rejects import Reject

pytestmark = pytest.mark.venue(scope="module")

TRADERS = [
    ("", "BHP", "45.10"),
    ("OIA1", "CBA", "152.30"),
    ("oib1", "XJOWOA", "1.45"),
    ("", "IRM7", "96.30"),
]


@pytest.mark.parametrize(("user", "symbol", "price"), TRADERS)
def test_an_order_has_the_same_life_on_every_protocol(venue, user, symbol, price):
    bid = venue.buy(symbol, 100, Decimal(price), user=user)
    venue.sell(symbol, 30, float(price))
    venue.amend(bid, quantity=80)
    assert (venue.remaining(bid), venue.book(symbol).bids) == (50, [(50, price)])

    if user:
        with pytest.raises(Rejected, match="MP_MATCH_LOW_VOLUME"):
            venue.sell(symbol, 51, price, user=user, validity="fok")
    else:
        assert venue.remaining(venue.sell(symbol, 51, price, validity="fok")) == 0
    venue.cancel(bid)
    assert [(each.quantity, each.price) for each in venue.trades(symbol)] == [(30, price)]

    killed = venue.buy(symbol, 1, price, user=user, validity="fak")
    for finished in (bid, killed):
        with pytest.raises(Rejected, match=r"ORDER_NOT_FOUND|Too late"):
            venue.cancel(finished)


@pytest.mark.parametrize(("user", "symbol", "price"), TRADERS)
def test_a_helper_logs_in_again_after_losing_its_session(venue, user, symbol, price):
    bid = venue.buy(symbol, 7, price, user=user)
    assert venue.admin.faults.inject("drop-session", user=bid.user).sessions
    venue.cancel(bid)
    assert venue.remaining(bid) == 0


def test_a_halt_and_its_auction(venue):
    venue.seed("FMG", bids=[(10, "19.60"), (20, "19.60")], asks=[(5, "19.65")])
    venue.halt("FMG")
    with pytest.raises(Rejected) as caught:
        venue.buy("FMG", 1, "19.60")
    assert (caught.value.code, caught.value.reason) == (Reject.STATE_FORBIDS, "STATE_FORBIDS")

    venue.resume("FMG", auction=60)
    venue.sell("FMG", 25, "19.60")
    assert venue.book("FMG").auction == (25, "19.60")
    start = venue.now()
    assert venue.advance(timedelta(minutes=1)) - start == timedelta(minutes=1)
    book = venue.book("FMG")
    assert (book.state, book.bids, book.auction, book.volume) == ("OPEN", [(5, "19.60")], None, 25)


def test_every_blocking_client_reaches_the_venue(venue):
    with venue.ouch() as ouch, venue.feed() as feed:
        token = ouch.enter(venue.instrument("TST1").book_id, "B", 5, 30_000)
        assert next(iter(ouch)).order_token == token
        feed.receive_until(lambda books: books["TST1"].bids)
    with venue.oi("OIMM") as oi:
        assert oi.permissions()
    with venue.fix() as fix:
        fix.send(MsgType.TEST_REQUEST, {112: "hello"})
        assert fix.receive()[112] == "hello"
    with venue.mdp() as mdp:
        venue.buy("IRU7", 3, venue.instrument("IRU7").previous_close)
        mdp.receive_until(lambda books: books["IRU7"].bids)
    assert [each.symbol for each in venue.admin.instruments("TST")][:2] == ["TST1", "TST2"]


async def test_async_clients_run_on_the_tests_own_loop(venue, caplog):
    async with await venue.aio.ouch(partition=2) as ouch, venue.aio.admin() as admin:
        book_id = (await admin.book("TST2")).instrument.book_id
        entering = asyncio.create_task(ouch.enter(book_id, "S", 5, 30_000))
        assert await venue.until(lambda: venue.book("TST2").asks) == [(5, "3.00")]
        assert (await ouch.receive(10)).order_token == await entering
    assert not caplog.records


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        (lambda venue: venue.buy("NOPE", 1, 1), "NOPE"),
        (lambda venue: venue.buy("TST3", "3.00", 100), "not a quantity"),
        (lambda venue: venue.buy("TST3", 1, 0.1 + 0.2), "not a price"),
        (lambda venue: venue.buy("TST3", 1, "3.00001"), "finer than"),
        (lambda venue: venue.buy("TST3", 1, "3.0001", user="OIA1"), "finer than"),
        (lambda venue: venue.buy("TST3", 1, 3, validity="gtc"), "not a validity"),
        (lambda venue: venue.buy("TST3", 1, 3, user="NOBODY"), "no user"),
        (lambda venue: venue.advance(-1), "cannot move"),
        (lambda venue: venue.advance_to("9:00"), "never moves back"),
        (lambda venue: venue.set_state("TST3", "SHUT"), "not a session state"),
        (lambda venue: venue.clear_state("TST3", level="planet"), "not a level"),
    ],
)
def test_a_mistake_is_named(venue, mistake, cause):
    with pytest.raises(WattleError, match=cause):
        mistake(venue)


def test_a_wait_gives_up(venue):
    with pytest.raises(TimedOutError):
        venue.wait_for(lambda: venue.trades("TST4"), timeout=0)


def test_orders_outlive_a_restart_and_helpers_the_night(venue):
    orders = [venue.buy(symbol, 9, price, user=user) for user, symbol, price in TRADERS]
    venue.restart()
    for order in orders:
        venue.amend(order, quantity=8)
    assert [venue.remaining(order) for order in orders] == [8] * len(orders)

    assert f"{venue.next_day():%a %H:%M}" == "Tue 10:30"
    for user, symbol, price in TRADERS:
        assert venue.remaining(venue.buy(symbol, 2, price, user=user)) == 2
