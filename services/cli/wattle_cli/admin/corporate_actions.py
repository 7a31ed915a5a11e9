"""`wattle admin special-market` and `reconstruct`."""

from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.notes import print_notes
from wattle_cli.admin.operate import Date, Symbol, operate

app = Typer()


@app.command()
def special_market(
    context: Context,
    symbol: Symbol,
    bases: Annotated[
        list[str], Argument(metavar="CODE...", help="Its bases of quotation, such as CD.")
    ],
    close: Annotated[str, Option(metavar="PRICE", help="By default, the normal market's.")] = "",
) -> None:
    """List a special market for the day, such as BHPCD, or keep it for another."""
    words = "{symbol} is in {state}: book {book_id} on partition {partition}."
    operate(
        context,
        lambda admin: admin.add_special_market(symbol, *bases, close=close),
        lambda special: print(words.format(**special)),
    )


@app.command()
def reconstruct(
    context: Context,
    symbol: Symbol,
    ends: Date,
    starts: Date = "",
    asx_code: Annotated[str, Option(metavar="CODE", help="By default, the symbol and DA.")] = "",
) -> None:
    """Mark a security RD during a reconstruction, and RE for 12 months more.

    By default it starts on the next business day. Long orders are purged as it does.
    """
    operate(
        context,
        lambda admin: admin.reconstruct(symbol, starts=starts, ends=ends, asx_code=asx_code),
        print_notes,
        key="notes",
    )
