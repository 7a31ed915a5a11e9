"""Runs services in this process, from opening the bus to a clean stop."""

import asyncio
import ipaddress
import itertools
import logging
from collections.abc import AsyncIterator, Callable, Coroutine, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from contextvars import Context as Scope
from typing import TYPE_CHECKING, Any

from wattle.bus.connect import EMBEDDED
from wattle.bus.interface import Bus, UnreachableError
from wattle.errors import WattleError
from wattle.runtime.creation import blueprint_for, bus_for, open_venue
from wattle.runtime.directory import Directory
from wattle.runtime.health import Health
from wattle.runtime.roll_call import answer_roll_calls
from wattle.runtime.service import Context, Service
from wattle.runtime.settings import Settings
from wattle.runtime.taps.publisher import publish_taps
from wattle.runtime.telemetry.hooks import scope_for, service_name
from wattle.runtime.telemetry.startup import observing
from wattle.v1.reference import Venue
from wattle.venue.futures.market import all_partitions, futures_partition

if TYPE_CHECKING:
    from wattle.runtime.telemetry.observer import Observer

BROKER_RETRY_SECONDS = 0.5
TRIES_PER_WARNING = 20

log = logging.getLogger(__name__)


class Host:
    """Starts services in order and stops them in reverse. The first failure ends them all."""

    def __init__(
        self, context: Context, stack: AsyncExitStack, observer: "Observer | None" = None
    ) -> None:
        self.context = context
        self._observer = observer
        self._stack = stack
        self._tasks: list[asyncio.Task[None]] = []

    async def start(self, service: Service) -> None:
        ready = asyncio.Event()
        self._spawn(service(self.context, ready.set), scope_for(service.__module__, self._observer))
        await self.unless_failed(ready.wait())

    async def unless_failed(self, work: Coroutine[Any, Any, object]) -> None:
        """Await some work, but raise the error of any service that fails meanwhile."""
        task = asyncio.create_task(work)
        try:
            done, _ = await asyncio.wait([task, *self._tasks], return_when=asyncio.FIRST_COMPLETED)
        finally:
            task.cancel()
        for finished in done:
            if error := finished.exception():
                raise first_cause(error)
        if task not in done:
            raise WattleError("a service stopped without being asked to")

    def _spawn(self, work: Coroutine[Any, Any, None], scope: Scope) -> None:
        task = asyncio.create_task(work, context=scope)
        self._tasks.append(task)
        self._stack.push_async_callback(_stop, task)


@asynccontextmanager
async def hosting(settings: Settings, services: Sequence[Service]) -> AsyncIterator[Host]:
    """Enters once every service accepts clients."""
    health = Health()
    async with AsyncExitStack() as stack:
        names = [service_name(service.__module__) for service in services]
        observer = await stack.enter_async_context(observing(settings, health, names))
        if settings.health_port is not None:
            await stack.enter_async_context(health.listening(settings.host, settings.health_port))
        blueprint = blueprint_for(settings)
        health.not_ready("waiting for the broker")
        bus = await _wait_for_bus(settings)
        stack.push_async_callback(bus.close)
        health.not_ready("catching up with the log")
        venue = await open_venue(bus, settings, blueprint)
        directory = Directory(bus, venue.id)
        context = Context(settings, bus, venue, directory, *_partitions(settings, venue))
        host = Host(context, stack, observer)
        if observer:
            await host.start(observer.survey)
        if settings.bus != EMBEDDED:  # There, the folder's lock shows who is running.
            await host.start(answer_roll_calls)
        for service in (_follow_directory, _follow_faults, *services):
            await host.start(service)
        if host.context.taps.protocols:
            await host.start(publish_taps)
        health.serving(bus)
        stack.callback(health.not_ready, "draining")
        yield host


async def _wait_for_bus(settings: Settings) -> Bus:
    tries = itertools.count()
    while True:
        try:
            return await bus_for(settings)
        except UnreachableError as error:
            if not settings.await_broker:
                raise
            if next(tries) % TRIES_PER_WARNING == 0:
                log.warning("waiting for the broker: %s", error)
        await asyncio.sleep(BROKER_RETRY_SECONDS)


def first_cause(error: BaseException) -> BaseException:
    while isinstance(error, BaseExceptionGroup):
        error = error.exceptions[0]
    return error


async def _stop(task: asyncio.Task[None]) -> None:
    task.cancel()
    try:
        with suppress(asyncio.CancelledError):
            await task
    except BaseExceptionGroup as group:
        raise first_cause(group) from None


async def _follow_directory(context: Context, ready: Callable[[], None]) -> None:
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(context.directory.run())
        await context.directory.catch_up()
        _check_exposure(context)
        ready()


async def _follow_faults(context: Context, ready: Callable[[], None]) -> None:
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(context.faults.run())
        await context.faults.ledger.catch_up()
        ready()


def _check_exposure(context: Context) -> None:
    settings = context.settings
    if settings.allow_demo_passwords or is_loopback(settings.host):
        return
    users = context.directory.users
    exposed = sorted(name for name, user in users.items() if user.demo_password and not user.locked)
    if exposed:
        raise WattleError(
            f"{exposed[0]} has the published demo password, and {settings.host} is not a loopback "
            "address: change the passwords, or pass --allow-demo-passwords"
        )


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _partitions(settings: Settings, venue: Venue) -> tuple[list[int], int]:
    """Those to serve: ASX Trade's, and ASX 24's or 0."""
    numbers, futures = all_partitions(venue), futures_partition(venue)
    if settings.partition not in (None, *numbers):
        raise WattleError(f"the venue has partitions 1 to {len(numbers)}, not {settings.partition}")
    served = numbers if settings.partition is None else [settings.partition]
    return [each for each in served if each != futures], futures if futures in served else 0
