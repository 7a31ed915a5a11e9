"""`wattle admin state`, `halt` and `resume`."""

from enum import StrEnum
from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.operate import MAX_UINT32, Document, Symbol, operate
from wattle_cli.output import counted

CLEAR = "clear"


class LevelName(StrEnum):
    SERIES = "series"
    UNDERLYING = "underlying"
    LINKED_UNDERLYING = "linked-underlying"
    MARKET = "market"
    TYPE = "type"
    CLASS = "class"


app = Typer()


@app.command()
def state(
    context: Context,
    target: Annotated[
        str,
        Argument(metavar="SYMBOL", help="A symbol, an ASX 24 contract, or a node at the level."),
    ],
    name: Annotated[str, Argument(metavar="STATE", help="Such as PRE_OPEN or SUSPEND, or clear.")],
    level: Annotated[
        LevelName, Option(help="The last three take trading session states.")
    ] = LevelName.SERIES,
    until: Annotated[str | None, Option(metavar="TIME", help="When it clears itself.")] = None,
    seconds: Annotated[
        int | None,
        Option("--for", min=1, max=MAX_UINT32, metavar="SECONDS", help="On the venue clock."),
    ] = None,
    purge: Annotated[bool, Option("--purge", help="Inactivate the orders too.")] = False,
) -> None:
    """Set or clear a session state."""
    from wattle.v1.commands import Level
    from wattle.venue.calendar import parse_time
    from wattle.venue.states import parse_state

    node = Level[level.name]
    if name.lower() == CLEAR:
        if until is not None or seconds is not None or purge:
            raise WattleError("--until, --for and --purge go with a state, and not with clear")
        operate(context, lambda admin: admin.clear_state(target, level=node), _show)
        return
    new, end = parse_state(name), None if until is None else parse_time(until)
    operate(
        context,
        lambda admin: admin.set_state(
            target, new, level=node, until=end, seconds=seconds, purge=purge
        ),
        _show,
    )


@app.command()
def halt(context: Context, symbol: Symbol) -> None:
    """Put a book, or a whole ASX 24 contract, in TRADING_HALT."""
    state(context, symbol, "TRADING_HALT")


@app.command()
def resume(
    context: Context,
    symbol: Symbol,
    auction: Annotated[
        int,
        Option(
            min=0, max=MAX_UINT32, metavar="SECONDS", help="First gather orders in PRE_NR so long."
        ),
    ] = 0,
) -> None:
    """End a halt. A crossed book has an auction as it reopens."""
    state(context, symbol, "PRE_NR" if auction else CLEAR, seconds=auction or None)


def _show(outcome: Document) -> None:
    for each in outcome["states"]:
        print(f"{counted(each['books'], 'book')} now in {each['state']}.")
    if not outcome["states"]:
        print("No book lies under that today.")
