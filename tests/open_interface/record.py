"""Runs the story on a whole venue, and keeps all that each user heard and was answered."""

import asyncio
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from tests.gateway_oi.support import opened
from tests.open_interface.questions import items_of, question
from tests.open_interface.story import FIRMS, A, B, Story
from tests.support.venue import ALL_SERVICES, PATIENCE
from tests.support.waiting import eventually
from wattle.client.oi.errors import BroadcastsLostError, RefusedError
from wattle.protocols.oi import catalogue
from wattle.protocols.oi.api import EventType
from wattle.protocols.oi.instruments import QueryHistoryItem
from wattle.v1.reference import Protocol, UserType
from wattle.venue.users import DEMO_PASSWORD
from wattle_bsp_proxy import service as bsp_proxy

VENUE = Path(__file__).with_name("venue.toml")
PROVIDING_FIRM = 901


class User(NamedTuple):
    firm: int
    type: UserType
    insider_of: int | None = None
    """The firm whose specific information it is entitled to."""


_MEMBERS = {
    "TR": UserType.TRADING,
    "EN": UserType.ENQUIRY,
    "MM": UserType.MARKET_MAKER,
    "LE": UserType.TRAINING,
}
_OUTSIDERS = {"SP": UserType.SERVICE_PROVIDER, "VE": UserType.VENDOR, "IX": UserType.INDEX}

USERS = {
    **{f"{key}{firm}": User(firm, kind, firm) for key, kind in _MEMBERS.items() for firm in FIRMS},
    **{f"{key}{firm}": User(firm, kind) for key, kind in _OUTSIDERS.items() for firm in FIRMS},
    # Colleagues with different clients, and one whose client has left.
    "FORA": User(PROVIDING_FIRM, UserType.SERVICE_PROVIDER, A),
    "FORB": User(PROVIDING_FIRM, UserType.SERVICE_PROVIDER, B),
    "WASA": User(PROVIDING_FIRM, UserType.SERVICE_PROVIDER),
}


class Record:
    def __init__(self, books):
        self.books = books
        self.events = {name: defaultdict(list) for name in USERS}
        """By user and code."""
        self.answers = {name: defaultdict(dict) for name in USERS}
        """By user, code and the firm that the query named, if any. A refusal has none."""

    def heard(self, code, user="TR101"):
        return [each.decode() for each in self.events[user][code]]

    def heard_items(self, code, user="TR101"):
        return items_of(self.events[user][code])

    def answer(self, code, user="TR101"):
        (only,) = self.answers[user][code][None]
        return only.decode()

    def items(self, code, user="TR101", about=None):
        return items_of(self.answers[user][code][about])

    def received(self, user, code):
        """Every message of this kind, however it was asked for."""
        if code in catalogue.BROADCASTS:
            return self.events[user][code]
        return [each for answers in self.answers[user][code].values() for each in answers]


async def make_record(folder):
    services = [each for each in ALL_SERVICES if each != "bsp-proxy"]
    async with opened(folder, services, venue=VENUE) as venue, asyncio.TaskGroup() as tasks:
        # The proxy runs apart, so that stopping it can bring on the network events.
        ready = asyncio.Event()
        proxy = tasks.create_task(bsp_proxy.serve(venue.context, ready.set))
        await asyncio.wait_for(ready.wait(), PATIENCE)

        story = Story(venue)
        record = Record(story.books)
        await _yesterday(story)
        story.users = {name: await venue.listener(name) for name in USERS}
        listening = [
            tasks.create_task(_listen(client, record.events[name]))
            for name, client in story.users.items()
        ]
        await story.today()
        await story.last_trade()
        await eventually(lambda: all(_has_heard_all(record, name) for name in USERS))
        await asyncio.gather(*(_ask_all(record, *each) for each in story.users.items()))
        for task in listening:
            task.cancel()
        await _outage(proxy, story.users["FORA"], record.events["FORA"])
    return record


async def _yesterday(story):
    venue, admin = story.venue, story.admin
    for name, user in USERS.items():
        await admin.add_user(
            name, user.firm, DEMO_PASSWORD, protocol=Protocol.OI, user_type=user.type
        )
    for provider, firm in ("FORA", A), ("FORB", B), ("WASA", A):
        await admin.nominate(provider, firm)
    async with await venue.oi("TR101") as story.users["TR101"]:
        await story.yesterday()
    await admin.next_day("10:30")
    await admin.denominate("WASA", A)


async def _listen(client, events):
    while True:
        event = await client.receive()
        events[event.code].append(event)


async def _outage(proxy, client, events):
    await client.subscribe(EventType.NETWORK)
    proxy.cancel()
    async with asyncio.timeout(PATIENCE):
        while not events["BN1"]:
            with suppress(BroadcastsLostError):
                event = await client.receive()
                events[event.code].append(event)


def _has_heard_all(record, name):
    """Each service keeps its own order, so each must have told of the last trade."""
    events, books = record.events[name], record.books

    def mentions(code, series):
        return any(series.encode() in each.data for each in events[code])

    private = ("BO5", "CB15") if USERS[name].insider_of else ()
    told = all(mentions(code, books.end) for code in ("BD2", "CB16", *private))
    return told and mentions("BD2", books.xwt) and events["BI9"]


async def _ask_all(record, name, client):
    """Each query as it comes, and in each firm's name where it has room for one."""
    past = [*record.books.expired, record.books.expired_combination]
    history = {"item": [QueryHistoryItem(series=each) for each in past]}
    for code in catalogue.QUERIES:
        changes = history if code in ("DQ127", "DQ128") else {}
        forms = {question(code, about, **changes): about for about in (*FIRMS, None)}
        for request, about in forms.items():
            try:
                record.answers[name][code][about] = await client.query_all(request)
            except RefusedError:
                record.answers[name][code][about] = []
