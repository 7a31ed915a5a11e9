"""What the WebSocket shows of the market."""

import asyncio
import socket
from collections import Counter
from contextlib import suppress
from itertools import cycle

import pytest

from tests.console.support import book_id, call, enter, watching, with_console
from tests.support.venue import PATIENCE
from wattle.protocols.ouch import Side
from wattle.v1.events import BookListed
from wattle.v1.orders_pb2 import SIDE_BUY, SIDE_SELL
from wattle.v1.reference import Product, Series, SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.clock import SECOND
from wattle.venue.prices import parse_price
from wattle_console import live, watch
from wattle_console.book import Book
from wattle_console.candles import MAX_CANDLES, Candles
from wattle_console.listings import Listings

pytestmark = pytest.mark.asyncio(loop_scope="module")


def depth(levels):
    return [(each["price"] / 1e6, each["quantity"], each["orders"]) for each in levels]


def sizes(book):
    sides = {SIDE_BUY: book["bids"], SIDE_SELL: book["asks"]}
    return {(side, each["price"]): each["quantity"] for side in sides for each in sides[side]}


async def test_depth_trades_and_candles_follow_the_book(venue):
    await enter(venue, "buy", 100, "TST1", "3.00")  # Before anybody is watching.
    async with watching(venue, symbol="tst1") as screen:
        await enter(venue, "buy", 50, "TST1", "3.00")
        await enter(venue, "buy", 70, "TST1", "2.99")
        gone = await enter(venue, "sell", 10, "TST1", "3.05")
        await enter(venue, "sell", 20, "TST1", "3.02")
        await call(venue, "CancelOrders", filter={"order_id": gone["order_id"]})
        await enter(venue, "sell", 120, "TST1", "3.00", firm=102)
        book = await screen.until("book", lambda book: book["volume"] == 120)
        tape = await screen.until("tape", lambda tape: len(tape["trades"]) == 2)
    assert depth(book["bids"]) == [(3.00, 30, 1), (2.99, 70, 1)]
    assert depth(book["asks"]) == [(3.02, 20, 1)]
    assert [(each["quantity"], each["kind"]) for each in tape["trades"]] == [
        (20, "sell"),
        (100, "sell"),
    ]
    assert [(each["close"], each["volume"]) for each in tape["candles"]] == [(3_000_000, 120)]


async def test_what_is_hidden_stays_hidden(venue):
    book = await book_id(venue, "TST2")
    await venue.admin.set_away_market("TST2", "2.85", "3.05")
    async with await venue.ouch(partition=2) as client, watching(venue, symbol="TST2") as screen:
        await client.enter(book, Side.BUY, 777, 29_000, ouch_order_type="D", customer_info="SECRET")
        await client.enter(book, Side.BUY, 5, 28_000, customer_info="SECRET")
        shown = await screen.until("book", lambda book: book["bids"])
    assert [order.quantity for order in (await venue.admin.book("TST2")).dark] == [777]
    assert depth(shown["bids"]) == [(2.80, 5, 1)]
    assert not any(word in str(screen.parts) for word in ("SECRET", "OUCHA1", "AU101"))


async def test_an_auction_shows_its_price_and_then_its_trade(venue):
    await venue.admin.set_state("TST3", SessionState.PRE_OPEN)
    await enter(venue, "buy", 100, "TST3", "3.10")
    await enter(venue, "sell", 60, "TST3", "3.10", firm=102)
    async with watching(venue, symbol="TST3") as screen:
        book = await screen.until("book", lambda book: book["auction"])
        assert book["state"] == "PRE_OPEN"
        assert book["auction"] == {"price": 3_100_000, "quantity": 60, "surplus": 40}
        await venue.admin.clear_state("TST3")
        book = await screen.until("book", lambda book: book["volume"] and not book["auction"])
        tape = await screen.until("tape", lambda tape: tape["trades"])
    assert (depth(book["bids"]), book["asks"]) == ([(3.10, 40, 1)], [])
    assert [(each["quantity"], each["kind"]) for each in tape["trades"]] == [(60, "auction")]


async def test_asx_24_is_searched_and_shows_a_cancelled_trade(venue):
    async with watching(venue, board="asx24", search="irm7", symbol="XSFE:IRM7") as screen:
        overview = await screen.until("overview")
        assert overview["rows"][0]["key"] == "XSFE:IRM7"
        price = str(overview["rows"][0]["close"] / 1e6)
        await enter(venue, "buy", 3, "XSFE:IRM7", price, firm=1001)
        await enter(venue, "sell", 3, "XSFE:IRM7", price, firm=1002)
        (trade,) = (await call(venue, "ListTrades", symbol="XSFE:IRM7"))["trades"]
        await call(venue, "CancelTrade", trade_id=trade["trade_id"])
        await screen.until("tape", lambda t: [e["kind"] for e in t["trades"]] == ["cancelled"])
        await screen.look(symbol="NONE")
        await screen.until("book", lambda book: book is None)


