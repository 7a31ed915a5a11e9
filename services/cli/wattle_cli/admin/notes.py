"""`wattle admin notes`."""

from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.operate import BySymbol, Date, Document, Symbol, operate
from wattle_cli.output import print_records

COLUMNS = {
    "Symbol": "symbol",
    "Code": "code",
    "Starts": "starts",
    "Ends": "ends",
    "Showing": "showing",
    "Purges": "purges",
    "ASX code": "asx_code",
    "Description": "description",
}

Code = Annotated[str, Argument(metavar="CODE", help="Such as XD or NS.")]

app = Typer(help="Show, add or remove corporate actions and status notes.")


@app.callback(invoke_without_command=True)
def _list(context: Context, symbol: BySymbol = None) -> None:
    if context.invoked_subcommand is None:
        operate(context, lambda admin: admin.notes(symbol), print_notes, key="notes")


@app.command()
def add(
    context: Context,
    symbol: Symbol,
    code: Code,
    starts: Date = "",
    ends: Date = "",
    purge: Annotated[
        bool | None, Option(help="Inactivate long orders as its first day opens.")
    ] = None,
) -> None:
    """Add a note, by default from today until it is removed.

    A basis of quotation that starts on a later day purges, unless told not to.
    """
    operate(
        context,
        lambda admin: admin.add_note(symbol, code, starts=starts, ends=ends, purge=purge),
        print_notes,
        key="notes",
    )


@app.command()
def remove(context: Context, symbol: Symbol, code: Code) -> None:
    """Remove a note, whether it shows yet or not."""
    operate(context, lambda admin: admin.remove_note(symbol, code), print_notes, key="notes")


def print_notes(found: Document) -> None:
    print_records(COLUMNS, found["notes"], "There are no notes.")
