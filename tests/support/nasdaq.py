"""A client that Wattle had no hand in: sessions from Nasdaq's library, and a naive book.

Nothing here may import `wattle`. The library handles about one message a millisecond, so keep
the streams that it reads short.

    async with ouch_session(port, "OUCHA1", password) as session:
        session.send_message(enter_order("T1", book_id, "B", 100, 30_000))
        accepted = await receive(session)
"""

import asyncio
from collections import defaultdict
from contextlib import asynccontextmanager
from dataclasses import dataclass

from nasdaq_protocols import ouch, soup

from tests.support import nasdaq_messages as messages

HOST = "127.0.0.1"
TIMEOUT = 10
HEARTBEATS = {"client_heartbeat_interval": 1, "server_heartbeat_interval": 15}


def build(message_class, **fields):
    """A message with these fields, and the rest blank or zero."""
    message = message_class()
    for name, value in fields.items():
        # The library would take a misspelt name as a new attribute.
        assert name in message_class.BodyRecord.IndexedFields, f"no field {name}"
        setattr(message, name, value)
    return message


def enter_order(token, order_book_id, side, quantity, price, **fields):
    """By default a limit order for the day."""
    return build(
        messages.EnterOrder,
        order_token=token,
        order_book_id=order_book_id,
        side=side,
        quantity=quantity,
        price=price,
        **{"ouch_order_type": "Y", **fields},
    )


def fields_of(message):
    return {field.name: getattr(message, field.name) for field in message.BodyRecord.Fields}


class _OuchSession(ouch.ClientSession):
    def decode(self, bytes_):
        return _decode(messages.OuchMessage, bytes_)


class _ItchSession:
    """Reads the library's SoupBinTCP session directly.

    Its own ITCH session refuses to start if the server has already hung up, as Glimpse may have.
    """

    def __init__(self, soup_session):
        self.soup_session = soup_session

    async def receive_message(self):
        while not isinstance(packet := await self.soup_session.receive_msg(), soup.SequencedData):
            pass
        _, message = _decode(messages.ItchMessage, packet.data)
        return message


def _decode(family, data):
    # The library itself accepts a message of any length.
    size, message = family.from_bytes(data)
    assert size == len(data), f"{type(message).__name__} is {size} bytes, not {len(data)}"
    return size, message


def ouch_session(port, username, password, *, session="", sequence=0):
    """Log in to OUCH, for `async with`. A rejected login raises `ConnectionRefusedError`."""
    return _session(_OuchSession, port, username, password, session, sequence)


def itch_session(port, username, password, *, session="", sequence=1):
    """Log in to Glimpse or the TCP feed, for `async with`."""
    return _session(_ItchSession, port, username, password, session, sequence)


@asynccontextmanager
async def _session(session_class, port, username, password, session, sequence):
    soup_session = await soup.connect_async(
        (HOST, port), username, password, session, sequence=sequence, **HEARTBEATS
    )
    try:
        yield session_class(soup_session)
    finally:
        await soup_session.close()


async def receive(session, timeout=TIMEOUT):
    """The next message. The library raises `EndOfQueue` both at a close and at the timeout."""
    async with asyncio.timeout(timeout):
        return await session.receive_message()


@dataclass
class Resting:
    order_id: int
    quantity: int
    price: int


class PositionBooks:
    """Books kept by position alone. `sides[order_book_id, "B"]` lists the bids, best first."""

    def __init__(self):
        self.ids = {}
        self.states = {}
        self.sides = defaultdict(list)
        self.volumes = defaultdict(int)

    def apply(self, message):
        match message:
            case messages.OrderBookDirectory() | messages.CombinationDirectory():
                self.ids[message.symbol] = message.order_book_id
            case messages.OrderBookState():
                self.states[message.order_book_id] = message.state_name
            case messages.AddOrder() | messages.AddOrderWithParticipant():
                self._insert(message, message.order_book_position)
            case messages.OrderReplace():
                self._side(message).remove(self._find(message))
                self._insert(message, message.new_order_book_position)
            case messages.OrderDelete():
                self._side(message).remove(self._find(message))
            case messages.ItchOrderExecuted():
                self._execute(message, printable=True)
            case messages.OrderExecutedWithPrice():
                self._execute(message, printable=message.printable == "Y")
            case messages.Trade() if message.printable == "Y":
                self.volumes[message.order_book_id] += message.quantity

    async def load_snapshot(self, glimpse):
        """Apply a Glimpse session's snapshot, and return the live sequence number to go on from."""
        while not isinstance(message := await receive(glimpse), messages.EndOfSnapshot):
            self.apply(message)
        return int(message.sequence_number)

    def _side(self, message):
        assert message.side in ("B", "S"), message
        return self.sides[message.order_book_id, message.side]

    def _find(self, message):
        found = [order for order in self._side(message) if order.order_id == message.order_id]
        assert len(found) == 1, f"{len(found)} orders match {message}"
        return found[0]

    def _insert(self, message, position):
        side = self._side(message)
        assert 1 <= position <= len(side) + 1, f"impossible position in {message}"
        assert all(order.order_id != message.order_id for order in side), f"repeated {message}"
        side.insert(position - 1, Resting(message.order_id, message.quantity, message.price))

    def _execute(self, message, printable):
        order = self._find(message)
        assert message.executed_quantity <= order.quantity, f"overfilled by {message}"
        order.quantity -= message.executed_quantity
        if order.quantity == 0:
            self._side(message).remove(order)
        if printable:
            self.volumes[message.order_book_id] += message.executed_quantity
