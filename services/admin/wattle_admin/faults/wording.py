"""Describes a fault for the operator."""

from enum import IntEnum

from wattle.runtime.faults.site import CERTAIN
from wattle.v1 import fault_service_pb2 as api
from wattle.v1 import faults_pb2
from wattle.v1.faults import Fault
from wattle_admin.desk import Desk
from wattle_admin.rpcs.fields import timestamp_of


def name_of(choice: IntEnum) -> str:
    """As on the command line."""
    return choice.name.lower().replace("_", "-")


def describe(desk: Desk, fault: Fault) -> api.FaultInfo:
    market = desk.venue.catalogue.markets[fault.market].name if fault.market else ""
    return api.FaultInfo(
        id=fault.id,
        kind=faults_pb2.FaultKind.ValueType(fault.kind),
        user=fault.user,
        protocol=faults_pb2.FaultProtocol.ValueType(fault.protocol),
        partition=fault.partition or None,
        feed=faults_pb2.FaultFeed.ValueType(fault.feed),
        market=market,
        ends=timestamp_of(fault.ends) if fault.ends else None,
        count=fault.count or None,
        probability=fault.chance / CERTAIN or None,
        seed=fault.seed if fault.chance else None,
        delay_ms=fault.delay_ms or None,
        inbound=fault.inbound,
        sites=fault.sites,
        summary=_summary(fault, market),
    )


def _summary(fault: Fault, market: str) -> str:
    parts = [
        (fault.user, f"user {fault.user}"),
        (fault.protocol, name_of(fault.protocol)),
        (fault.partition, f"partition {fault.partition}"),
        (fault.feed, f"feed {fault.feed.name}"),
        (market, f"market {market}"),
        (fault.inbound, "inbound"),
        (fault.delay_ms, f"{fault.delay_ms:,} ms"),
        (fault.count, f"count {fault.count:,}"),
        (fault.chance, f"probability {fault.chance / CERTAIN:g}, seed {fault.seed}"),
    ]
    return ", ".join(words for given, words in parts if given) or "everywhere"
