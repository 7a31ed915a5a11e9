"""The trade date's books, and the messages that each public event becomes."""

import textwrap
from collections.abc import Iterator

from wattle.protocols import mdp
from wattle.protocols.mdp.common import Dated
from wattle.v1.events import (
    Announced,
    BookListed,
    BookRemoved,
    DayClosed,
    DayOpened,
    Equilibrium,
    HiddenTrade,
    MarketEvent,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    PriceLimits,
    QuoteRequested,
    Settled,
    StateChanged,
    Statistics,
    TradeBusted,
)
from wattle.v1.orders import Side
from wattle.v1.reference import Venue
from wattle.venue.futures.listings import terms_of
from wattle_marketdata.mdp import orders
from wattle_marketdata.mdp.book import About, Book
from wattle_marketdata.mdp.delta import delta
from wattle_marketdata.mdp.directories import Directories
from wattle_marketdata.mdp.fields import alpha, days_since_epoch, session_state

TEXT_WIDTH = 100
CALLS = (mdp.SessionState.PRE_OPEN, mdp.SessionState.REGULATORY_HALT)
SHUT = (mdp.SessionState.CLOSED, mdp.SessionState.MAINTENANCE)
QUOTE_SIDES = {
    Side.NONE: mdp.QuoteSide.TWO_SIDED,
    Side.BUY: mdp.QuoteSide.BID,
    Side.SELL: mdp.QuoteSide.ASK,
}


class Market:
    """It remembers nothing from one trade date to the next, so it can start at any."""

    def __init__(self, venue: Venue) -> None:
        self.books: dict[int, Book] = {}
        self._trade_date = 0
        self._directories = Directories(venue)
        self._trades = orders.Trades(self.books)
        self._busted: set[int] = set()  # Books whose next statistics are a correction.

    def present(self) -> Iterator[bytes]:
        """All that a newcomer needs. Legs were listed before their combinations."""
        yield from [book.directory.encode() for book in self.books.values()]
        for book in self.books.values():
            yield from book.present()

    def apply(self, event: MarketEvent) -> list[bytes]:
        if isinstance(event, OrderAdded):
            return [orders.add(self.books[event.book_id], event)]
        if isinstance(event, OrderRemoved):
            return [orders.remove(self.books[event.book_id], event.order_id)]
        if isinstance(event, OrderTraded):
            return self._fill(self.books[event.book_id], event)
        if isinstance(event, OrderResized):
            return [orders.reduce(self.books[event.book_id], event.order_id, event.quantity)]
        return [message.encode() for message in self._apply_other(event)]

    def _apply_other(self, event: MarketEvent) -> list[Dated]:
        match event:
            case Statistics():
                return self._count(self.books[event.book_id], event)
            case HiddenTrade():
                return [self._trades.hidden(event)]
            case Equilibrium():
                return _indicate(self.books[event.book_id], event)
            case StateChanged():
                return _change_state(self.books[event.book_id], session_state(event.state))
            case _:
                return self._apply_rare(event)

    def _apply_rare(self, event: MarketEvent) -> list[Dated]:
        match event:
            case BookListed():
                return [self._list(event)]
            case BookRemoved():
                # No message unlists a book, so it stays closed until the trade date ends.
                return _change_state(self.books[event.series.book_id], mdp.SessionState.CLOSED)
            case PriceLimits():
                return [_set_bands(self.books[event.book_id], event)]
            case Settled():
                return self._settle(self.books[event.settlement.book_id], event)
            case TradeBusted():
                self._busted.add(event.book_id)
                about = self.books[event.book_id].about
                return [mdp.TradeCancellation(**about, trade_id=event.trade_id)]
            case QuoteRequested():
                side = mdp.QuoteSide.CROSSING if event.crossing else QUOTE_SIDES[event.side]
                about = self.books[event.book_id].about
                return [mdp.RequestForQuote(**about, side=side, quantity=event.quantity)]
            case Announced():
                lines = textwrap.wrap(alpha(f"{event.headline} {event.text}"), TEXT_WIDTH)
                return [mdp.TextMessage(trade_date=self._trade_date, text_message=x) for x in lines]
            case DayOpened():
                self._trade_date = days_since_epoch(event.business_date)
            case DayClosed():
                return self._end_date()
        return []

    def _list(self, listing: BookListed) -> Dated:
        series = listing.series
        about = About(trade_date=self._trade_date, tradeable_instrument_id=series.book_id)
        directory = self._directories.message(about, listing)
        self.books[series.book_id] = Book(series, about, directory)
        return directory

    def _fill(self, book: Book, event: OrderTraded) -> list[bytes]:
        if event.auction:
            book.equilibrium = mdp.EquilibriumPrice(**book.about)  # Sent as the call ends.
        fill = self._trades.fill(event)
        return [] if fill is None else [fill]

    def _count(self, book: Book, statistics: Statistics) -> list[Dated]:
        """Subscribers add trades up for themselves, and are told only of a correction."""
        book.statistics = statistics
        if statistics.book_id not in self._busted:
            return []
        self._busted.remove(statistics.book_id)
        return [book.adjustment()]

    def _settle(self, book: Book, event: Settled) -> list[Dated]:
        settled = event.settlement
        day = days_since_epoch(settled.business_date)
        if day != self._trade_date:
            book.open_interest = mdp.VolumeAndOpenInterest(
                **book.about,
                cumulative_volume=settled.volume,
                open_interest=settled.open_interest,
                voi_trade_date=day,
            )
            return [book.open_interest]
        if not settled.is_final:
            return []  # MDP has no code for a provisional price.
        message = mdp.MarketSettlement(**book.about, settlement_price=settled.price)
        if isinstance(book.directory, mdp.OptionSymbolDirectory):
            contract = self._directories.contract_of(book.series)
            future_price = _latest_price(self.books[terms_of(book.series).underlying_id])
            message.volatility = book.directory.volatility
            message.delta = delta(book.series, contract, future_price, event.time)
        book.settlement = message
        return [message]

    def _end_date(self) -> list[Dated]:
        """A book that never closes gives its final statistics now."""
        last = [book.adjustment() for book in self.books.values() if book.state not in SHUT]
        self.books.clear()
        self._busted.clear()
        return [*last, mdp.EndOfBusinessTradeDate(trade_date=self._trade_date)]


