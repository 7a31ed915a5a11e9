"""What a browser asks to see, and the parts of a frame that show it.

Prices are millionths, as on the bus, and times are milliseconds since the Unix epoch.
"""

from dataclasses import dataclass
from typing import Any, Self

import orjson

from wattle.errors import WattleError
from wattle.v1.events import Announced, OrderTraded
from wattle.v1.orders import Side
from wattle.venue.calendar import date_of
from wattle.venue.clock import REAL_TIME, SECOND
from wattle.venue.prices import WEIGHT_SCALE, format_price
from wattle_console.book import Book, Print
from wattle_console.listings import BOARDS, Listings
from wattle_console.watch import Watch

MAX_ROWS = 100
MAX_TEXT = 64
LEVELS = 20
MILLISECOND = SECOND // 1000

Json = dict[str, Any]


@dataclass(frozen=True)
class View:
    board: str = "all"
    search: str = ""
    first: int = 0
    rows: int = 40
    symbol: str = ""
    """Empty is the first book of the venue."""

    @classmethod
    def read(cls, text: str) -> Self:
        try:
            view = cls(**orjson.loads(text))
        except (orjson.JSONDecodeError, TypeError):
            raise WattleError("a view has board, search, first, rows and symbol") from None
        texts = view.board, view.search, view.symbol
        if not all(isinstance(each, str) and len(each) <= MAX_TEXT for each in texts):
            raise WattleError(f"a view's texts have at most {MAX_TEXT} characters")
        if view.board not in BOARDS:
            raise WattleError(f"the boards are {', '.join(BOARDS)}")
        if not all(type(each) is int and each >= 0 for each in (view.first, view.rows)):
            raise WattleError("first and rows are whole numbers")
        if view.rows > MAX_ROWS:
            raise WattleError(f"a view has at most {MAX_ROWS} rows")
        return view


def frame(watch: Watch | None, view: View) -> Json:
    if watch is None:
        return {"ready": False}
    listings = watch.listings
    first = next(iter(watch.partitions[1].books.values()), None)
    book = listings.by_key.get(view.symbol.upper()) if view.symbol else first
    return {
        "ready": True,
        "clock": _clock(watch),
        "partitions": [_partition(watch, number) for number in watch.partitions],
        "overview": _overview(listings, view),
        "book": book and _book(listings, book),
        "tape": book and _tape(book),
        "news": _news(watch),
    }


def _clock(watch: Watch) -> Json:
    now = max(watch.clock.now(), *(each.time for each in watch.partitions.values()))
    return {"time": now // SECOND * 1000, "speed": watch.clock.speed / REAL_TIME}


def _partition(watch: Watch, number: int) -> Json:
    partition = watch.partitions[number]
    return {
        "number": number,
        "exchange": "ASX 24" if number == watch.futures else "ASX Trade",
        "date": _date(partition.business_date),
        "open": partition.day_open,
        "books": len(partition.books),
        "events": watch.readers[number].next_event - 1,
        "time": partition.time // MILLISECOND,
    }


def _overview(listings: Listings, view: View) -> Json:
    found = listings.search(view.board, view.search)
    first = min(view.first, max(len(found) - view.rows, 0))
    rows = [_row(listings, book) for book in found[first : first + view.rows]]
    return {"total": len(found), "first": first, "rows": rows}


def _row(listings: Listings, book: Book) -> Json:
    series, last = book.listing.series, _last(listings, book)
    bid, ask = (next(iter(book.best(side, 1)), None) for side in (Side.BUY, Side.SELL))
    return {
        "key": book.key,
        "symbol": series.symbol,
        "name": series.long_name,
        "asx24": book.on_asx24,
        "state": book.state.name,
        "decimals": len(format_price(_tick(book)).partition(".")[2]),
        "bid": bid and bid.price,
        "ask": ask and ask.price,
        "last": last,
        "close": series.previous_close or None,
        "volume": book.statistics.volume,
    }


def _book(listings: Listings, book: Book) -> Json:
    day, auction, limits = book.statistics, book.auction, book.limits
    return {
        **_row(listings, book),
        "product": book.listing.product.name,
        "expiry": _date(book.listing.series.expiry),
        "notes": book.notes,
        "open": day.open,
        "high": day.high,
        "low": day.low,
        "trades": day.trades,
        "value": None if book.on_asx24 else day.value_cents // 100,
        "limits": [limits.low, limits.high] if limits and limits.high else None,
        "auction": auction
        and {
            "price": auction.price,
            "quantity": min(auction.bid_quantity, auction.ask_quantity),
            "surplus": auction.bid_quantity - auction.ask_quantity,
        },
        "bids": book.best(Side.BUY, LEVELS),
        "asks": book.best(Side.SELL, LEVELS),
    }


def _tape(book: Book) -> Json:
    if book.tape is None:
        return {"trades": [], "candles": [], "width": 0}
    candles = book.tape.candles
    trades = [_print(each) for each in book.tape.latest]
    return {"trades": trades, "candles": candles.all, "width": candles.width}


def _print(printed: Print) -> Json:
    trade = printed.event
    if trade.auction:
        kind = "auction"
    elif isinstance(trade, OrderTraded):
        kind = "sell" if trade.side is Side.BUY else "buy"  # The event is the resting order's.
    else:
        kind = "hidden"
    return {
        "time": trade.time // MILLISECOND,
        "price": trade.price,
        "quantity": trade.quantity,
        "kind": "cancelled" if printed.cancelled else kind,
    }


def _news(watch: Watch) -> list[Json]:
    def describe(news: Announced, number: int) -> Json:
        book = watch.listings.by_id.get(news.book_id)
        return {
            "time": news.time // MILLISECOND,
            "asx24": number == watch.futures,
            "symbol": book.listing.series.symbol if book else "",
            "headline": news.headline,
            "text": news.text,
        }

    news = [describe(each, n) for n, p in watch.partitions.items() for each in p.announcements]
    return sorted(news, key=lambda each: each["time"])[::-1]


def _last(listings: Listings, book: Book) -> int | None:
    """An index moves with its constituents, until somebody sets it."""
    parts = book.listing.series.constituents
    if book.statistics.last is not None or not parts:
        return book.statistics.last
    books = [(listings.by_id.get(part.book_id), part.weight) for part in parts]
    value = sum(_price(each) * weight for each, weight in books if each) // WEIGHT_SCALE
    return round(value, -4)


def _price(book: Book) -> int:
    last = book.statistics.last
    return book.listing.series.previous_close if last is None else last


def _tick(book: Book) -> int:
    price, bands = _price(book), book.listing.ticks
    return next((band.tick for band in bands if price <= band.high), 0)


def _date(number: int) -> str:
    return date_of(number).isoformat() if number else ""
