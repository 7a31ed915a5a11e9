"""Follows one partition: it keeps the shelf, and sends the broadcasts that each event calls for."""

from collections.abc import Callable, Mapping
from typing import Any

from wattle.oi.backend import Broadcast
from wattle.v1.commands import Level
from wattle.v1.events import (
    Announced,
    BookListed,
    BookRemoved,
    DayClosed,
    DayOpened,
    Equilibrium,
    LevelChanged,
    MarketEvent,
    NotesChanged,
    OrderAdded,
    PriceLimits,
    QuoteRequested,
    Settled,
    Signalled,
    StateChanged,
    Statistics,
)
from wattle.v1.reference import SessionState
from wattle_marketdata.oi import (
    auctions,
    depth,
    limits,
    order_changes,
    quote_requests,
    settlement,
    states,
    statistics,
)
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.floor import Floor
from wattle_marketdata.oi.shelf import Shelf
from wattle_marketdata.picture import Picture
from wattle_marketdata.pictures import OrderChange, View


class Board(View):
    """It builds no broadcast unless a gateway follows."""

    def __init__(self, floor: Floor, shelf: Shelf, pictures: Mapping[int, Picture]) -> None:
        self._floor = floor
        self._backend = floor.backend
        self._shelf = shelf
        self._pictures = pictures
        self._moved: dict[int, Book] = {}
        """Whose orders have changed in this run of events. Each gets one broadcast of its depth."""
        self._overlapping: dict[int, bytes] = {}
        """The books that have an equilibrium price, with the last BO10 sent for each."""
        self._handlers: dict[type[MarketEvent], Callable[[Any], None]] = {
            Statistics: self._statistics,
            Equilibrium: self._equilibrium,
            PriceLimits: self._price_limits,
            StateChanged: self._state_changed,
            LevelChanged: self._level_changed,
            Settled: self._settled,
            QuoteRequested: self._quote_requested,
            Announced: lambda event: floor.announcements.send(shelf.business_date, event),
            Signalled: lambda event: floor.signals.send(shelf.business_date, event),
            DayOpened: self._day_opened,
            DayClosed: self._day_closed,
            BookListed: self._listed,
            BookRemoved: self._removed,
            NotesChanged: self._tell_reference,
        }

    def shows_orders(self) -> bool:
        return self._backend.followed

    def added(self, book: Picture, order: OrderAdded, position: int) -> None:
        own = self._moved[order.book_id] = self._shelf.books[order.book_id]
        self._send(own, order_changes.added(own, order, position))

    def changing(self, book: Picture, order: OrderAdded, change: OrderChange) -> None:
        own = self._moved[order.book_id] = self._shelf.books[order.book_id]
        self._send(own, order_changes.changed(own, order, change))

    def apply(self, event: MarketEvent) -> None:
        handler = self._handlers.get(type(event))
        if handler is not None:
            handler(event)

    def flush(self) -> None:
        self._send_depth()
        self._floor.conclude()

    def _send(self, book: Book, message: bytes) -> None:
        self._backend.publish(Broadcast(message, book.subject))

    def _send_depth(self) -> None:
        for book in self._moved.values():
            self._send(book, depth.broadcast(book))
            self._send_equilibrium(book)
        self._moved.clear()

    # Prices

    def _statistics(self, event: Statistics) -> None:
        book, indices = self._shelf.books[event.book_id], self._floor.indices
        book.record(event)
        indices.record(event)
        if self._backend.followed and book.id not in indices:
            self._send(book, statistics.broadcast(book, statistics.statistics(book)))

    def _equilibrium(self, event: Equilibrium) -> None:
        book = self._shelf.books[event.book_id]
        if event.price is None:
            if self._overlapping.pop(book.id, None) is not None and self._backend.followed:
                self._send(book, auctions.broadcast(book))
        else:
            self._overlapping[book.id] = b""
            if self._backend.followed:
                self._send_equilibrium(book)

    def _send_equilibrium(self, book: Book) -> None:
        """An order behind the overlap can change the best prices that an auction would leave."""
        if book.id in self._overlapping:
            message = auctions.broadcast(book)
            if message != self._overlapping[book.id]:
                self._overlapping[book.id] = message
                self._send(book, message)

    def _price_limits(self, event: PriceLimits) -> None:
        book = self._shelf.books[event.book_id]
        book.limits = event
        if self._backend.followed:
            self._send(book, limits.broadcast(book, event))

    def _settled(self, event: Settled) -> None:
        book = self._shelf.books[event.settlement.book_id]
        if event.settlement.business_date != self._shelf.business_date:
            book.settled_before = event
            return
        book.settled = event
        if event.settlement.is_final:
            self._floor.milestones.settled_finally(self._shelf, book)
        if self._backend.followed:
            self._send(book, settlement.broadcast(book, event))

    def _quote_requested(self, event: QuoteRequested) -> None:
        if self._backend.followed:
            book = self._shelf.books[event.book_id]
            self._send(book, quote_requests.broadcast(book, event))

    # States

    def _state_changed(self, event: StateChanged) -> None:
        if self._backend.followed:
            book = self._shelf.books[event.book_id]
            self._send(book, states.active_broadcast(book, event))

    def _level_changed(self, event: LevelChanged) -> None:
        scope, before = event.scope, self._shelf.set_level(event)
        ends_post_close = before is SessionState.POST_CLOSE and event.state is not before
        if ends_post_close and scope.level is Level.MARKET:
            self._floor.milestones.post_close_ended(self._shelf, scope.market, event.time)
        series = states.subject(self._floor.names, self._shelf, scope)
        if series is not None and self._backend.followed:
            # An underlying is in no one market, so no permission applies to it.
            subject = series.encode() if series.market_c else b""
            self._backend.publish(Broadcast(states.level_broadcast(series, event), subject))

    # Listings

    def _day_opened(self, event: DayOpened) -> None:
        self._shelf.open(event.business_date)
        self._overlapping.clear()
        self._tell_reference(event)

    def _day_closed(self, event: DayClosed) -> None:
        self.flush()
        self._tell_reference(event)

    def _listed(self, event: BookListed) -> None:
        self._floor.names.learn(event)
        book = Book(self._pictures[event.series.book_id], self._floor.names)
        self._shelf.add(book)
        self._floor.indices.listed(book)
        self._tell_reference(event)

    def _removed(self, event: BookRemoved) -> None:
        book_id = event.series.book_id
        if book_id not in self._pictures:
            self._send_depth()  # Nothing may name a series once it has gone.
            self._shelf.remove(book_id)
            self._overlapping.pop(book_id, None)
            self._floor.indices.removed(book_id)
        self._tell_reference(event)

    def _tell_reference(self, event: MarketEvent) -> None:
        self._floor.reference.apply(self._shelf.number, [event])
