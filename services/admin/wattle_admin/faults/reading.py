"""Reads a request for a fault: what each kind takes, and the sites at which it acts."""

import time
from typing import NamedTuple

from wattle.runtime.faults.site import CERTAIN, engine_site, site_name
from wattle.v1 import fault_service_pb2 as api
from wattle.v1.faults import Fault, FaultFeed, FaultKind, FaultProtocol
from wattle.v1.reference import Protocol
from wattle.venue.clock import SECOND
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid
from wattle_admin.faults.wording import name_of
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import check_partition, find_asx_trade_market, find_user, read_choice

MAX_SECONDS = 86_400
MAX_COUNT = 1_000_000
MAX_DELAY_MS = 60_000

_, OUCH, OI, FIX, SNAPSHOT, TCP_FEED, UDP_FEED = FaultProtocol
SESSIONS = (OUCH, OI, FIX, SNAPSHOT, TCP_FEED)

LOGINS = {
    Protocol.OUCH: (Exchange.ASX_TRADE, (OUCH, SNAPSHOT, TCP_FEED)),
    Protocol.OI: (Exchange.ASX_TRADE, (OI,)),
    Protocol.FIX: (Exchange.ASX_24, (FIX, SNAPSHOT, TCP_FEED)),
}
"""Where each kind of user can log in."""


class Rules(NamedTuple):
    protocols: tuple[FaultProtocol, ...]
    fields: set[str]
    """Besides those that every kind takes."""


_PACKETS = Rules((UDP_FEED,), {"partition", "feed", "count", "probability", "seed"})
RULES = {
    FaultKind.DROP_SESSION: Rules(SESSIONS, {"user", "partition"}),
    FaultKind.SILENCE_HEARTBEATS: Rules((*SESSIONS, UDP_FEED), {"user", "partition", "feed"}),
    FaultKind.DELAY_REPLIES: Rules(SESSIONS, {"user", "partition", "delay_ms"}),
    FaultKind.DROP_PACKETS: _PACKETS,
    FaultKind.REPEAT_PACKETS: _PACKETS,
    FaultKind.REORDER_PACKETS: _PACKETS,
    FaultKind.FIX_GAP: Rules((FIX,), {"user", "count", "inbound"}),
    FaultKind.OI_OVERFLOW: Rules((OI,), {"user", "count"}),
    FaultKind.PAUSE_PARTITION: Rules((), {"partition"}),
    FaultKind.CANCEL_ONLY: Rules((OI,), {"market"}),
}


def read_fault(desk: Desk, request: api.InjectFaultRequest) -> Fault:
    """It has no ID yet."""
    kind = read_choice(FaultKind, request.kind)
    if kind is FaultKind.NONE:
        raise Invalid("give a kind of fault")
    takes = RULES[kind].fields | {"kind", "seconds"}
    if RULES[kind].protocols and kind is not FaultKind.CANCEL_ONLY:
        takes.add("protocol")
    for field, _ in request.ListFields():
        if field.name not in takes:
            raise Invalid(f"{name_of(kind)} takes no {field.name}")
    fault = Fault(kind=kind, seed=request.seed, inbound=request.inbound)
    _read_scope(desk, request, fault)
    _read_amounts(request, fault)
    fault.sites = _sites(desk, fault)
    if not fault.sites:
        raise Invalid(f"{name_of(kind)} has nothing to act on in that scope")
    return fault


def _read_scope(desk: Desk, request: api.InjectFaultRequest, fault: Fault) -> None:
    fault.protocol = read_choice(FaultProtocol, request.protocol)
    fault.feed = read_choice(FaultFeed, request.feed)
    if request.user:
        fault.user = find_user(desk, request.user).profile.name
    if request.market:
        fault.market = find_asx_trade_market(desk, request.market, "CANCEL_ONLY outage").code
    if request.HasField("partition"):
        check_partition(desk, request.partition)
        fault.partition = request.partition
    elif fault.kind is FaultKind.PAUSE_PARTITION:
        raise Invalid("give the partition to pause")


def _read_amounts(request: api.InjectFaultRequest, fault: Fault) -> None:
    if request.HasField("seconds"):
        if not 0 < request.seconds <= MAX_SECONDS:
            raise Invalid(f"a fault lasts for more than no time, and at most {MAX_SECONDS:,} s")
        fault.ends = time.time_ns() + round(request.seconds * SECOND)
    if request.HasField("count"):
        if not 0 < request.count <= MAX_COUNT:
            raise Invalid(f"a count is from 1 to {MAX_COUNT:,}")
        fault.count = request.count
    elif fault.kind in (FaultKind.FIX_GAP, FaultKind.OI_OVERFLOW) and not fault.ends:
        fault.count = 1
    if request.HasField("probability"):
        if not 1 / CERTAIN <= request.probability <= 1:
            raise Invalid(f"a probability is from {1 / CERTAIN:f} to 1")
        fault.chance = round(request.probability * CERTAIN)
    elif request.seed:
        raise Invalid("a seed needs a probability")
    if fault.kind is FaultKind.DELAY_REPLIES and not 0 < request.delay_ms <= MAX_DELAY_MS:
        raise Invalid(f"give a delay of 1 to {MAX_DELAY_MS:,} ms")
    fault.delay_ms = request.delay_ms


def _sites(desk: Desk, fault: Fault) -> list[str]:
    if fault.kind is FaultKind.PAUSE_PARTITION:
        return [engine_site(fault.partition)]
    exchanges, protocols = Exchange.BOTH, set(RULES[fault.kind].protocols)
    if fault.user:
        exchanges, usable = LOGINS[desk.directory.users[fault.user].profile.protocol]
        protocols &= set(usable)
    if fault.protocol is not FaultProtocol.ANY:
        protocols &= {fault.protocol}
    if fault.feed is not FaultFeed.BOTH:
        protocols &= {UDP_FEED}
    # An OI session spans the partitions, so it lies in the scope of none.
    sites = [site_name(OI)] if OI in protocols and not fault.partition else []
    for number, partition in desk.venue.partitions.items():
        if fault.partition in (0, number) and partition.exchange in exchanges:
            entry = OUCH if partition.exchange is Exchange.ASX_TRADE else FIX
            served = (entry, SNAPSHOT, TCP_FEED, UDP_FEED)
            sites += [site_name(each, number) for each in served if each in protocols]
    return sites
