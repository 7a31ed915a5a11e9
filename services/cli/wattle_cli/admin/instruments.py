"""`wattle admin instruments`, `list`, `reference-price` and `away-market`."""

from typing import TYPE_CHECKING, Annotated

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.operate import MAX_UINT32, Document, Symbol, operate
from wattle_cli.output import print_records

if TYPE_CHECKING:
    from wattle.client.admin import AdminClient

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

    async def every_page(admin: "AdminClient") -> object:
        return [each async for each in admin.instruments(prefix, partition=partition)]

    def show(found: Document) -> None:
        rows = [each | each["statistics"] for each in found["instruments"]]
        print_records(COLUMNS, rows, "No instrument matches.")

    operate(context, every_page, show, key="instruments")


@app.command("list")
def list_share(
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


@app.command()
def reference_price(
    context: Context,
    symbol: Symbol,
    price: Annotated[str, Argument(metavar="PRICE", help="In dollars or points.")],
) -> None:
    """Move a book's price limits, and the price that breaks an auction's last tie."""

    def show(instrument: Document) -> None:
        print(f"The reference price of {instrument['symbol']} is {price}.")
        if limits := instrument["price_limits"]:
            print(f"Aggressive orders must be priced from {limits['low']} to {limits['high']}.")

    operate(context, lambda admin: admin.set_reference_price(symbol, price), show)


@app.command()
def away_market(
    context: Context,
    symbol: Symbol,
    bid: Annotated[str, Argument(metavar="BID", help="A price, none, or clear for both sides.")],
    ask: Annotated[str | None, Argument(metavar="ASK", help="A price, or none.")] = None,
) -> None:
    """Set the other markets' best prices, which count in the national best bid and offer."""
    if ask is None:
        if bid.lower() != "clear":
            raise WattleError("give a bid and an ask, either of which may be none, or else clear")
        bid = ask = "none"
    prices = ["" if price.lower() == "none" else price for price in (bid, ask)]
    operate(
        context,
        lambda admin: admin.set_away_market(symbol, *prices),
        lambda instrument: print(f"The away market of {instrument['symbol']}: {bid} / {ask}."),
    )
