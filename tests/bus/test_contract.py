"""What every backend must do."""

import asyncio
from contextlib import aclosing

import pytest

from tests.bus.logs import LOG, OTHER, fill, numbered, read, take, take_runs
from wattle.bus.interface import MAX_RECORD_BYTES, BusError, Log, Record


async def test_a_new_log_is_empty(bus):
    assert await bus.bounds(LOG) == (0, 0)


async def test_records_keep_the_order_of_the_calls(bus):
    first, second, third = (bus.append(LOG, record.data) for record in numbered(0, 3))
    assert [await third, await first, await second] == [2, 0, 1]
    assert await read(bus, 0, 3) == numbered(0, 3)


async def test_a_long_log_comes_back_whole_in_bounded_runs(bus):
    assert await fill(bus, numbered(0, 3000)) == list(range(3000))
    async with aclosing(bus.read(LOG, 7)) as reader:
        runs = await take_runs(reader, 2993)
    assert [record for run in runs for record in run] == numbered(7, 3000)
    assert all(0 < len(run) <= 256 for run in runs)


async def test_logs_are_independent(bus):
    await bus.create("trades", 1)
    logs = [LOG, OTHER, Log("trades"), LOG]
    assert await asyncio.gather(*(bus.append(log, repr(log).encode()) for log in logs)) == [
        0,
        0,
        0,
        1,
    ]
    assert await read(bus, 0, 1, OTHER) == [Record(0, repr(OTHER).encode())]


async def test_every_reader_follows_the_log(bus):
    readers = [asyncio.create_task(read(bus, 0, 50)) for _ in range(15)]
    for record in numbered(0, 50):
        await bus.append(LOG, record.data)
    assert await asyncio.gather(*readers) == [numbered(0, 50)] * 15


async def test_a_reader_at_the_end_gets_only_what_is_new(bus):
    await fill(bus, numbered(0, 2))
    reader = asyncio.create_task(read(bus, 2, 1))
    await fill(bus, numbered(2, 3))
    assert await reader == numbered(2, 3)


async def test_the_end_passes_each_acknowledged_record(bus):
    for record in numbered(0, 50):
        position = await bus.append(LOG, record.data)
        assert await bus.bounds(LOG) == (0, position + 1)


