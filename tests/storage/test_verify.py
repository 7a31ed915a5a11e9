"""`wattle verify` finds the first event that the commands do not give."""

import sqlite3
from contextlib import closing

import pytest

from tests.cli.support import failure
from tests.storage.support import contents, verdicts
from wattle.bus.store import DATABASE_FILE
from wattle.runtime.commands import command_record
from wattle.runtime.streams import COMMANDS, MARKET, ORDERS, TRADES
from wattle.storage.cut import opened
from wattle.v1.commands import Login
from wattle.v1.events import OrderTraded, OrderUpdate, Trade, TradeBatch
from wattle.v1.reference import Profile
from wattle_matching.verification import Difference


async def first_with(settings, stream, kind):
    """A record of partition 1, its batch, and an event in it."""
    _, records = (await contents(settings))[stream.log(1)]
    # Not `stream.decode`, whose results are shared with the reader under test.
    batches = ((record, stream.batch.from_bytes(record.data)) for record in records)
    return next((r, b, e) for r, b in batches for e in b.events if isinstance(e, kind))


def rewrite(settings, record, data):
    with closing(sqlite3.connect(settings.data / DATABASE_FILE)) as db, db:
        changed = db.execute("UPDATE records SET data = ? WHERE data = ?", (data, record.data))
        assert changed.rowcount == 1


async def append(settings, log, data):
    async with opened(settings) as bus:
        await bus.append(log, data)


async def test_a_field_that_the_running_hash_leaves_out(young):
    record, batch, update = await first_with(young, ORDERS, OrderUpdate)
    update.owner = "OTHER"
    rewrite(young, record, batch.to_bytes())
    number = batch.header.first + batch.events.index(update)
    message = await failure(f"verify --data {young.data}")
    assert message.startswith(
        f"partition 1 differs at event {number} of the orders stream, in record {record.position}: "
        "OrderUpdate.owner is 'OTHER' in the log, and 'OUCH"
    )


@pytest.mark.parametrize(("stream", "kind"), [(MARKET, OrderTraded), (TRADES, Trade)])
async def test_a_changed_quantity(young, stream, kind):
    record, batch, event = await first_with(young, stream, kind)
    event.quantity = 11
    rewrite(young, record, batch.to_bytes())
    with pytest.raises(Difference, match=rf"{stream.name} stream.*quantity is 11 in the log"):
        await verdicts(young)


async def test_a_second_copy_must_be_the_same(young):
    record, batch, update = await first_with(young, ORDERS, OrderUpdate)
    await append(young, ORDERS.log(1), record.data)
    await verdicts(young)
    update.price += 1
    await append(young, ORDERS.log(1), batch.to_bytes())
    with pytest.raises(Difference, match=r"OrderUpdate\.price"):
        await verdicts(young)


@pytest.mark.parametrize(
    ("field", "words"), [("first", "missing from the log"), ("digest", "running hash")]
)
async def test_a_wrong_header(young, field, words):
    record, batch, _ = await first_with(young, ORDERS, OrderUpdate)
    setattr(batch.header, field, getattr(batch.header, field) + 1)
    rewrite(young, record, batch.to_bytes())
    with pytest.raises(Difference, match=words):
        await verdicts(young)


async def test_a_record_that_cannot_be_read(young):
    record, _, _ = await first_with(young, ORDERS, OrderUpdate)
    rewrite(young, record, b"\xff")
    with pytest.raises(Difference, match=f"in record {record.position}"):
        await verdicts(young)


async def test_an_event_needs_a_command_but_a_command_may_await_its_events(young):
    _, batch, _ = await first_with(young, TRADES, Trade)
    await append(young, COMMANDS.log(1), command_record([Login(Profile("A", 101), "gateway")]))
    assert (await verdicts(young))[0].unpublished > 0
    batch.header.first += 1000
    await append(young, TRADES.log(), batch.to_bytes())
    with pytest.raises(Difference, match="which no command gives"):
        await verdicts(young)


async def test_a_trimmed_log_is_replayed_from_its_oldest_snapshot(old):
    found = await verdicts(old.settings)
    assert [each.first_day for each in found] == [20270305] * 5
    _, records = (await contents(old.settings))[TRADES.log()]
    record, batch = next(
        (each, batch)
        for each in reversed(records)
        if isinstance((batch := TradeBatch.from_bytes(each.data)).events[-1], Trade)
    )
    batch.events[-1].quantity += 1
    rewrite(old.settings, record, batch.to_bytes())
    with pytest.raises(Difference, match=r"partition 5 differs.*Trade\.quantity"):
        await verdicts(old.settings)
