"""A whole day and the next morning, on a venue clock that moves only when it is told to."""

import asyncio
from contextlib import AsyncExitStack, closing

import pytest

from tests.support.small import MONDAY, SMALL, TUESDAY, Trader, at, brief, replace
from tests.support.venue import PATIENCE, deployed, settings_for
from tests.support.wire import END_OF_SESSION, Udp, Wire, login_accepted
from wattle.client import FeedClient
from wattle.client.admin import AdminClient
from wattle.protocols import itch
from wattle.v1.reference import SessionState

AUCTION = 20


@pytest.fixture
async def stack():
    async with AsyncExitStack() as stack:
        yield stack


async def start(stack, settings):
    venue = await stack.enter_async_context(deployed(settings))
    return venue, await stack.enter_async_context(AdminClient.from_data(settings.data))


async def arrive(stack, venue):
    """A feed from its first message, a buyer and a seller."""
    feed = await FeedClient.over_udp(venue.feed(), from_start=True)
    stack.callback(feed.abort)
    await feed.receive_until(lambda books: "TST1" in books, PATIENCE)
    traders = []
    for user in ("OUCHA1", "OUCHB1"):
        client = await venue.ouch(user, sequence=1)
        stack.callback(client.abort)
        traders.append(Trader(client, feed.books["TST1"].order_book_id))
    return feed, *traders


async def until_the_end(stream):
    async with asyncio.timeout(PATIENCE):
        return [message async for message in stream]


async def test_a_day_and_the_next_morning(tmp_path, bus_address, stack):
    settings = settings_for(tmp_path, bus_address, venue=SMALL, clock="2027-03-01 06:00", speed=0)
    venue, admin = await start(stack, settings)
    feed, buyer, seller = await arrive(stack, venue)
    assert brief(await buyer.buy(100, 30000, "EARLY")) == [("J", "EARLY", -110023)]

    # The opening auction has buyers left over, so it takes the highest price.
    await admin.set_clock(at("2027-03-01 07:00"))
    assert brief(await buyer.buy(1000, 30200, "B1")) == [("A", "B1", 1000, 1)]
    assert brief(await seller.sell(600, 30000, "S1")) == [("A", "S1", 600, 1)]
    await admin.set_clock(at("2027-03-01 10:30"))
    [opening] = await seller.news()
    assert (brief([opening]), opening.deal_source) == ([("E", "S1", 600, 30200)], AUCTION)
    assert at("2027-03-01 09:59:00") <= opening.timestamp <= at("2027-03-01 09:59:15")

    assert brief(await seller.sell(400, 30100, "S2"))[1:] == [("E", "S2", 400, 30200)]
    assert brief(await buyer.news()) == [("E", "B1", 600, 30200), ("E", "B1", 400, 30200)]

    # A halt, a call, and an auction with sellers left over, which takes the lowest price.
    await admin.set_state("TST1", SessionState.TRADING_HALT)
    assert brief(await buyer.buy(100, 30000, "HALTED")) == [("J", "HALTED", -110023)]
    await admin.set_state("TST1", SessionState.PRE_NR)
    await buyer.buy(200, 31200, "B2")
    await seller.sell(500, 31000, "S3")
    await admin.clear_state("TST1")
    assert brief(await buyer.news()) == [("E", "B2", 200, 31000)]

    await admin.set_clock(at("2027-03-01 16:05"))
    assert brief(await buyer.buy(100, 31000, "B3")) == [("A", "B3", 100, 1)]
    await admin.set_clock(at("2027-03-01 16:15"))
    [closing_fill] = await buyer.news()
    assert (brief([closing_fill]), closing_fill.deal_source) == ([("E", "B3", 100, 31000)], AUCTION)

    assert brief(await buyer.buy(50, 31100, "DEARER")) == [("J", "DEARER", -420029)]
    assert brief(await buyer.buy(50, 31000, "B4")) == [("A", "B4", 0, 2), ("E", "B4", 50, 31000)]
    assert [fill.traded_quantity for fill in await seller.news()] == [200, 100, 50]

    await admin.set_clock(at("2027-03-01 16:30"))
    answers = await seller.ask(
        replace("S3", "BETTER", price=30900), replace("S3", "S4", price=31500)
    )
    assert brief(answers) == [("J", "BETTER", -420355), ("U", "S4", 150, 1)]

    await admin.set_clock(at("2027-03-02 07:30"))
    [purged] = await until_the_end(seller.client)
    assert (brief([purged]), purged.timestamp) == ([("C", "S4", 24)], at("2027-03-01 18:50"))
    assert await until_the_end(buyer.client) == []

    day, book = await until_the_end(feed), feed.books["TST1"]
    states = [each for each in day if isinstance(each, itch.OrderBookState)]
    assert [each.state_name for each in states if each.order_book_id == book.order_book_id] == [
        *(
            "CLOSE",
            "PRE_OPEN",
            "OSPA",
            "OPEN",
            "TRADING_HALT",
            "PRE_NR",
            "OPEN",
            "PRE_CSPA",
            "CSPA",
        ),
        *("POST_CLOSE", "ADJUST", "ADJUST_ON", "PURGE_ORDERS", "SYSTEM_MAINTENANCE", "CLOSE"),
    ]
    assert [(trade.quantity, trade.price, trade.at_cross) for trade in book.trades] == [
        (600, 30200, True),
        (400, 30200, False),
        (200, 31000, True),
        (100, 31000, True),
        (50, 31000, False),
    ]
    assert (feed.session, day[-1].event_code, book.bids, book.asks) == (MONDAY, "C", [], [])

    # New sessions count from 1 and free the tokens. Last night's close breaks the auction's tie.
    await feed.close()
    feed, buyer, seller = await arrive(stack, venue)
    assert (feed.session, feed.next_sequence, feed.books.system_event) == (TUESDAY, 4, "O")
    assert (buyer.client.session, buyer.client.next_sequence) == (TUESDAY, 1)
    assert brief(await buyer.buy(10, 32000, "B1")) == [("A", "B1", 10, 1)]
    assert brief(await seller.sell(10, 29000, "S1")) == [("A", "S1", 10, 1)]
    await admin.set_clock(at("2027-03-02 10:30"))
    assert brief(await buyer.news()) == [("E", "B1", 10, 31000)]
    await feed.receive_until(lambda books: books["TST1"].state == "OPEN", PATIENCE)
    assert (feed.books["TST1"].volume, feed.books["TST1"].last_price) == (10, 31000)