def _change_state(book: Book, state: mdp.SessionState) -> list[Dated]:
    before, book.state = book.state, state
    messages: list[Dated] = []
    if before in CALLS and state not in CALLS:
        book.equilibrium = mdp.EquilibriumPrice(**book.about)
        messages.append(book.equilibrium)
    if state != before:
        messages.append(mdp.OrderBookState(**book.about, session_state=state))
    if before is not None and before not in SHUT and state in SHUT:
        messages.append(book.adjustment())
    return messages


def _indicate(book: Book, event: Equilibrium) -> list[Dated]:
    if book.orders and event.best_bid is None and event.best_ask is None:
        return []  # The call is ending, and the change of state will send the zeros, just once.
    message = mdp.EquilibriumPrice(
        **book.about,
        equilibrium_price=event.price or 0,
        matched_quantity=min(event.bid_quantity, event.ask_quantity),
        bid_quantity=event.bid_quantity,
        ask_quantity=event.ask_quantity,
    )
    before, book.equilibrium = book.equilibrium, message
    return [] if message == before else [message]


def _set_bands(book: Book, limits: PriceLimits) -> Dated:
    book.bands = mdp.AnomalousOrderThresholdPublish(
        **book.about,
        aot_price=limits.reference,
        aot_upper_price=limits.high,
        aot_lower_price=limits.low,
        etr_price=limits.range_reference,
        etr_upper_price=limits.range_high,
        etr_lower_price=limits.range_low,
    )
    return book.bands


def _latest_price(future: Book) -> int:
    settled = 0 if future.settlement is None else future.settlement.settlement_price
    return settled or future.statistics.last or future.series.previous_close