async def test_empty_and_largest_records_survive(bus):
    sizes = [0, MAX_RECORD_BYTES, 1, MAX_RECORD_BYTES, MAX_RECORD_BYTES // 2, MAX_RECORD_BYTES]
    records = [Record(position, bytes([position]) * size) for position, size in enumerate(sizes)]
    await fill(bus, records)
    assert await read(bus, 0, len(records)) == records


async def test_an_oversized_record_is_refused_at_the_call(bus):
    with pytest.raises(BusError, match="900001 bytes is too large"):
        bus.append(LOG, bytes(MAX_RECORD_BYTES + 1))
    assert await bus.append(LOG, b"next") == 0


async def test_a_cancelled_append_is_still_written_and_breaks_no_other(bus):
    first, second, third = (bus.append(LOG, record.data) for record in numbered(0, 3))
    asyncio.ensure_future(second).cancel()
    assert [await first, await third] == [0, 2]
    assert await read(bus, 0, 3) == numbered(0, 3)


@pytest.mark.parametrize("turns", [1, 5, 10, 20, 40, 80])
async def test_a_cancelled_reader_breaks_no_other(bus, turns):
    leaving, staying = (asyncio.create_task(read(bus, 0, 1)) for _ in range(2))
    for _ in range(turns):
        await asyncio.sleep(0)
    leaving.cancel()
    with pytest.raises(asyncio.CancelledError):
        await leaving
    await fill(bus, numbered(0, 1))
    assert await staying == numbered(0, 1)


async def test_creating_a_stream_again_keeps_its_records(bus):
    await fill(bus, numbered(0, 2))
    await bus.create(LOG.stream, 2)
    assert await bus.bounds(LOG) == (0, 2)


@pytest.mark.parametrize("partitions", [1, 3])
async def test_another_partition_count_is_refused(bus, partitions):
    with pytest.raises(BusError, match=f"orders stream exists with 2 partitions, not {partitions}"):
        await bus.create(LOG.stream, partitions)


async def test_an_impossible_stream_is_refused(bus):
    with pytest.raises(BusError, match="cannot name a stream"):
        await bus.create("my.orders", 1)
    with pytest.raises(BusError, match="at least one partition"):
        await bus.create("trades", 0)


@pytest.mark.parametrize(
    "log", [Log("nothing"), Log("no thing"), Log("orders", 0), Log("orders", 3)]
)
async def test_an_unknown_log_is_refused(bus, log):
    for call in (
        lambda: bus.append(log, b"lost"),
        lambda: read(bus, 0, 1, log),
        lambda: bus.bounds(log),
        lambda: bus.trim(log, 0),
    ):
        with pytest.raises(BusError, match=f"partition {log.partition} of .* does not exist"):
            await call()
    assert await bus.append(LOG, b"next") == 0


async def test_trim_keeps_positions(bus):
    await fill(bus, numbered(0, 600))
    await fill(bus, numbered(0, 2), OTHER)
    await bus.trim(LOG, 590)
    assert [await bus.bounds(LOG), await bus.bounds(OTHER)] == [(590, 600), (0, 2)]
    assert await read(bus, 590, 10) == numbered(590, 600)


@pytest.mark.parametrize("position", [-1, 0, 2])
async def test_trim_never_moves_back(bus, position):
    await fill(bus, numbered(0, 5))
    await bus.trim(LOG, 2)
    await bus.trim(LOG, position)
    assert await bus.bounds(LOG) == (2, 5)


async def test_trim_past_the_end_is_refused(bus):
    with pytest.raises(BusError, match="position 1 is outside"):
        await bus.trim(LOG, 1)


@pytest.mark.parametrize("position", [-1, 1, 6])
async def test_reading_outside_the_bounds_is_refused(bus, position):
    await fill(bus, numbered(0, 5))
    await bus.trim(LOG, 2)
    with pytest.raises(BusError, match=f"position {position} .* starts at 2 and ends at 5"):
        await read(bus, position, 1)


async def test_a_reader_that_a_trim_overtakes_is_told(bus):
    await fill(bus, [Record(position, bytes(MAX_RECORD_BYTES)) for position in range(6)])
    async with aclosing(bus.read(LOG, 0)) as reader:
        await take(reader, 1)
        await bus.trim(LOG, 6)
        with pytest.raises(BusError, match="starts at 6"):
            await take(reader, 5)


async def test_records_and_positions_outlive_the_bus(bus, connect, bus_address):
    await fill(bus, numbered(0, 5))
    await fill(bus, numbered(0, 3), OTHER)
    await bus.trim(LOG, 2)
    await bus.trim(OTHER, 3)
    await bus.close()

    bus = await connect(bus_address)
    assert [await bus.bounds(LOG), await bus.bounds(OTHER)] == [(2, 5), (3, 3)]
    assert await bus.append(OTHER, b"next") == 3
    assert await read(bus, 2, 3) == numbered(2, 5)


async def test_closing_finishes_appends_and_ends_readers(bus):
    await fill(bus, numbered(0, 1), OTHER)
    async with aclosing(bus.read(OTHER, 0)) as reader:
        await take(reader, 1)
        waiting = asyncio.create_task(take(reader, 1))
        last = bus.append(LOG, b"last")
        await bus.close()
        assert await last == 0
        with pytest.raises(BusError, match="closed"):
            await waiting
    for call in (lambda: bus.append(LOG, b"late"), lambda: bus.bounds(LOG)):
        with pytest.raises(BusError, match="closed"):
            await call()
