"""Asking for faults, through gRPC and the command line."""

import asyncio
import math

import pytest
from grpc import StatusCode

from tests.admin.support import fails
from tests.cli.support import document, failure, wattle
from tests.faults.support import shared_loop, standing
from wattle.client.errors import ClientError
from wattle.runtime.faults.ledger import Ledger
from wattle.v1.faults import Fault
from wattle_admin.faults import rpcs

pytestmark = shared_loop


async def test_what_could_never_work_is_refused(faults):
    for kind, fields, words in [
        (0, {}, "give a kind"),
        (99, {}, "not a value"),
        ("drop-session", {"count": 1}, "drop-session takes no count"),
        ("drop-session", {"user": "OIA1", "protocol": "fix"}, "nothing to act on"),
        ("drop-session", {"protocol": "oi", "partition": 1}, "nothing to act on"),
        ("drop-session", {"seconds": 0}, "more than no time"),
        ("drop-session", {"seconds": math.nan}, "more than no time"),
        ("drop-session", {"seconds": 86_401}, "at most 86,400 s"),
        ("delay-replies", {}, "1 to 60,000 ms"),
        ("delay-replies", {"delay_ms": 60_001}, "1 to 60,000 ms"),
        ("drop-packets", {"user": "OUCHA1"}, "takes no user"),
        ("drop-packets", {"count": 0}, "1 to 1,000,000"),
        ("drop-packets", {"probability": 0}, "0.000001 to 1"),
        ("drop-packets", {"probability": math.inf}, "0.000001 to 1"),
        ("drop-packets", {"seed": 1}, "needs a probability"),
        ("fix-gap", {"user": "OUCHA1"}, "nothing to act on"),
        ("pause-partition", {}, "give the partition"),
        ("cancel-only", {"market": "IRM7"}, "is on ASX 24"),
    ]:
        with fails(StatusCode.INVALID_ARGUMENT, words):
            await faults.inject(kind, **fields)
    for fields in ({"user": "NOBODY"}, {"partition": 0}, {"partition": 6}):
        with fails(StatusCode.NOT_FOUND, "no user|has partitions"):
            await faults.inject("drop-session", **fields)
    for kind, fields in (("flood", {}), ("fix-gap", {"count": -1})):
        with pytest.raises(ClientError, match=r"choose from|cannot have"):
            await faults.inject(kind, **fields)
    assert await faults.list() == []


async def test_faults_are_counted_listed_and_cleared(venue, faults, monkeypatch):
    monkeypatch.setattr(rpcs, "MAX_FAULTS", 3)
    await asyncio.gather(*(faults.inject("repeat-packets") for _ in range(3)))
    first, *rest = await standing(venue.admin)
    with fails(StatusCode.FAILED_PRECONDITION, "3 faults stand already"):
        await faults.inject("repeat-packets")

    assert (await faults.clear(first)).id == first
    with fails(StatusCode.NOT_FOUND, f"no fault {first}"):
        await faults.clear(first)
    assert [each.id for each in await faults.clear_all()] == rest == [first + 1, first + 2]


async def test_outages_cannot_overlap(faults):
    await faults.inject("cancel-only", market="TST1")
    with fails(StatusCode.FAILED_PRECONDITION, "an outage there already"):
        await faults.inject("cancel-only")


async def test_two_writers_lose_nothing_and_a_late_reader_agrees(venue):
    def add(table):
        table.last_id += 1
        table.faults.append(Fault(table.last_id, sites=["nowhere"]))

    *writers, late = (Ledger(venue.context.bus, lambda: None) for _ in range(3))
    async with asyncio.TaskGroup() as tasks:
        running = [tasks.create_task(each.run()) for each in writers]
        await asyncio.gather(*(each.rewrite(add) for each in writers))
        running.append(tasks.create_task(late.run()))
        await late.catch_up()
        first, second = late.unspent()
        await late.rewrite(lambda table: table.faults.clear())
        for task in running:
            task.cancel()
    assert second.id == first.id + 1


async def test_the_command_line(venue):
    at = {"WATTLE_DATA": venue.settings.data}
    venue.keep(await venue.ouch())
    printed = await wattle("admin fault delay-replies 250 --user OUCHA1", **at)
    number = printed[1].split()[0]
    assert printed == [
        "Fault Kind Scope Ends",
        f"{number} delay-replies user OUCHA1, 250 ms",
        "It found 1 session.",
    ]
    line = "fault reorder-packets --feed b --partition 5 --probability 0.1 --seed 7 --for 3600"
    fault = (await document(line, **at))["fault"]
    assert (fault["kind"], fault["sites"]) == ("REORDER_PACKETS", ["udp-feed 5"])
    assert fault["summary"] == "partition 5, feed B, probability 0.1, seed 7"
    assert await wattle(f"admin fault clear {number}", **at) == [f"Cleared fault {number}."]
    assert (await document("fault", **at))["faults"] == [fault]
    assert await wattle("admin fault clear --all", **at) == ["Cleared 1 fault."]
    assert "choose from both, a, b" in await failure("admin fault drop-packets --feed c", **at)
