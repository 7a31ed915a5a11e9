"""Traders who speak in plain tag numbers, so that a test can be read against ASX's tables."""

import itertools
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

from tests.admin.support import operated
from tests.support.venue import settings_for
from wattle.client import FixClient
from wattle.protocols.fix.messages import HEADER
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD

AFTERNOON = "2016-11-23 15:10"
"""In Sydney, on the Wednesday of ASX's examples."""
NOW = "20161123-04:10:00.000"
USERS = ("ABCO1", "ABCO2", "ABCO4", "XYZO1")
BARRIER = "barrier"
ENVELOPE = {member.tag for member in HEADER} - {35, 1128}

_numbers = itertools.count(1)


def new_id():
    return f"ID-{next(_numbers)}"


def plain(entry):
    """Values by tag in the order of the wire, where a group's value is its entries."""
    return {
        int(tag): [plain(each) for each in entry.groups[tag]] if tag in entry.groups else value
        for tag, value in entry.items()
        if tag not in ENVELOPE
    }


def pick(messages, *tags):
    """One line for each message, with a dash for a tag that it lacks."""
    return [" ".join(each.get(tag, "-") for tag in tags) for each in messages]


def parties(*pairs):
    return [{448: name, 447: "D", 452: str(role)} for role, name in pairs]


def roles(report):
    return {int(each[452]): each[448] for each in report[453]}


def in_group(group="2234"):
    return {453: parties((76, group))}


def for_group(group="2234"):
    return {1461: [{1462: group, 1463: "D", 1464: "76"}]}


def keyed(key, instruction="1"):
    return {1624: [{1625: instruction, 1626: "10000", 1627: key}]}


class Trader:
    """Each request gives all that the user has been sent since its last.

    `more` adds fields to a request, and a None there leaves one out.
    """

    def __init__(self, venue, name):
        self.name = name
        self.client = None
        self._venue = venue

    async def connect(self):
        session = self.name if self.client is None else self.client.session
        self.client = await FixClient.connect(
            LOOPBACK, self._venue.ports.fix, session, DEMO_PASSWORD
        )

    async def ask(self, msg_type, fields, **options):
        await self.client.send(msg_type, fields, **options)
        return [plain(each) for each in await self.client.sync()]

    async def heard(self):
        """A status request passes through the engine, so nothing earlier can still be to come."""
        messages = await self.ask("AF", {584: BARRIER, 585: "7"})
        return [each for each in messages if each.get(584) != BARRIER]

    async def buy(self, quantity, price, symbol="IRZ9", more=None):
        return await self.ask("D", self._terms("1", quantity, price, symbol) | (more or {}))

    async def sell(self, quantity, price, symbol="IRZ9", more=None):
        return await self.ask("D", self._terms("2", quantity, price, symbol) | (more or {}))

    async def amend(self, order, quantity, price, more=None):
        terms = self._terms(order[54], quantity, price, order[55])
        return await self.ask("G", terms | {37: order[37]} | (more or {}))

    async def cancel(self, order, more=None):
        fields = {11: new_id(), 37: order[37], 60: NOW, 54: order[54], 55: order[55], 38: "0"}
        return await self.ask("F", fields | (more or {}))

    async def status(self, more=None):
        return await self.ask("AF", {584: new_id(), 585: "7"} | (more or {}))

    async def cancel_all(self, more=None, **options):
        return await self.ask("q", {11: new_id(), 530: "7", 60: NOW} | (more or {}), **options)

    async def define(self, *legs, more=None):
        """A leg is a symbol, a signed ratio and perhaps a fixed price."""
        entries = [
            {600: symbol, 624: "1" if ratio > 0 else "2", 623: str(abs(ratio)), 566: "".join(price)}
            for symbol, ratio, *price in legs
        ]
        method = "3" if any(each[566] for each in entries) else "0"
        fields = {320: new_id(), 321: "1", 167: "MLEG", 1378: method, 555: entries, 55: "[N/A]"}
        (definition,) = await self.ask("c", fields | (more or {}))
        return definition

    def _terms(self, side, quantity, price, symbol):
        """With no price it is a market-to-limit order."""
        order = {11: new_id(), 60: NOW, 54: side, 55: symbol, 38: str(quantity), 44: price}
        return order | {40: "2" if price else "K", 581: "1", 1: self.name[:3] + "1"}


@asynccontextmanager
async def futures_venue(folder, clock=AFTERNOON):
    """Its clock is frozen, and each of `traders` is logged on."""
    venue_file = Path(__file__).with_name("venue.toml")
    settings = settings_for(folder, venue=venue_file, clock=clock, speed=0)
    async with AsyncExitStack() as stack:
        services = ("matching", "gateway-fix", "admin")
        venue = await stack.enter_async_context(operated(settings, services))
        venue.traders = {name: Trader(venue, name) for name in USERS}
        for trader in venue.traders.values():
            await trader.connect()
            stack.callback(lambda trader=trader: trader.client.abort())
        yield venue
