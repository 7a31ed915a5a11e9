"""The entry point: gathers the commands, and turns a failure into one line."""

import os
import sys
from typing import Annotated

import typer

from wattle.errors import WattleError
from wattle.printable import printable
from wattle_cli import decode, fix_sdk, oi_sdk, scenario, storage, venue
from wattle_cli.admin import commands as admin
from wattle_cli.serving import commands as serving
from wattle_cli.trading import commands as trading

app = typer.Typer(
    help="A staging exchange that behaves like ASX Trade and ASX 24 on the wire.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.add_typer(serving.app)
app.add_typer(storage.app)
app.add_typer(trading.app)
app.add_typer(oi_sdk.app)
app.add_typer(fix_sdk.app)
app.add_typer(decode.app)
app.add_typer(venue.app, name="venue")
app.add_typer(scenario.app, name="scenario")
app.add_typer(admin.app, name="admin")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version
        from importlib.util import find_spec

        engine = find_spec("wattle_matching.engine.engine")  # Loading it takes far longer.
        pure = engine is None or str(engine.origin).endswith(".py")
        print(f"wattle {version('wattle-exchange')} ({'pure Python' if pure else 'compiled'})")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            callback=_print_version,
            is_eager=True,
            help="Show the version, and whether the engine is compiled.",
        ),
    ] = False,
) -> None:
    pass


def main() -> None:
    # grpc's core writes its own account of each failure straight to stderr.
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")
    try:
        app(prog_name="wattle")
    except WattleError as error:
        sys.exit(f"wattle: {printable(str(error))}")
    except UnicodeEncodeError as error:
        # Bytes that are not UTF-8 reach Python as text that nothing can encode again.
        sys.exit(f"wattle: {error.object!a} is not valid text")
