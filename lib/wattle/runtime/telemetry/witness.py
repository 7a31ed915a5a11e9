"""Matching's spans.

Replicas and replays match the same command again, but clients get only the events that reach the
log first. So a service makes a span only once it knows that its own copy was that one.
"""

from opentelemetry.trace import (
    NonRecordingSpan,
    SpanContext,
    SpanKind,
    TraceFlags,
    Tracer,
    set_span_in_context,
)

from wattle.runtime.telemetry.receipts import fresh_receipts
from wattle.v1.events import Header

SAMPLED = TraceFlags(TraceFlags.SAMPLED)


def trace_matches(tracer: Tracer, matcher: int, header: Header, first_new: int) -> None:
    """For a batch of the orders log, whichever replica wrote it."""
    own = (each for each in fresh_receipts(header, first_new) if each.matcher == matcher)
    for command in (command for receipt in own for command in receipt.traced):
        trace_id, span_id = int.from_bytes(command.context.trace_id), command.context.span_id
        root = set_span_in_context(NonRecordingSpan(SpanContext(trace_id, span_id, True, SAMPLED)))
        attributes = {"wattle.partition": header.partition, "wattle.events": command.events}
        span = tracer.start_span(
            "match", root, SpanKind.CONSUMER, attributes, start_time=command.started
        )
        span.end(command.ended)
