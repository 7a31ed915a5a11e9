import asyncio
from contextlib import AsyncExitStack, aclosing

import pytest

from tests.bus.logs import LOG, fill, numbered, read, take
from wattle.bus import kafka, kafka_clients, kafka_reading
from wattle.bus.interface import Record
from wattle.bus.tail import RUN_RECORDS


@pytest.fixture
def bus_address(kafka_address):
    return kafka_address


async def test_readers_that_keep_up_share_one_consumer_and_the_last_closes_it(bus):
    async with AsyncExitStack() as stack:
        readers = [await stack.enter_async_context(aclosing(bus.read(LOG, 0))) for _ in range(4)]
        await fill(bus, numbered(0, 5))
        assert [await take(reader, 5) for reader in readers] == [numbered(0, 5)] * 4
        assert len(bus._consumers) == 1
    assert not bus._consumers


async def test_a_reader_that_falls_behind_loses_nothing_and_rejoins(bus, monkeypatch):
    monkeypatch.setattr(kafka_reading, "TAIL_BYTES", 10)
    async with aclosing(bus.read(LOG, 0)) as quick, aclosing(bus.read(LOG, 0)) as slow:
        await fill(bus, numbered(0, 1))
        assert await take(quick, 1) == await take(slow, 1) == numbered(0, 1)
        for record in numbered(1, 40):
            await bus.append(LOG, record.data)
            assert await take(quick, 1) == [record]
        assert await take(slow, 39) == numbered(1, 40)
        await fill(bus, numbered(40, 41))
        assert await take(slow, 1) == numbered(40, 41)
        assert len(bus._consumers) == 1


async def test_two_writers_each_read_the_others_records_in_their_places(bus, connect, bus_address):
    other = await connect(bus_address)
    readings = [asyncio.create_task(read(each, 0, 60)) for each in (bus, other)]

    async def write(writer, name):
        data = [b"%b%d" % (name, number) for number in range(30)]
        return [Record(await writer.append(LOG, each), each) for each in data]

    ours, theirs = await asyncio.gather(write(bus, b"a"), write(other, b"b"))
    assert await asyncio.gather(*readings) == [sorted(ours + theirs)] * 2


async def test_anothers_record_ends_the_rest_of_a_lone_writer(
    bus, connect, bus_address, monkeypatch
):
    monkeypatch.setattr(kafka_reading, "REST", 3600)
    other = await connect(bus_address)
    async with aclosing(bus.read(LOG, 0)) as reader:
        for record in numbered(0, 10):
            await bus.append(LOG, record.data)
            assert await take(reader, 1) == [record]
        await fill(other, numbered(10, 11))
        await fill(bus, numbered(11, 12))
        assert await take(reader, 2) == numbered(10, 12)


async def test_a_reader_that_has_fallen_behind_outwaits_any_deadline(bus, monkeypatch):
    monkeypatch.setattr(kafka_reading, "TAIL_BYTES", 10)
    async with aclosing(bus.read(LOG, 0)) as reader:
        await fill(bus, numbered(0, 1))
        await take(reader, 1)
        await fill(bus, numbered(1, 40))
        monkeypatch.setattr(kafka, "DEADLINE_SECONDS", 0)
        assert await take(reader, 39) == numbered(1, 40)


async def test_a_reader_that_stays_behind_keeps_its_consumer(bus, monkeypatch):
    lag, opened, new_consumer = 4 * RUN_RECORDS, [], kafka_clients.new_consumer
    monkeypatch.setattr(
        kafka_clients, "new_consumer", lambda *options: opened.append(1) or new_consumer(*options)
    )
    await fill(bus, numbered(0, 2 * lag))
    async with aclosing(bus.read(LOG, 0)) as reader:
        read_so_far = []
        for start in range(2 * lag, 6 * lag, lag):
            await fill(bus, numbered(start, start + lag))
            read_so_far += await take(reader, start - lag - len(read_so_far))
    assert read_so_far == numbered(0, len(read_so_far))
    assert len(read_so_far) > 2 * lag and opened == [1]
