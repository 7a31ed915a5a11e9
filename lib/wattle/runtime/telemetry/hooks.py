"""All that a service needs to know of telemetry."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import Context, ContextVar, copy_context
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from wattle.runtime.telemetry.observer import Observer
    from wattle.runtime.telemetry.requests import RequestProbe
    from wattle.v1.events import Header
    from wattle.v1.snapshots import StreamState

SERVICE: ContextVar[str] = ContextVar("service", default="")
"""Such as gateway-ouch, in every task that the service starts."""
OBSERVER: "ContextVar[Observer | None]" = ContextVar("observer", default=None)


def scope_for(module: str, observer: "Observer | None") -> Context:
    """In which to run the service that a module defines."""
    scope = copy_context()
    scope.run(OBSERVER.set, observer)
    scope.run(SERVICE.set, service_name(module))
    return scope


def service_name(module: str) -> str:
    """Empty for the host's own."""
    return module.partition(".")[0].partition("_")[2].replace("_", "-")


def request_probe(partition: int) -> "RequestProbe | None":
    """The same one for a service's writer of commands and its reader of their events."""
    observer = OBSERVER.get()
    return observer.request_probe(_protocol(), partition) if observer else None


def witness_for(matcher: int) -> "Callable[[Header, int], None] | None":
    observer = OBSERVER.get()
    return observer.witness_for(matcher) if observer else None


def watch_events(stream: str, partition: int, state: "StreamState") -> None:
    if observer := OBSERVER.get():
        observer.metrics.events.add(lambda: state.count, stream=stream, partition=partition)


def count_reject(code: int | str) -> None:
    """For one that a gateway makes itself. The engine's are counted from receipts."""
    if observer := OBSERVER.get():
        observer.metrics.count_reject(_protocol(), "gateway", code)


def watch_sessions(protocol: str, count: Callable[[], int], partition: int) -> None:
    if observer := OBSERVER.get():
        observer.metrics.sessions.add(count, protocol=protocol, partition=partition)


@contextmanager
def watching_connections(purpose: str, count: Callable[[], int]) -> Iterator[None]:
    observer = OBSERVER.get()
    if observer:
        protocol = purpose.lower().removeprefix("the ").replace(" ", "-")
        observer.metrics.connections.add(count, protocol=protocol)
    try:
        yield
    finally:
        if observer:
            observer.metrics.connections.remove(count)


def _protocol() -> str:
    return SERVICE.get().removeprefix("gateway-")
