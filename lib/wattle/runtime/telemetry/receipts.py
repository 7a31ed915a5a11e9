"""Matching's answer to a stamp. It needs no SDK: a gateway's telemetry works without matching's."""

import secrets
import time
from collections.abc import Callable

from wattle.v1.commands import Command, CommandBatch, Stamp, TraceContext
from wattle.v1.events import (
    Answered,
    Cancelled,
    Executed,
    Header,
    OrderEvent,
    OrderUpdate,
    Receipt,
    Rejected,
    TracedCommand,
)


class Clerk:
    """Watches an engine from outside, as it applies stamped commands."""

    def __init__(self, apply: Callable[[list[Command], int], None]) -> None:
        self.id = secrets.randbits(62)
        self._apply = apply

    def apply(
        self, batch: CommandBatch, stamp: Stamp, events: list[OrderEvent], count: int
    ) -> list[Receipt]:
        """`events` is the list that the engine adds to, and `count` events came before that."""
        began, before, done, traced = time.perf_counter_ns(), len(events), 0, []
        for context in stamp.traces:
            self._apply(batch.commands[done : context.command], batch.wall_time)
            started, first, done = time.time_ns(), len(events), context.command + 1
            self._apply(batch.commands[context.command : done], batch.wall_time)
            traced.append(_summary(context, started, time.time_ns(), events[first:]))
        self._apply(batch.commands[done:], batch.wall_time)
        if len(events) == before:
            return []  # A receipt would have no batch to travel in.
        duration = time.perf_counter_ns() - began
        rejects = _reject_codes(events[before:])
        return [Receipt(stamp.id, self.id, count + len(events), duration, rejects, traced)]


def fresh_receipts(header: Header, next_event: int) -> list[Receipt]:
    """Each replica writes a receipt. The one that counts came with the first copy of its event."""
    return [each for each in header.receipts if each.last_event >= next_event]


def _reject_codes(events: list[OrderEvent]) -> list[int]:
    return [each.code for each in events if isinstance(each, Rejected | Answered) and each.code]


def _summary(
    context: TraceContext, started: int, ended: int, events: list[OrderEvent]
) -> TracedCommand:
    summary = TracedCommand(context, started, ended, len(events))
    for event in events:
        if isinstance(event, Answered):
            summary.user, summary.order_id = event.user, event.order_id
            summary.reject_code = event.code
        elif isinstance(event, Rejected):
            summary.user, summary.reject_code = event.user, event.code
        elif isinstance(event, OrderUpdate | Cancelled) and not summary.user:
            summary.user, summary.order_id = event.requester or event.owner, event.order_id
    summary.fills = sum(
        isinstance(each, Executed) and each.order_id == summary.order_id and not each.leg
        for each in events
    )
    return summary
