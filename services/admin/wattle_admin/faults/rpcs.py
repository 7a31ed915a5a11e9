"""Injecting, listing and clearing faults."""

import asyncio
import logging
from itertools import groupby

from wattle.errors import WattleError
from wattle.runtime.faults.ledger import has_expired
from wattle.v1 import fault_service_pb2 as api
from wattle.v1.faults import Fault, FaultTable
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound, Refused, Unavailable
from wattle_admin.faults import outage
from wattle_admin.faults.reading import read_fault
from wattle_admin.faults.wording import describe

MAX_FAULTS = 100
RECEIPT_SECONDS = 5.0
SWEEP_INTERVAL = 0.25
"""Seconds between looks for an outage whose time is up."""

log = logging.getLogger(__name__)


async def inject_fault(desk: Desk, request: api.InjectFaultRequest) -> api.InjectFaultResponse:
    fault = read_fault(desk, request)

    def add(table: FaultTable) -> None:
        # An outage stays until its states have been cleared.
        table.faults = [f for f in table.faults if outage.is_outage(f) or not has_expired(f)]
        if len(table.faults) >= MAX_FAULTS:
            raise Refused(f"{MAX_FAULTS} faults stand already: clear some")
        if outage.is_outage(fault):
            fault.business_date = outage.open_day(desk)
            outage.check_outage(desk, fault, table.faults)
        fault.id = table.last_id = table.last_id + 1
        table.faults.append(fault)

    async with desk.faults_turn:
        await _sweep(desk)
        version = (await desk.faults.ledger.rewrite(add)).version
        if outage.is_outage(fault):
            await outage.begin(desk, fault)
    await _confirm(desk, version, fault.sites, f"fault {fault.id} stands until it is cleared")
    sessions = desk.faults.ledger.sessions[version]
    return api.InjectFaultResponse(fault=describe(desk, fault), sessions=sessions)


async def list_faults(desk: Desk, request: api.ListFaultsRequest) -> api.ListFaultsResponse:
    return api.ListFaultsResponse(faults=[describe(desk, each) for each in _standing(desk)])


async def clear_faults(desk: Desk, request: api.ClearFaultsRequest) -> api.ClearFaultsResponse:
    if request.all == bool(request.id):
        raise Invalid("give either a fault's ID or all")
    async with desk.faults_turn:
        await _sweep(desk)
        faults = [each for each in _standing(desk) if request.all or each.id == request.id]
        if not faults:
            if request.all:
                return api.ClearFaultsResponse()
            raise NotFound(f"there is no fault {request.id}: it may have ended by itself")
        # Outages last, so that a partition which was paused is waited for as they end.
        for _, group in groupby(sorted(faults, key=outage.is_outage), outage.is_outage):
            version = await _remove(desk, list(group))
    sites = sorted({site for each in faults for site in each.sites})
    await _confirm(desk, version, sites, "the clearing is logged")
    return api.ClearFaultsResponse(cleared=[describe(desk, each) for each in faults])


async def end_outages(desk: Desk) -> None:
    """Runs for ever. Any other fault's sites end it by themselves when its time is up."""
    while True:
        await asyncio.sleep(SWEEP_INTERVAL)
        try:
            async with desk.faults_turn:
                await _sweep(desk)
        except WattleError as error:
            log.warning("could not end an outage yet: %s", error)


def _standing(desk: Desk) -> list[Fault]:
    """An outage whose time is up stands until its states have been cleared."""
    today = outage.open_day(desk)
    return [
        each
        for each in desk.faults.ledger.unspent()
        if (each.business_date == today if outage.is_outage(each) else not has_expired(each))
    ]


async def _sweep(desk: Desk) -> None:
    outages = filter(outage.is_outage, desk.faults.ledger.table.faults)
    if over := [each for each in outages if outage.is_over(desk, each)]:
        await _remove(desk, over)


async def _remove(desk: Desk, faults: list[Fault]) -> int:
    """The states go first, so that no crash leaves a market closed with no fault to clear."""
    for fault in filter(outage.is_outage, faults):
        await outage.end(desk, fault)
    gone = {each.id for each in faults}

    def remove(table: FaultTable) -> None:
        table.faults = [each for each in table.faults if each.id not in gone]

    return (await desk.faults.ledger.rewrite(remove)).version


async def _confirm(desk: Desk, version: int, sites: list[str], otherwise: str) -> None:
    ledger = desk.faults.ledger
    try:
        async with asyncio.timeout(RECEIPT_SECONDS):
            await ledger.confirmation(version, sites)
    except TimeoutError:
        if silent := ledger.unconfirmed(version, sites):
            raise Unavailable(
                f"{', '.join(silent)} did not answer within {RECEIPT_SECONDS:g} s: {otherwise}"
            ) from None
