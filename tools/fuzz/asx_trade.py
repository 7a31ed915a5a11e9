"""OUCH and the Open Interface: from a message to the engine, and on to all that is sent."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, cast

from tools.fuzz import script
from tools.fuzz.exchange import NO_BUS, Batches, Exchange, blueprint, profiles
from wattle.oi.backend import Answer, Broadcast, FoundTrade, _Follower
from wattle.oi.backend_link import BackendLink
from wattle.oi.firm import FirmRecords
from wattle.oi.naming import Names
from wattle.oi.permissions import PERMITTED
from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi import catalogue, entries, frame_stream, framing, vim
from wattle.protocols.oi.broadcasts import CB15, CB16
from wattle.protocols.oi.errors import Malformed, UnknownMessage
from wattle.runtime.directory import Directory
from wattle.runtime.service import Context
from wattle.runtime.settings import Settings
from wattle.v1.commands import Transaction
from wattle.v1.events import Answered, BookListed, DayClosed, DayOpened
from wattle.v1.reference import Profile, Protocol, User
from wattle_gateway_oi.refusals import Refusal
from wattle_gateway_oi.requests import MAX_ECHO_SIZE
from wattle_gateway_oi.transactions.clearers import check_clearers
from wattle_gateway_oi.transactions.outcomes import reply_for
from wattle_gateway_oi.transactions.sender import Sender
from wattle_gateway_oi.transactions.translation import ECHOED, translate
from wattle_gateway_ouch.accounts import Accounts
from wattle_gateway_ouch.requests import command_for
from wattle_marketdata.feed import Feed
from wattle_marketdata.oi.desk import Desk
from wattle_marketdata.stream import MarketStream
from wattle_tradehandler import cb15, cb16, queries, rows
from wattle_tradehandler.database import Database
from wattle_tradehandler.deals import PUBLIC
from wattle_tradehandler.enquiry import Enquiry, Records
from wattle_tradehandler.register import Register
from wattle_tradehandler.store import Store

PARTITION = 1

Deliver = Callable[[Broadcast], None]


def check(data: bytes) -> "AsxTrade":
    with _empty_store() as store:
        venue = AsxTrade(store)
        asyncio.run(venue.play(script.read(data)))
    return venue


@cache
def _database() -> Database:
    # It stays open when its files have gone, and libFuzzer ends a process without tidying up.
    with TemporaryDirectory() as folder:
        database = Database(Path(folder) / "trades.sqlite")
        database.recreate(rows.SCHEMA, rows.SCHEMA_VERSION)
    return database


@contextmanager
def _empty_store() -> Iterator[Store]:
    _database().run("BEGIN")
    try:
        yield Store(_database(), blueprint().venue.id)
    finally:
        _database().run("ROLLBACK")


class _MarketData(Desk):
    """With a gateway that follows it, and no log to wait for."""

    def __init__(self, context: Context, stream: MarketStream, deliver: Deliver) -> None:
        super().__init__(context, [stream])
        self._backend._followers.add(_Follower())
        vars(self._backend)["publish"] = self._floor.reference.deliver = deliver
        self._floor.caught_up = True

    async def _catch_up(self) -> None:
        pass

    async def ask(self, caller: Profile, facility: int, message: bytes) -> Answer:
        self._floor.indices.news()
        return await self._query(caller, facility, message)


class _TradeHandler:
    def __init__(self, names: Names, store: Store, deliver: Deliver) -> None:
        self._names = names
        self._deliver = deliver
        self._records = Records(Register(names, store, {}), store)

    def apply(self, batches: Batches) -> None:
        for notice in self._records.register.apply(batches.trades):
            entry, module = (CB16, cb16) if notice.audience == PUBLIC else (CB15, cb15)
            told = module.sub_items(self._names, notice)
            self._deliver(Broadcast(vim.encode_broadcast(entry.type, told)))

    async def ask(self, caller: Profile, facility: int, message: bytes) -> Answer:
        return await queries.answer(Enquiry(self._names, self._held, caller, facility), message)

    async def find_trade(self, participant: int, slip_number: int) -> FoundTrade | None:
        return queries.find_trade(self._names.catalogue, self._records, participant, slip_number)

    @asynccontextmanager
    async def _held(self) -> AsyncIterator[Records]:
        yield self._records


class AsxTrade:
    def __init__(self, store: Store) -> None:
        venue = blueprint().venue.copy()
        venue.partitions, venue.futures = venue.partitions[:PARTITION], None
        self.replies: list[framing.Reply] = []
        self.broadcasts: list[framing.Broadcast] = []
        self.history: list[Batches] = []
        self._directory = Directory(NO_BUS, venue.id)
        self._directory.users = {name: User(profile=each) for name, each in profiles().items()}
        self._users = {n: p for n, p in profiles().items() if p.protocol is not Protocol.FIX}
        self._names = Names(venue)
        self._accounts = Accounts(PARTITION, lambda event: None)
        self._records = FirmRecords(self._names, [PARTITION])
        self._records.deliver, self._records.wanted = self._deliver, lambda participant: True
        self._trades = _TradeHandler(self._names, store, self._deliver)
        self._feed = Feed(MarketStream(NO_BUS, PARTITION))
        context = Context(Settings(), NO_BUS, venue, self._directory, [PARTITION])
        self._market_data = _MarketData(context, self._feed.stream, self._deliver)
        self._is_open = False
        self.exchange = Exchange(venue, PARTITION, self._project)
        self.exchange.open(list(self._users.values()))

    async def play(self, steps: list[script.Step]) -> None:
        for actor, message in steps:
            user = self._users.get(actor)
            if user is None:
                self.exchange.operate(message)
            elif self._is_open and user.protocol is Protocol.OUCH:
                self._take_ouch(user, message)
            elif self._is_open:
                await self._take_oi(user, message)
        assert self._feed.today is not None
        self._feed.today.snapshot()
        self.exchange.finish()

    def _project(self, batches: Batches) -> None:
        self.history.append(batches)
        self._accounts.apply(batches.orders.events)
        for event in batches.orders.events:
            if isinstance(event, BookListed):
                self._names.learn(event)
            elif isinstance(event, DayOpened | DayClosed):
                self._is_open = isinstance(event, DayOpened)
        self._records.apply(PARTITION, batches.orders.events)
        self._feed.stream.pictures.apply(batches.market.events)
        self._trades.apply(batches)

    def _deliver(self, broadcast: Broadcast) -> None:
        frame = framing.Broadcast(event_type=1, message=broadcast.message)
        frame_stream.encode(frame)
        catalogue.find_broadcast(frame.message).form.decode(frame.message)
        self.broadcasts.append(frame)

    def _take_ouch(self, user: Profile, message: bytes) -> None:
        epoch = self.exchange.epochs[user.name]
        try:
            command = command_for(message, epoch, self._accounts.newest_confirmed)
        except ProtocolError:
            return
        self.exchange.send(command)

    async def _take_oi(self, user: Profile, message: bytes) -> None:
        try:
            entry = catalogue.find_request(message)
        except (Malformed, UnknownMessage):
            return
        if entry.code not in PERMITTED[user.user_type]:
            return
        if isinstance(entry, entries.Transaction):
            reply = await self._transact(user, entry, message)
        else:
            data, cstatus, txstat = await self._ask(user, entry, message)
            reply = framing.Reply(cstatus=cstatus, txstat=txstat, data=data)
        frame_stream.encode(reply)
        if reply.data and entry.answer is not None:
            entry.answer.decode(reply.data)
        self.replies.append(reply)

    async def _ask(self, user: Profile, entry: entries.Query[Any, Any], message: bytes) -> Answer:
        if entry.code in FirmRecords.QUERIES:
            return self._records.query(user, entry.facilities[0], message)
        backend = self._trades if entry.code.startswith("CQ") else self._market_data
        return await backend.ask(user, entry.facilities[0], message)

    async def _transact(
        self, user: Profile, entry: entries.Transaction[Any], message: bytes
    ) -> framing.Reply:
        trades = cast(BackendLink, self._trades)
        sender = Sender(user, self._names, self._directory, self._records, trades)
        try:
            steps = await translate(sender, entry, entry.request.decode(message))
            for step in steps:
                check_clearers(sender, step.action)
        except (Malformed, Refusal) as refusal:
            return framing.Reply(cstatus=-1, txstat=refusal.txstat)
        exchange, echo = self.exchange, message[:MAX_ECHO_SIZE] if entry in ECHOED else b""
        answers = []
        for step in steps:
            epoch, number = exchange.epochs[user.name], next(exchange.numbers)
            events = exchange.send(Transaction(epoch, number, echo, step.action)).orders.events
            (answer,) = [each for each in events if isinstance(each, Answered)]
            answers.append(answer)
        return reply_for(self._names, steps, [*answers])
