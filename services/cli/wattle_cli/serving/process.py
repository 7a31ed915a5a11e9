"""The life of a process that runs services: its logs, its signals and its exit."""

import asyncio
import signal
from collections.abc import Sequence
from contextlib import AsyncExitStack
from importlib import import_module

import uvloop

from wattle.errors import WattleError
from wattle.runtime.host import first_cause, hosting
from wattle.runtime.service import Service
from wattle.runtime.settings import Settings
from wattle.runtime.sockets import allow_many_sockets
from wattle.runtime.telemetry.logs import log_to_stderr
from wattle_cli.loading import loading, starting
from wattle_cli.serving.tidying import tidy_daily
from wattle_cli.serving.welcome import announce

STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


def run_until_stopped(settings: Settings, names: Sequence[str]) -> None:
    log_to_stderr(settings.log_format)
    allow_many_sockets()
    with loading():
        services = {name: _load(name) for name in names}
    try:
        uvloop.run(_run(settings, services))
    except ExceptionGroup as group:
        if isinstance(cause := first_cause(group), WattleError):
            raise cause from None
        raise


def _load(name: str) -> Service:
    service: Service = import_module(f"wattle_{name.replace('-', '_')}.service").serve
    return service


async def _run(settings: Settings, services: dict[str, Service]) -> None:
    stop, ready = asyncio.Event(), asyncio.Event()
    serving = asyncio.create_task(_serve(settings, services, ready, stop))

    def on_signal() -> None:
        # Start-up can wait long for a broker or a replay. A second signal must not cut short the
        # winding down that the first began.
        if not ready.is_set() and not stop.is_set():
            serving.cancel()
        stop.set()

    for stop_signal in STOP_SIGNALS:
        asyncio.get_running_loop().add_signal_handler(stop_signal, on_signal)
    await asyncio.wait([serving])
    for stop_signal in STOP_SIGNALS:
        asyncio.get_running_loop().remove_signal_handler(stop_signal)
        signal.signal(stop_signal, signal.SIG_IGN)
    if not (serving.cancelled() and stop.is_set()):
        serving.result()


async def _serve(
    settings: Settings, services: dict[str, Service], ready: asyncio.Event, stop: asyncio.Event
) -> None:
    async with AsyncExitStack() as stack:
        with starting():
            host = await stack.enter_async_context(hosting(settings, list(services.values())))
            await host.start(tidy_daily)
        ready.set()
        announce(host.context, list(services))
        await host.unless_failed(stop.wait())
