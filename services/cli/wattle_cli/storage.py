"""`wattle verify`, `backup`, `restore` and `reset`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wattle.errors import WattleError
from wattle.runtime.settings import Settings
from wattle_cli.output import counted, print_table
from wattle_cli.settings import with_bus_settings

if TYPE_CHECKING:
    from wattle.storage.cut import Cut
    from wattle_matching.verification import Verdict

File = Annotated[Path, typer.Argument(metavar="FILE")]

app = typer.Typer()


@app.command()
@with_bus_settings
def verify(settings: Settings) -> None:
    """Replay a venue's commands, and compare every event. It may be running."""
    import asyncio

    from wattle.storage.cut import with_cut
    from wattle.venue.calendar import date_of
    from wattle.venue.futures.market import all_partitions
    from wattle_matching.verification import verify_partition

    async def verify_all(cut: "Cut") -> list["Verdict"]:
        return [await verify_partition(cut, each) for each in all_partitions(cut.venue)]

    verdicts = asyncio.run(with_cut(settings, verify_all))
    rows = [
        [number, f"a snapshot of {date_of(day)}" if day else "the start", *map("{:,}".format, rest)]
        for number, day, *rest in verdicts
    ]
    print_table(["Partition", "Replayed from", "Commands", "Events", "Not yet written"], rows)
    print(f"The log agrees with its replay: {counted(sum(v.events for v in verdicts), 'event')}.")


@app.command()
@with_bus_settings
def backup(
    settings: Settings,
    file: File,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Copy a venue into a file. It may be running."""
    import asyncio

    from wattle.storage.backup import back_up

    manifest = asyncio.run(back_up(settings, file, replace=force))
    print(f"Wrote {counted(manifest.records, 'record')} to {file}.")


@app.command()
@with_bus_settings
def restore(settings: Settings, file: File) -> None:
    """Put a backup onto either bus, where there is no venue yet."""
    import asyncio

    from wattle.storage import restore
    from wattle.storage.cut import place_of

    manifest = asyncio.run(restore.restore(settings, file))
    print(
        f"Restored the venue {place_of(settings)}, as it was at "
        f"{manifest.taken:%Y-%m-%d %H:%M:%S} UTC: {counted(manifest.records, 'record')}."
    )


@app.command()
@with_bus_settings
def reset(
    settings: Settings,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask first.")] = False,
) -> None:
    """Erase a venue that has been stopped."""
    import asyncio

    from wattle.storage import reset
    from wattle.storage.cut import place_of
    from wattle_tradehandler.database import erase_caches

    place = place_of(settings)
    if not asyncio.run(reset.holds_anything(settings)):
        print(f"There is no venue {place}.")
        return
    if not yes and not sys.stdin.isatty():
        raise WattleError(f"pass --yes to erase the venue {place}, since there is nobody to ask")
    if not yes:
        typer.confirm(f"Erase the venue {place}, with its users, orders and trades?", abort=True)
    asyncio.run(reset.reset(settings))
    erase_caches(settings.data, settings.name)
    print(f"Erased the venue {place}.")
