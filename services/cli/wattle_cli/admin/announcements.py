"""`wattle admin announce` and `signal`."""

from enum import StrEnum
from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.operate import BySymbol, operate


class Priority(StrEnum):
    """In the order of ASX's numbers, which start at 1."""

    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"
    CRITICAL = "critical"


class Information(StrEnum):
    TRADES = "trades"
    SETTLEMENT_PRICES = "settlement-prices"
    ALL_SECURITIES_CLOSED = "all-securities-closed"


app = Typer()


@app.command()
def announce(
    context: Context,
    headline: Annotated[str, Argument(metavar="HEADLINE", help="Up to 80 characters.")],
    text: Annotated[str, Argument(metavar="TEXT", help="Up to 10 lines of 80 characters.")] = "",
    priority: Priority = Priority.LOW,
    symbol: BySymbol = None,
    asx24: Annotated[bool, Option("--asx24", help="Tell ASX 24, and not ASX Trade.")] = False,
) -> None:
    """Send a message to the whole market."""
    number = list(Priority).index(priority) + 1
    operate(
        context,
        lambda admin: admin.announce(
            headline, text, priority=number, symbol=symbol, for_futures=asx24
        ),
        lambda _: print("Announced."),
    )


@app.command()
def signal(
    context: Context,
    market: Annotated[
        str, Argument(metavar="MARKET", help="Its name, or the symbol of an instrument in it.")
    ],
    information: Information,
    undo: Annotated[bool, Option("--undo", help="Take an earlier signal back.")] = False,
) -> None:
    """Say that some of a market's information is ready."""
    from wattle.protocols.oi.reference_codes import Signal

    verb = "Took back" if undo else "Signalled"
    operate(
        context,
        lambda admin: admin.signal(market, Signal[information.name], undo=undo),
        lambda result: print(f"{verb} {information} for {result['market']}."),
        key="market",
    )
