"""Listeners to ITCH and MDP over UDP. They keep the books, and fill gaps from the rewind server."""

from abc import abstractmethod

from tools.chaos.clients.base import Client, Floor, note
from tools.chaos.clients.soup import SoupUser
from tools.chaos.market import FEED_MEMBER, FIX_USERS, OUCH_USERS, Listing
from tools.chaos.records import OrderKey, Resting, Source
from wattle.client import Books, FeedAddress, GapError, MdpBooks, glance_snapshot, snapshot
from wattle.client.feeds.mold import MoldClient
from wattle.client.limits import DEFAULT_LIMITS
from wattle.protocols import itch, mdp
from wattle.runtime.settings import LOOPBACK
from wattle.venue.prices import WIRE_UNIT
from wattle.venue.users import DEMO_PASSWORD


class Listener(Client):
    def __init__(self, floor: Floor, source: Source, listing: Listing, *login: str) -> None:
        super().__init__(floor, f"{source} {listing.partition}")
        self._source = source
        self._symbol = listing.symbol
        self._address = FeedAddress.of(LOOPBACK, listing.partition, floor.ports.base)
        self._tcp_feed = SoupUser(self._address.tcp_feed_port, *login)
        self._messages = self._stream(self.name)
        self._session = ""

    @abstractmethod
    async def snapshot(self) -> list[Resting]: ...

    @abstractmethod
    def _take(self, payload: bytes) -> None: ...

    @property
    def is_level(self) -> bool:
        """Whether it has heard as far as its last replay went, and no further."""
        return len(self._messages.heard) == len(self._messages.replayed)

    async def replay(self) -> None:
        self._messages.replayed = await self._tcp_feed.replay()

    async def _visit(self) -> None:
        farewells = self._source is Source.ITCH
        feed = await MoldClient.listen(self._address, DEFAULT_LIMITS, farewells)
        try:
            self._session = self._session or feed.session
            feed.start(self._session, len(self._messages.heard) + 1)
            await self._connected(self._listen(feed))
        finally:
            await feed.close()

    def _is_outage(self, error: BaseException) -> bool:
        """A gap that the rewind server did not fill in time is asked for again."""
        return isinstance(error, GapError) or super()._is_outage(error)

    async def _listen(self, feed: MoldClient) -> None:
        while True:
            payload = await feed.receive()
            note(self._messages.heard, feed.next_sequence - 1, payload)
            self._take(payload)

    def _resting(self, books: Books | MdpBooks, unit: int) -> list[Resting]:
        book = books[self._symbol]
        return [
            Resting(OrderKey(self._symbol, side, each.order_id), each.quantity, each.price * unit)
            for side, queue in (("B", book.bids), ("S", book.asks))
            for each in queue
        ]


class ItchListener(Listener):
    def __init__(self, floor: Floor, listing: Listing) -> None:
        super().__init__(floor, Source.ITCH, listing, OUCH_USERS[0])
        self._books = Books()

    async def snapshot(self) -> list[Resting]:
        taken = await snapshot(self._address, OUCH_USERS[0], DEMO_PASSWORD)
        return self._resting(taken.books, WIRE_UNIT)

    def _take(self, payload: bytes) -> None:
        message = itch.decode(payload)
        self._books.apply(message)
        if isinstance(message, itch.OrderExecuted):
            trade = f"{message.match_event}.{message.match_group}"
            order = OrderKey(self._symbol, message.side, message.order_id)
            price = self._books[message.order_book_id].trades[-1].price * WIRE_UNIT
            self._filled(Source.ITCH, trade, order, message.executed_quantity, price)
        elif isinstance(message, itch.OrderExecutedWithPrice | itch.Trade):
            self._complain(f"did not expect {message}")


class MdpListener(Listener):
    def __init__(self, floor: Floor, listing: Listing) -> None:
        super().__init__(floor, Source.MDP, listing, FIX_USERS[0], FEED_MEMBER)
        self._books = MdpBooks()

    async def snapshot(self) -> list[Resting]:
        taken = await glance_snapshot(self._address, FEED_MEMBER, FIX_USERS[0], DEMO_PASSWORD)
        return self._resting(taken.books, 1)

    def _take(self, payload: bytes) -> None:
        message = mdp.decode(payload)
        self._books.apply(message)
        if isinstance(message, mdp.OrderExecuted):
            order = OrderKey(self._symbol, message.side, message.order_id)
            size, price = message.executed_quantity, message.trade_price
            self._filled(Source.MDP, str(message.trade_id), order, size, price)
        elif hasattr(message, "trade_id"):
            self._complain(f"did not expect {message}")
