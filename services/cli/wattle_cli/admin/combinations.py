"""`wattle admin combinations`."""

import re
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.operate import MAX_UINT32, Document, Symbol, operate
from wattle_cli.output import print_records

if TYPE_CHECKING:
    from wattle.v1.orders import Side

COLUMNS = {
    "Symbol": "symbol",
    "Book": "book_id",
    "Partition": "partition",
    "State": "state",
    "Last": "last",
    "Legs": "legs",
}

_LEG = re.compile(r"(buy|sell) +(?:([0-9]{1,9}) +)?(\S+)", re.IGNORECASE | re.ASCII)

app = Typer(help="Show, create or remove combinations.")


@app.callback(invoke_without_command=True)
def _list(
    context: Context,
    leg: Annotated[str | None, Option(metavar="SYMBOL", help="Only those with this leg.")] = None,
    partition: Annotated[int | None, Option(min=0, max=MAX_UINT32, metavar="N")] = None,
) -> None:
    def show(found: Document) -> None:
        rows = [
            each | each["statistics"] | {"legs": legs_text(each)} for each in found["combinations"]
        ]
        print_records(COLUMNS, rows, "No combination matches.")

    if context.invoked_subcommand is None:
        operate(
            context,
            lambda admin: admin.combinations(leg=leg, partition=partition),
            show,
            key="combinations",
        )


@app.command()
def create(
    context: Context,
    legs: Annotated[
        list[str], Argument(metavar="LEG...", help='What buying it does, as in "sell 2 SYMBOL".')
    ],
    fixed_price: Annotated[
        str, Option(metavar="PRICE", help="On ASX 24: fix the first leg's price.")
    ] = "",
) -> None:
    """Create a standard combination of 2 to 4 legs, or on ASX 24 a user-defined one of 2 to 6."""
    wanted = [_read_leg(text) for text in legs]
    operate(
        context,
        lambda admin: admin.create_combination(wanted, fixed_price=fixed_price),
        lambda new: print(f"Created {new['symbol']}, book {new['book_id']}: {legs_text(new)}."),
    )


@app.command()
def remove(context: Context, symbol: Symbol) -> None:
    """Remove a standard, tailor-made or user-defined combination, and delete its orders."""
    operate(
        context,
        lambda admin: admin.remove_combination(symbol),
        lambda _: print(f"Removed {symbol.upper()}."),
    )


def legs_text(combination: Document) -> str:
    legs = [
        f"{leg['side'].lower()} {leg['ratio'] * leg['multiplier']} {leg['symbol']}"
        for leg in combination["legs"]
    ]
    if combination["fixed_price"]:
        legs[0] += f" at {combination['fixed_price']}"
    return ", ".join(legs)


def _read_leg(text: str) -> tuple["Side", int, str]:
    from wattle.v1.orders import Side

    found = _LEG.fullmatch(text.strip())
    if found is None:
        raise WattleError(f'{text!r} is not a leg: write it in quotes, like "sell 2 SYMBOL"')
    return Side[found[1].upper()], int(found[2] or 1), found[3]
