"""MQ151, CQ110, CQ111 and CQ27 give a client that was away the very bytes that it missed."""

import asyncio
import shutil
from contextlib import AsyncExitStack, suppress

import pytest

from tests.gateway_oi.support import BUY, SELL, enter, next_event
from tests.oi.firm.desk import MONDAY, TUESDAY
from tests.support.venue import CLOCK, PATIENCE, deployed, settings_for
from tests.support.waiting import until
from wattle.client.admin import AdminClient
from wattle.client.oi.errors import BroadcastsLostError
from wattle.oi.naming import Names
from wattle.protocols.oi import broadcasts, queries, trades, vim
from wattle.protocols.oi.entries import Facility
from wattle.protocols.oi.order_events import QueryOrderBroadcast
from wattle.venue.calendar import parse_time
from wattle.venue.loading import load_venue

VENUE = """
format = 1
seed = 1

[shares]
ONE = { name = "ON PARTITION 1", commodity = 5001, close = 3.00 }
TWO = { name = "ON PARTITION 2", commodity = 20001, close = 3.00 }
FOUR = { name = "ON PARTITION 4", commodity = 50001, close = 3.00 }

[participants]
101 = { name = "FIRM A" }
102 = { name = "FIRM B" }

[users]
STAYS = { participant = 101, password = "Wattle#123", protocol = "OI" }
DROPS = { participant = 101, password = "Wattle#123", protocol = "OI" }
BUYS = { participant = 102, password = "Wattle#123", protocol = "OI" }
"""
PARTITIONS = (1, 2, 4)
SERVICES = ("matching", "tradehandler", "gateway-oi", "admin")
MANY = 80
"""Trades on each partition: enough that the firm's CB15s take more than one answer."""


class Log:
    """Broadcasts, kept apart by the run of sequence numbers that each belongs to."""

    def __init__(self):
        self.runs = {run: [] for run in ("CB15", "CB16", *PARTITIONS)}

    def add(self, event):
        if event.code == "BO5":
            self.runs[event.decode().sub_items[0].instance_c].append(event.data)
        elif event.code in self.runs:
            self.runs[event.code].append(event.data)

    async def listen(self, client, trades_each):
        """Until it has so many trades of each partition. An order rests, and then it is filled."""
        wanted = {"CB15": len(PARTITIONS), "CB16": len(PARTITIONS)} | dict.fromkeys(PARTITIONS, 2)
        while any(len(self.runs[run]) < n * trades_each for run, n in wanted.items()):
            with suppress(BroadcastsLostError):
                self.add(await client.receive(PATIENCE))

    async def recover(self, client, date, yesterday=False):
        """Asks for each run from its next number on. Returns how many answers each took."""
        answers = {}
        for run, known in self.runs.items():
            broadcast, entry, query = recovery(run, date, len(known) + 1, yesterday)
            facility = Facility.EP5 if yesterday and run == "CB16" else None
            pages = await client.query_all(query, facility)
            for page in pages:
                _, items = vim.split(entry.answer.top, page.data)
                if entry is queries.MQ151:
                    items = items[1:]  # The first is the cursor.
                known += [vim.item_as_broadcast(broadcast.type, item) for item in items]
            answers[run] = len(pages)
        return answers


def recovery(run, date, first, yesterday):
    if run in PARTITIONS:
        # With a last number, the query stays within its partition.
        numbers = {"sequence_first_u": first, "sequence_last_u": 2**32 - 1}
        query = QueryOrderBroadcast(instance_c=run, yyyymmdd_s=date, **numbers)
        return broadcasts.BO5, queries.MQ151, query
    if run == "CB16":
        query = trades.ClQueryDealVar(instance_c=1, sequence_first_u=first, date_s=date)
        return broadcasts.CB16, queries.CQ27, query
    entry = queries.CQ111 if yesterday else queries.CQ110
    dates = {"from_date_s": date, "to_date_s": date} if yesterday else {"date_s": date}
    query = entry.request.top(
        transaction_type=entry.type, instance_c=1, sequence_first_i=first, **dates
    )
    return broadcasts.CB15, entry, query


