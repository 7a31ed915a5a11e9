"""Follows one gateway's requests to one partition, from their arrival to their receipts."""

import itertools
import logging
import re
import secrets
import time
from collections import OrderedDict, deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from opentelemetry.context import Context
from opentelemetry.trace import Span, SpanKind, StatusCode, Tracer, set_span_in_context

from wattle.runtime.telemetry.metrics import Metrics
from wattle.v1.commands import (
    Amend,
    Cancel,
    Command,
    Enter,
    Refuse,
    Stamp,
    TraceContext,
    Transaction,
)
from wattle.v1.events import Receipt, TracedCommand
from wattle.venue.clock import SECOND

MAX_TRACES_A_SECOND = 100
MAX_AWAITED = 20_000
"""Requests. Beyond it the oldest are given up, as they are after `PATIENCE`."""
PATIENCE = 30 * SECOND
TRACE_ID_BYTES = 16
REQUESTS = (Enter, Amend, Cancel, Refuse, Transaction)
NO_PARENT = Context()

log = logging.getLogger("wattle.requests")


class Awaited(NamedTuple):
    """A batch's requests."""

    arrivals: list[int]
    roots: dict[int, Span]
    """Of those that were sampled, by their place in the batch."""


class RequestProbe:
    def __init__(
        self, metrics: Metrics, tracer: Tracer | None, protocol: str, partition: int
    ) -> None:
        self._metrics = metrics
        self._tracer = tracer
        self._protocol = protocol
        self._partition = partition
        self._labels: dict[str, str | int] = {"protocol": protocol, "partition": partition}
        self._arrivals: deque[int] = deque()  # One for each command that the writer has waiting.
        self._ids = itertools.count(secrets.randbits(61))
        self._awaited: OrderedDict[int, Awaited] = OrderedDict()  # By stamp.
        self._awaited_count = 0
        self._second = 0
        self._traces = 0  # Begun in that second.

    def timing(self, enqueue: Callable[[Command], None]) -> Callable[[Command], None]:
        """The same, but noting when each command comes."""
        # A series that appears with its first request would hide that one from a rate.
        self._metrics.requests.setdefault((self._protocol, self._partition, "enter"), 0)

        def timed(command: Command) -> None:
            self._arrivals.append(time.time_ns())
            enqueue(command)

        return timed

    @contextmanager
    def appending(self, commands: list[Command]) -> Iterator[Stamp | None]:
        """Around the append of the oldest commands. Logins and leases alone need no stamp."""
        awaited = self._take(commands)
        if not awaited.arrivals:
            yield None
            return
        stamp = Stamp(next(self._ids), [_context(*each) for each in awaited.roots.items()])
        self._awaited[stamp.id] = awaited
        self._awaited_count += len(awaited.arrivals)
        while self._awaited_count > MAX_AWAITED:
            self._give_up_oldest()
        started = time.time_ns()
        yield stamp
        ended = time.time_ns()
        self._metrics.append_duration.record(_seconds(started, ended), self._labels)
        for root in awaited.roots.values():
            self._child(root, "append commands", SpanKind.PRODUCER, started, ended)

    @contextmanager
    def replying(self, receipts: list[Receipt]) -> Iterator[None]:
        """Around the handling of the events that these came with. Some are other gateways'."""
        started = time.time_ns()
        yield
        ended = time.time_ns()
        for receipt in receipts:
            if receipt.stamp in self._awaited:
                while next(iter(self._awaited)) != receipt.stamp:
                    self._give_up_oldest()  # It caused no event, as a resent order does not.
                self._settle(receipt, started, ended)

    def expire(self, patience: int = PATIENCE) -> None:
        oldest = time.time_ns() - patience
        while self._awaited and next(iter(self._awaited.values())).arrivals[0] <= oldest:
            self._give_up_oldest()

    def _take(self, commands: list[Command]) -> Awaited:
        awaited, counts = Awaited([], {}), self._metrics.requests
        for place, command in enumerate(commands):
            arrival = self._arrivals.popleft()
            if isinstance(command, REQUESTS):
                action = command.action if isinstance(command, Transaction) else command
                labels = (self._protocol, self._partition, _kind(type(action).__name__))
                counts[labels] = counts.get(labels, 0) + 1
                awaited.arrivals.append(arrival)
                if self._tracer and (root := self._sample(self._tracer, action, arrival)):
                    awaited.roots[place] = root
        return awaited

    def _sample(self, tracer: Tracer, action: object, arrival: int) -> Span | None:
        if arrival // SECOND != self._second:
            self._second, self._traces = arrival // SECOND, 0
        if self._traces >= MAX_TRACES_A_SECOND:
            return None
        name = f"{self._protocol} {_kind(type(action).__name__)}"
        root = tracer.start_span(name, NO_PARENT, SpanKind.SERVER, start_time=arrival)
        if not root.is_recording():
            return None
        self._traces += 1
        root.set_attributes({f"wattle.{key}": value for key, value in self._labels.items()})
        for field in ("token", "target", "book_id"):
            if value := getattr(action, field, None):
                root.set_attribute(f"wattle.{field}", value)
        return root

    def _settle(self, receipt: Receipt, started: int, ended: int) -> None:
        awaited, metrics = self._pop_oldest(), self._metrics
        metrics.match_duration.record(receipt.duration / SECOND, self._labels)
        for arrival in awaited.arrivals:
            metrics.request_duration.record(_seconds(arrival, ended), self._labels)
        for code in receipt.rejects:
            metrics.count_reject(self._protocol, "engine", code)
        for command in receipt.traced:
            root = awaited.roots[command.context.command]
            if command.events:
                self._child(root, "reply", SpanKind.CONSUMER, started, ended)
                self._describe(root, command)
                root.end(ended)
            else:
                self._abandon(root)

    def _describe(self, root: Span, command: TracedCommand) -> None:
        root.set_attributes({"wattle.user": command.user, "wattle.fills": command.fills})
        if command.order_id:
            # As text: an ID can be too large for a signed integer, or for a browser.
            root.set_attribute("wattle.order_id", str(command.order_id))
        if command.reject_code:
            root.set_attribute("wattle.reject_code", command.reject_code)
            _log(root, "a request of %s was rejected with %d", command.user, command.reject_code)

    def _give_up_oldest(self) -> None:
        for root in self._pop_oldest().roots.values():
            self._abandon(root)

    def _abandon(self, root: Span) -> None:
        root.set_status(StatusCode.ERROR, "no reply")
        root.end()
        _log(root, "a request to partition %d had no reply", self._partition)

    def _pop_oldest(self) -> Awaited:
        _, awaited = self._awaited.popitem(last=False)
        self._awaited_count -= len(awaited.arrivals)
        return awaited

    def _child(self, root: Span, name: str, kind: SpanKind, started: int, ended: int) -> None:
        if self._tracer:
            parent = set_span_in_context(root)
            self._tracer.start_span(name, parent, kind, start_time=started).end(ended)


@cache
def _kind(class_name: str) -> str:
    return re.sub(r"(?<=.)(?=[A-Z])", "_", class_name).lower()


def _seconds(started: int, ended: int) -> float:
    return max(0, ended - started) / SECOND  # Wall time can step back.


def _context(place: int, root: Span) -> TraceContext:
    ids = root.get_span_context()
    return TraceContext(place, ids.trace_id.to_bytes(TRACE_ID_BYTES), ids.span_id)


def _log(root: Span, message: str, *arguments: object) -> None:
    ids = root.get_span_context()
    extra = {"trace_id": f"{ids.trace_id:032x}", "span_id": f"{ids.span_id:016x}"}
    log.info(message, *arguments, extra=extra)
