"""`wattle admin reference-price`, `away-market`, `index` and `settle`."""

from itertools import zip_longest
from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.operate import MAX_UINT64, Document, Price, Symbol, operate
from wattle_cli.arguments import NEGATIVE_PRICES
from wattle_cli.output import counted

app = Typer()


@app.command(context_settings=NEGATIVE_PRICES)
def reference_price(context: Context, symbol: Symbol, price: Price) -> None:
    """Move a book's price limits, and the price that breaks an auction's last tie."""

    def show(instrument: Document) -> None:
        print(f"The reference price of {instrument['symbol']} is {price}.")
        if limits := instrument["price_limits"]:
            print(f"Aggressive orders must be priced from {limits['low']} to {limits['high']}.")
            if limits["range_high"]:
                print("The extreme trade range is {range_low} to {range_high}.".format(**limits))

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


@app.command()
def index(
    context: Context,
    symbol: Symbol,
    value: Annotated[str, Argument(metavar="VALUE", help="In points or dollars.")],
) -> None:
    """Set an index, or a fund's indicative value."""
    operate(
        context,
        lambda admin: admin.set_index(symbol, value),
        lambda new: print(f"{new['symbol']} is at {new['statistics']['last']}."),
    )


@app.command()
def settle(
    context: Context,
    given: Annotated[list[str] | None, Argument(metavar="[SYMBOL PRICE]...")] = None,
    market: Annotated[
        str, Option(metavar="NAME", help="Work out the prices of the rest of this market.")
    ] = "",
    open_interest: Annotated[
        list[int] | None,
        Option(min=0, max=MAX_UINT64, metavar="N", help="Repeat it for each price given."),
    ] = None,
    final: Annotated[bool, Option("--final/--preliminary")] = False,
) -> None:
    """Set today's settlement prices."""
    from wattle.v1.admin_pb2 import SettlementPrice

    words, interests = given or [], open_interest or []
    if len(words) % 2:
        raise WattleError("give a price after each symbol")
    if len(interests) not in (0, len(words) // 2):
        raise WattleError("give --open-interest once for each price, or not at all")
    prices = [
        SettlementPrice(symbol=symbol, price=price, open_interest=interest)
        for symbol, price, interest in zip_longest(words[::2], words[1::2], interests)
    ]
    noun = f"{'final' if final else 'preliminary'} settlement price"
    operate(
        context,
        lambda admin: admin.settle(prices, market=market, final=final),
        lambda result: print(f"Set {counted(result['settled'], noun)}."),
        key="settled",
    )
