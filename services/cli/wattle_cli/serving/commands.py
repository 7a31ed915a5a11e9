"""`wattle up` and `wattle run`."""

import signal
import sys
from dataclasses import replace
from typing import Annotated

import typer

from wattle.bus.store import erase
from wattle.errors import WattleError
from wattle.runtime.settings import Settings
from wattle_cli.loading import loading
from wattle_cli.serving.tether import stop_when_input_ends
from wattle_cli.settings import with_settings

SERVICES = (
    "marketdata",
    "matching",
    "tradehandler",
    "bsp-proxy",
    "gateway-ouch",
    "gateway-oi",
    "gateway-fix",
    "admin",
    "simulator",
    "console",
)
"""Named as their folders, in the order that they start."""

app = typer.Typer()


@app.command()
@with_settings
def up(
    settings: Settings,
    fresh: Annotated[
        bool, typer.Option("--fresh", help="First erase the embedded venue in the data folder.")
    ] = False,
    tethered: Annotated[
        bool, typer.Option("--tethered", help="Stop when standard input closes.")
    ] = False,
) -> None:
    """Run a whole venue in this process."""
    if tethered:
        stop_when_input_ends()
    if fresh:
        if settings.bus != "embedded":
            raise WattleError(
                "--fresh is for the embedded bus: use `wattle reset` or choose a new --name"
            )
        with loading():
            from wattle_tradehandler.database import erase_caches

        erase(settings.data)
        erase_caches(settings.data, settings.name)
    _serve(settings, SERVICES)


@app.command()
@with_settings
def run(
    settings: Settings,
    service: Annotated[str, typer.Argument(metavar="SERVICE", help=", ".join(SERVICES))],
    partition: Annotated[
        int | None,
        typer.Option(envvar="WATTLE_PARTITION", metavar="N", help="Serve only this partition."),
    ] = None,
) -> None:
    """Run one service, on Kafka."""
    if service not in SERVICES:
        raise WattleError(f"there is no service {service!r}: choose from {', '.join(SERVICES)}")
    if settings.bus == "embedded":
        raise WattleError(
            "the embedded bus serves one process: pass --bus kafka://HOST:PORT, or use `wattle up`"
        )
    _serve(replace(settings, partition=partition, await_broker=True), (service,))


def _serve(settings: Settings, services: tuple[str, ...]) -> None:
    # Importing takes a while, and until the event loop takes over there is nothing to wind down.
    for stop_signal in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop_signal, lambda *_: sys.exit(0))
    with loading():
        from wattle_cli.serving.process import run_until_stopped

    run_until_stopped(settings, services)
