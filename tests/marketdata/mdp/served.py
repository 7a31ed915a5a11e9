"""ASX 24's partition on real sockets, and Glance's packets spelt out from ASX's tables."""

import struct
from contextlib import AsyncExitStack, asynccontextmanager
from unittest.mock import patch

from argon2 import PasswordHasher

from tests.admin.support import DirectUser
from tests.support.small import SmallVenue
from tests.support.venue import running, settings_for
from tests.support.wire import framed
from wattle.protocols import mdp
from wattle.runtime import passwords
from wattle.runtime.streams import ORDERS
from wattle.v1.commands import Enter
from wattle.v1.futures import Ticket
from wattle.v1.orders import Terms
from wattle.venue.prices import parse_price
from wattle.venue.users import DEMO_PASSWORD

PARTITION = 5
LOGIN = ("ABC", "ABCO1", DEMO_PASSWORD)


def login(member="ABC", user="ABCO1", password=DEMO_PASSWORD, sequence=0, version="0.1.0"):
    names = f"L{member:<64}{user:<64}{password:<64}".encode("latin-1")
    return framed(names + struct.pack(">qq", 0, sequence) + f"{version:<12}".encode())


def password_change(old, new, member="ABC", user="ABCO1"):
    return framed(f"W{member:<64}{user:<64}{old:<64}{new:<64}".encode("latin-1"))


def accepted(session, sequence=1):
    return b"A" + struct.pack(">10sq", session.encode(), sequence)


def rejected(reason, error=0):
    return b"J" + struct.pack(">ii", reason, error)


class FuturesVenue(SmallVenue):
    def __init__(self, settings, context, stack):
        super().__init__(settings, context, stack)
        self.glance_port = self.ports.glimpse(PARTITION)
        self.blink_port = self.ports.rewind(PARTITION)
        self.tcp_feed_port = self.ports.tcp_feed(PARTITION)

    async def ask(self, request, port=None):
        """A new connection, and its first answer."""
        wire = self.wire(port or self.glance_port)
        await wire.send(request)
        return wire, await wire.packet()

    async def position(self):
        """The feed's session and next number, once it shows all that has happened."""
        wire, answer = await self.ask(login(), self.tcp_feed_port)
        wire.close()
        session, sequence = struct.unpack(">x10sq", answer)
        return session.decode(), sequence

    async def published(self):
        """The session so far, from the TCP feed."""
        _, end = await self.position()
        wire, _ = await self.ask(login(sequence=1), self.tcp_feed_port)
        packets = await wire.packets(end - 1)
        wire.close()
        return [packet[1:] for packet in packets]

    async def enter(self, side, quantity, price, symbol="APH7", user="ABCO1", **details):
        """Straight into the engine, under a new login."""
        listed = (mdp.decode(each) for each in await self.published() if each[:1] in b"fhMm")
        book_id = next(x.tradeable_instrument_id for x in listed if x.symbol_name == symbol)
        profile = self.context.directory.users[user].profile
        terms = Terms(ticket=Ticket(account=profile.accounts[0], account_type=1))
        _, number = await self.context.bus.bounds(ORDERS.log(PARTITION))
        order = Enter(0, f"T{number}", 0, book_id, side, quantity, parse_price(price), **details)
        order.terms = terms
        await DirectUser(self, profile, PARTITION).does(order)


def futures_settings(folder, **changes):
    return settings_for(folder, **({"partition": PARTITION, "speed": 0} | changes))


@asynccontextmanager
async def futures_venue(settings, services=("marketdata", "matching")):
    async with AsyncExitStack() as stack:
        stack.enter_context(patch.object(passwords, "_HASHER", PasswordHasher(1, 8, 1)))
        access = await stack.enter_async_context(running(settings, services))
        yield FuturesVenue(settings, access.context, stack)
