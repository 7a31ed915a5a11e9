"""`wattle venue`."""

import shlex
import sys
from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, Typer

from wattle.errors import WattleError
from wattle.printable import printable
from wattle.runtime.settings import Settings
from wattle_cli.loading import loading
from wattle_cli.output import counted

if TYPE_CHECKING:
    from wattle.venue.loading import Blueprint


class DecimalMark(StrEnum):
    POINT = "."
    COMMA = ","


app = Typer(help="Write, check or import a venue file.", no_args_is_help=True)


@app.command()
def init(
    file: Annotated[Path, Argument(metavar="[FILE]", help="Or - to print it.")] = Path(
        "venue.toml"
    ),
    force: Annotated[bool, Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Write a small, commented venue file to start from."""
    with loading():
        from wattle.venue.loading import STARTER

    if str(file) == "-":
        sys.stdout.buffer.write(STARTER.read_bytes())
        return
    try:
        with file.open("wb" if force else "xb") as stream:
            stream.write(STARTER.read_bytes())
    except FileExistsError:
        raise WattleError(f"{file} already exists: name another file, or pass --force") from None
    except OSError as error:
        raise WattleError(f"cannot write {file}: {error.strerror}") from None
    print(printable(f"Wrote {file}. To start it: wattle up --venue {shlex.quote(str(file))}"))
    print("If a venue has run in this folder before, add --fresh, which erases it.")


@app.command()
def check(
    file: Annotated[Path, Argument(metavar="FILE", show_default=False)],
    clock: Annotated[
        str | None, Option(metavar="TIME", help="The start, as for `wattle up`.")
    ] = None,
) -> None:
    """Read a venue file as `wattle up` would, and say what it lists or what is wrong."""
    with loading():
        from wattle.runtime.creation import blueprint_for

        blueprint = blueprint_for(Settings(venue=file, clock=clock))
    print(printable(f"{file} is valid."))
    _describe(blueprint)


@app.command("import")
def import_(
    file: Annotated[Path, Argument(metavar="FILE.csv", show_default=False)],
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="Such as cp1250, if the file has no mark.")
    ] = None,
    decimal: Annotated[
        DecimalMark | None, Option(help="The decimal mark, if the closes do not show it.")
    ] = None,
    default_close: Annotated[
        str, Option(metavar="PRICE", help="For each company that has no close.", show_default=False)
    ] = "0",
) -> None:
    """Print a venue file that lists the shares in ASX's listed-companies file.

    It needs the columns Company name, ASX code and GICS industry group, and may have Close.
    """
    with loading():
        from wattle.venue.companies.writing import import_companies
        from wattle.venue.prices import parse_price

    mark, close = decimal.value if decimal else None, parse_price(default_close)
    imported = import_companies(file, encoding=encoding, decimal=mark, default_close=close)
    sys.stdout.buffer.write(imported.venue_file.encode())  # UTF-8, whatever the locale.
    sys.stdout.flush()
    outcome = f"Listed {counted(imported.shares, 'share')}"
    if imported.without_close:
        outcome += f", {imported.without_close:,} with no close: --default-close PRICE sets one"
    for line in (*imported.remarks, f"{outcome}."):
        print(printable(line), file=sys.stderr)


def _describe(blueprint: "Blueprint") -> None:
    from wattle.venue.catalogue import partition_of
    from wattle.venue.shares import EQUITY_GROUP

    venue = blueprint.venue
    shares = sum(each.group == EQUITY_GROUP for each in venue.series)
    print(f"ASX Trade: {counted(shares, 'share')} and {len(venue.series) - shares:,} other series")
    listed = Counter(partition_of(venue, each.commodity) for each in venue.series)
    for partition in venue.partitions:
        print(f"  Partition {partition.number}: {listed[partition.number]:,} series")
    if venue.futures is not None:
        print(f"ASX 24: {counted(len(venue.futures.contracts), 'contract')}")
    protocols = Counter(user.profile.protocol.name for user in blueprint.users)
    users = ", ".join(f"{number:,} {name}" for name, number in protocols.items())
    print(f"Users: {users or 'none, so nobody can log in until `wattle admin users add`'}")