async def test_after_simulated_flow_the_ladders_agree_with_the_operators_books(venue, monkeypatch):
    monkeypatch.setattr(live, "VIEW_SECONDS", 0)
    await venue.admin.flow.set(enabled=True, preset="busy", rate=10)
    await venue.admin.set_clock(parse_time("2027-03-01 10:30:05"))
    await venue.admin.flow.wait()
    async with watching(venue) as screen:
        for symbol in ("BHP", "CBA", "TLS", "XSFE:APH7", "XSFE:IRM7"):
            book, wanted = await venue.admin.book(symbol), Counter()
            for order in (*book.bids, *book.asks):
                wanted[order.side, parse_price(order.price)] += order.shown
            for bait in book.implied:
                wanted[bait.side, parse_price(bait.price)] += bait.quantity
            assert {side for side, _ in wanted} == {SIDE_BUY, SIDE_SELL}
            await screen.look(symbol=symbol)
            await screen.until("book", lambda shown, wanted=wanted: sizes(shown) == wanted)
    await venue.admin.flow.set(enabled=False)


async def test_a_window_past_the_end_shows_the_last_rows(venue):
    async with watching(venue, first=10**9, rows=5) as screen:
        overview = await screen.until("overview")
    assert (overview["first"], len(overview["rows"])) == (overview["total"] - 5, 5)


async def test_a_browser_that_stops_reading_is_dropped_and_stalls_nobody(venue, monkeypatch):
    dropped, send_frames = asyncio.Event(), live._Viewer.send_frames

    async def send_through_a_narrow_pipe(viewer, request):
        request.get_extra_info("socket").setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 1)
        monkeypatch.setattr(live, "STALL_SECONDS", 0.2)
        await send_frames(viewer, request)
        dropped.set()

    async with watching(venue, symbol="TST4") as other:
        monkeypatch.setattr(live, "VIEW_SECONDS", 0)
        monkeypatch.setattr(live._Viewer, "send_frames", send_through_a_narrow_pipe)
        async with venue.http.ws_connect("/api/market") as deaf, asyncio.timeout(PATIENCE):
            with suppress(ConnectionError):
                for first in cycle([0, 100]):
                    await deaf.send_json({"first": first, "rows": 100})
                    await asyncio.sleep(0)
            await dropped.wait()
        await enter(venue, "buy", 1, "TST4", "3.00")
        await other.until("book", lambda book: book["bids"])


async def test_it_reads_only_while_watched_and_follows_a_new_day(tmp_path, monkeypatch):
    watches, stopped = [], asyncio.Event()

    class Counted(watch.Watch):
        def start(self, tasks):
            watches.append(self)
            readings = super().start(tasks)
            readings[-1].add_done_callback(lambda _: stopped.set())
            return readings

    monkeypatch.setattr(watch, "Watch", Counted)
    monkeypatch.setattr(watch, "LINGER_SECONDS", 0)
    async with with_console(tmp_path, ["matching", "admin"]) as venue:
        await enter(venue, "buy", 10, "TST1", "3.01")
        await enter(venue, "sell", 4, "TST1", "3.01")
        assert watches == []
        async with watching(venue, symbol="TST1") as screen:
            assert (await screen.until("book"))["volume"] == 4
            await venue.admin.next_day("10:30")
            book = await screen.until("book", lambda book: book and book["close"] == 3_010_000)
            assert (book["volume"], book["bids"]) == (0, [])
        await asyncio.wait_for(stopped.wait(), PATIENCE)
        async with watching(venue) as screen:
            assert (await screen.until("partitions"))[0]["date"] == "2027-03-02"
        assert len(watches) == 2


async def test_a_search_of_50_000_series_puts_the_exact_symbol_first():
    listings = Listings()
    for number in range(50_000):
        series = Series(number, f"S{number}", f"Option {number % 100} of a chain")
        listings.add(Book(BookListed(series=series, product=Product.OPTION)))
    share = Book(BookListed(series=Series(50_000, "AAA", "Not S4999"), product=Product.CASH))
    listings.add(share)
    assert listings.search("all", "")[0] is share
    assert len(listings.search("derivatives", "")) == 50_000
    assert [book.key for book in listings.search("all", " s4999")[:3]] == ["S4999", "AAA", "S49990"]
    assert [book.key for book in listings.search("all", "s4999 not")] == ["AAA"]
    listings.remove(share)
    assert listings.search("all", "s4999 not") == []


async def test_candles_widen_and_lose_nothing():
    candles = Candles()
    for second in range(0, 3 * 86_400, 97):
        candles.add(second * SECOND, second % 1000, 1)
        assert len(candles.all) <= MAX_CANDLES
    prices = [second % 1000 for second in range(0, 3 * 86_400, 97)]
    assert sum(each.volume for each in candles.all) == len(prices)
    assert max(each.high for each in candles.all) == max(prices)
    assert (candles.all[0].open, candles.all[-1].close) == (prices[0], prices[-1])
