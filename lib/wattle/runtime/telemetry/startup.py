"""Turns telemetry on, if anything asks for it."""

import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import TYPE_CHECKING

from wattle.runtime.health import Health, Page
from wattle.runtime.settings import Settings
from wattle.runtime.telemetry.options import read_options

if TYPE_CHECKING:
    from wattle.runtime.telemetry.observer import Observer


@asynccontextmanager
async def observing(
    settings: Settings, health: Health, services: list[str]
) -> AsyncIterator["Observer | None"]:
    options = read_options(os.environ)
    scraped = settings.health_port is not None
    if options.disabled or not (scraped or options.traces or options.metrics):
        health.pages["/metrics"] = _disabled
        yield None
        return

    from wattle.runtime.telemetry.observer import Observer
    from wattle.runtime.telemetry.providers import Providers

    name = f"wattle-{services[0]}" if len(services) == 1 else "wattle"
    providers = Providers(options, name, settings.name, scraped)
    observer = Observer(providers.meter, providers.tracer)
    health.pages["/metrics"] = providers.metrics_page
    try:
        yield observer
    finally:
        observer.finish()
        await providers.shut_down()


async def _disabled() -> Page:
    return Page(b"# There are no metrics, as OTEL_SDK_DISABLED is true.\n")
