"""Where the venue is, who logs in to it, and which partition has what."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from wattle.admin_file import AdminFile
from wattle.client import (
    Book,
    Books,
    ConnectError,
    ConnectionLostError,
    FeedAddress,
    FixClient,
    LoginRejectedError,
    MdpBooks,
    OuchClient,
    SoupClient,
    glance_snapshot,
    snapshot,
)
from wattle.client.errors import FROM_GLANCE
from wattle.client.feeds.itch_book import Order
from wattle.errors import WattleError
from wattle.ports import MAX_PARTITIONS, Ports
from wattle.protocols.itch import ExchangeOrderType
from wattle.protocols.mdp import MONTH_LETTERS
from wattle.protocols.ouch import Side
from wattle.runtime.settings import DEFAULT_DATA, LOOPBACK
from wattle.venue.prices import WIRE_UNIT, format_price
from wattle.venue.users import DEMO_PASSWORD
from wattle_cli.settings import check_host, ports_at

USUAL_USERS = {Side.BUY: "OUCHA1", Side.SELL: "OUCHB1"}
"""Of different firms, so that a newcomer's first two orders trade with each other."""

USUAL_FIX_USERS = {Side.BUY: "ABCO2", Side.SELL: "XYZO1"}
"""An order resets its user's session, so ABCO1 is left to a newcomer's own FIX engine."""

USUAL_FUTURES_USER = "ABCO1"
MEMBER_LETTERS = 3
"""A FIX user's name starts with its member's code, unless we are told another."""

FUTURES_SYMBOL = re.compile(f"[A-Z]{{2}}[{MONTH_LETTERS}][0-9]|UDC_", re.IGNORECASE)
"""How every symbol of ASX 24 starts. Some of ASX Trade's do too."""

Found = TypeVar("Found")


def locate(data: Path | None, host: str | None, base_port: int | None) -> tuple[str, Ports]:
    """Flags come first, then the data folder, and then the defaults."""
    if host is not None:
        check_host(host)
    if base_port is not None:
        return host or LOOPBACK, ports_at(base_port)
    file = AdminFile.find(DEFAULT_DATA) if data is None else AdminFile.read(data)
    if file is None:
        return host or LOOPBACK, Ports()
    return host or file.host, ports_at(file.base_port)


def dollars(wire_price: int) -> str:
    return format_price(wire_price * WIRE_UNIT)


def is_implied(order: Order) -> bool:
    return bool(order.exchange_order_type & ExchangeOrderType.IMPLIED)


class Participant:
    def __init__(self, host: str, ports: Ports, user: str | None, password: str | None) -> None:
        self._host = host
        self._ports = ports
        self._user = user
        self._password = DEMO_PASSWORD if password is None else password

    def user_for(self, side: Side) -> str:
        return USUAL_USERS[side] if self._user is None else self._user.upper()

    async def log_in(self, partition: int, side: Side) -> OuchClient:
        port = self._ports.ouch(partition)
        return await OuchClient.connect(self._host, port, self.user_for(side), self._password)

    def futures_user_for(self, side: Side) -> str:
        return USUAL_FIX_USERS[side] if self._user is None else self._user.upper()

    async def log_on(self, user: str) -> FixClient:
        try:
            return await FixClient.connect(self._host, self._ports.fix, user, self._password)
        except ConnectionLostError:
            raise WattleError(f"{user} is not a FIX user, or is logged on already") from None

    async def is_future(self, symbol: str) -> bool:
        """Whether to ask ASX 24. It counts wrong passwords, so a mistyped share must not."""
        if not FUTURES_SYMBOL.match(symbol):
            return False
        try:
            await self.find_book(symbol)
        except WattleError:
            return await self.futures_partition() > 0
        return False

    async def find_book(self, symbol: str) -> tuple[int, Book]:
        """The partition, and the book."""

        def look(books: Books) -> Book | None:
            return next((book for book in books if book.symbol == symbol.upper()), None)

        return await self.search(look, f"no book {symbol!r}")

    async def futures_partition(self) -> int:
        """0 if there is none. It is told by how it refuses a blank login."""
        for partition in range(1, MAX_PARTITIONS + 2):
            try:
                await SoupClient.connect(self._host, self._ports.glimpse(partition), "", "")
            except LoginRejectedError as refusal:
                if refusal.reason == FROM_GLANCE:
                    return partition
            except ConnectError:
                break
        return 0

    async def futures_books(self, partition: int, member: str | None) -> MdpBooks:
        address = FeedAddress.of(self._host, partition, self._ports.base)
        user = self._user or USUAL_FUTURES_USER
        member = member or user[:MEMBER_LETTERS]
        return (await glance_snapshot(address, member, user, self._password)).books

    async def search(
        self, look: Callable[[Books], Found | None], missing: str
    ) -> tuple[int, Found]:
        """Look through each partition's snapshot in turn."""
        searched = 0
        for partition in range(1, MAX_PARTITIONS + 1):
            address = FeedAddress.of(self._host, partition, self._ports.base)
            try:
                taken = await snapshot(address, self.user_for(Side.BUY), self._password)
            except LoginRejectedError as refusal:
                if searched and refusal.reason == FROM_GLANCE:
                    break
                raise
            except ConnectError:
                # Nothing on the wire says how many partitions there are.
                if searched:
                    break
                raise
            if (found := look(taken.books)) is not None:
                return partition, found
            searched = partition
        where = "partition 1" if searched == 1 else f"partitions 1 to {searched}"
        raise WattleError(f"Glimpse shows {missing} on {where}")


def usual_account(user: str) -> str:
    return f"{user[:MEMBER_LETTERS]}1"
