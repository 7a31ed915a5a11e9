"""`wattle admin instruments` and `list`."""

from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.operate import MAX_UINT32, Document, Symbol, operate
from wattle_cli.output import print_records

COLUMNS = {
    "Symbol": "symbol",
    "Book": "book_id",
    "Partition": "partition",
    "Market": "market",
    "Type": "instrument_type",
    "State": "state",
    "Close": "previous_close",
    "Last": "last",
    "Volume": "volume",
    "Notes": "notes",
    "Name": "name",
}

Number = Annotated[int | None, Option(min=0, max=MAX_UINT32, metavar="N")]

app = Typer()


@app.command()
def instruments(
    context: Context,
    prefix: Annotated[str, Argument(metavar="PREFIX", help="How their symbols start.")] = "",
    partition: Number = None,
) -> None:
    """Show what the venue lists."""

    def show(found: Document) -> None:
        rows = [each | each["statistics"] for each in found["instruments"]]
        print_records(COLUMNS, rows, "No instrument matches.")

    operate(
        context,
        lambda admin: admin.instruments(prefix, partition=partition),
        show,
        key="instruments",
    )


@app.command()
def add_share(
    context: Context,
    symbol: Symbol,
    name: Annotated[str, Option(help="By default, the symbol.")] = "",
    close: Annotated[str, Option(metavar="PRICE", help="Its previous close.")] = "",
    isin: str = "",
    partition: Number = None,
    commodity: Number = None,
    book_id: Number = None,
    block_tier: Number = None,
    price_limits: bool = True,
) -> None:
    """List a new share, which can be traded at once.

    Unless they are given, it gets a free commodity code on partition 1, and a free book ID.
    """
    from wattle.v1.admin_pb2 import AddShareRequest

    request = AddShareRequest(
        symbol=symbol,
        name=name,
        isin=isin,
        previous_close=close,
        partition=partition,
        commodity=commodity,
        book_id=book_id,
        block_tier=block_tier,
        price_limits=price_limits,
    )
    words = "Listed {symbol}: book {book_id} on partition {partition}, commodity {commodity}."
    operate(context, lambda admin: admin.add_share(request), lambda new: print(words.format(**new)))