async def logins(venue):
    answers = []
    for port in (venue.ports.ouch, venue.ports.glimpse, venue.ports.tcp_feed):
        with closing(Wire(port(1))) as wire:
            answers.append(await wire.log_in())
    return answers


async def test_availability_hours_close_the_venue_from_friday_night(tmp_path, bus_address, stack):
    file = tmp_path / "venue.toml"
    file.write_text(SMALL.read_text() + "\n[calendar]\navailability_hours = true\n")
    settings = settings_for(tmp_path, bus_address, venue=file, clock="2027-03-05 15:00", speed=0)
    venue, admin = await start(stack, settings)
    client = await venue.ouch()
    stack.callback(client.abort)
    await Trader(client, (await venue.books())["TST1"].order_book_id).buy(10, 30000, "T1")
    await admin.set_clock(at("2027-03-05 20:29:59"))
    assert brief([await client.receive(PATIENCE)]) == [("C", "T1", 24)]
    assert (await logins(venue))[1:] == [login_accepted("2027030501", 1)] * 2

    client = await venue.ouch()
    stack.callback(client.abort)
    feed = stack.enter_context(closing(Udp(venue.ports.feed_a(1))))
    await admin.set_clock(at("2027-03-05 20:30"))
    assert await until_the_end(client) == []
    *_, end = await feed.until(lambda datagram: datagram.count == END_OF_SESSION)
    with closing(Udp()) as udp:
        last = await udp.rewind(venue.ports.rewind(1), end.session, end.sequence - 1, 1)
    assert last.messages == [itch.SystemEvent(event_code="C").encode()]

    for closed in ("2027-03-05 20:30", "2027-03-06 10:30", "2027-03-08 02:24:59"):
        await admin.set_clock(at(closed))
        assert await logins(venue) == [b"JS"] * 3
    await admin.set_clock(at("2027-03-08 02:25"))
    assert await logins(venue) == [login_accepted("2027030801", 1)] * 3
    *_, first = await feed.until(lambda datagram: datagram.session != end.session)
    assert (first.session, first.sequence) == ("2027030801", 1)