class Exchange:
    """The venue in processes of its own, with a seller who stays logged in and a buyer."""

    def __init__(self, venue, stack):
        self.venue = venue
        self.trade_handler = venue.processes.get("tradehandler") or venue.processes["up"]
        self.is_embedded = "up" in venue.processes
        self._stack = stack
        blueprint = load_venue(venue.settings.venue, wall_time=0, start=parse_time(CLOCK), speed=0)
        names = Names(blueprint.venue)
        self._shares = [names.series(book_id) for book_id in names.catalogue.instruments]

    async def log_in(self, user):
        client = await self.venue.oi(user, forced=True)
        self._stack.callback(client.abort)
        await client.subscribe()
        return client

    async def arrive(self):
        self.stays, self._buys = await self.log_in("STAYS"), await self.log_in("BUYS")
        # An answer shows that the gateway has reached the trade handler.
        await self.stays.query(trades.QueryClInstance(segment_number_n=1))

    async def trade(self, count):
        """On every partition at once."""

        async def trade_in(series):
            await asyncio.gather(*(enter(self.stays, series, SELL, 10) for _ in range(count)))
            await enter(self._buys, series, BUY, 10 * count)

        await asyncio.gather(*map(trade_in, self._shares))

    async def lose_the_store(self):
        await self.trade_handler.kill()
        shutil.rmtree(self.venue.settings.data / "tradehandler")

    async def recovered(self, date, yesterday=False):
        """The whole day, as a client that has heard nothing gets it."""
        log = Log()
        await log.recover(await self.log_in("DROPS"), date, yesterday)
        return log.runs


@pytest.fixture
async def exchange(tmp_path, bus_address):
    (tmp_path / "venue.toml").write_text(VENUE)
    settings = settings_for(tmp_path, bus_address, venue=tmp_path / "venue.toml", speed=0)
    async with deployed(settings, SERVICES) as venue, AsyncExitStack() as stack:
        yield Exchange(venue, stack)


def numbers(runs):
    own = [broadcasts.CB15.form.decode(each).sub_items for each in runs["CB15"]]
    public = [broadcasts.CB16.form.decode(each).sub_items for each in runs["CB16"]]
    return [each[0].sequence_number_i for each in own], [e[0].sequence_number_u for e in public]


async def test_a_drop_a_crash_and_a_night(exchange):
    stayed, dropped = Log(), Log()
    await exchange.arrive()
    drops = await exchange.log_in("DROPS")
    await exchange.trade(2)
    await dropped.listen(drops, 2)
    drops.abort()
    await exchange.trade(MANY)
    await stayed.listen(exchange.stays, 2 + MANY)
    answers = await dropped.recover(await exchange.log_in("DROPS"), MONDAY)
    assert dropped.runs == stayed.runs
    assert answers["CB15"] > 1

    # On Kafka the market goes on without its trade handler, and nobody is sent those trades.
    await exchange.lose_the_store()
    if not exchange.is_embedded:
        with pytest.raises(BroadcastsLostError):
            await next_event(exchange.stays, "none")
        await exchange.trade(1)
    await exchange.trade_handler.start()
    if exchange.is_embedded:
        await exchange.arrive()
        await exchange.trade(1)
    in_turn = list(range(1, len(PARTITIONS) * (2 + MANY + 1) + 1))
    drops = await exchange.log_in("DROPS")

    async def caught_up():
        """An order's reply can overtake its trade."""
        await dropped.recover(drops, MONDAY)
        return all(len(dropped.runs[run]) >= len(in_turn) for run in ("CB15", "CB16"))

    await until(caught_up)
    monday = await exchange.recovered(MONDAY)
    assert {run: monday[run][: len(heard)] for run, heard in stayed.runs.items()} == stayed.runs
    assert numbers(monday) == (in_turn, in_turn)
    assert dropped.runs == monday

    async with AdminClient.from_data(exchange.venue.settings.data) as admin:
        await admin.next_day("10:30")
    await exchange.arrive()
    await exchange.trade(1)
    tuesday = Log()
    await tuesday.listen(exchange.stays, 1)
    assert numbers(tuesday.runs) == ([1, 2, 3], [1, 2, 3])
    assert await exchange.recovered(MONDAY, yesterday=True) == monday

    await exchange.lose_the_store()
    await exchange.trade_handler.start()
    assert await exchange.recovered(MONDAY, yesterday=True) == monday
    assert await exchange.recovered(TUESDAY) == tuesday.runs
