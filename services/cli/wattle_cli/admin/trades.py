"""`wattle admin trades`."""

from datetime import datetime
from enum import StrEnum
from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.operate import (
    ByFirm,
    BySymbol,
    Document,
    Limit,
    PageToken,
    Symbol,
    operate,
    print_next_page,
)
from wattle_cli.output import counted, print_records

COLUMNS = {
    "Time": "time",
    "Symbol": "symbol",
    "Match ID": "match_id",
    "Quantity": "quantity",
    "Price": "price",
    "Buyer": "buyer",
    "Seller": "seller",
    "Source": "source",
    "Report": "report_type",
    "Standing": "standing",
}


class Standing(StrEnum):
    STANDS = "stands"
    CANCELLED = "cancelled"
    PENDING = "pending"
    RELEASED = "released"
    WITHDRAWN = "withdrawn"


MatchId = Annotated[str, Argument(metavar="MATCH_ID", help="Such as 17-1.")]

app = Typer(help="Show today's trades, or cancel one.")


@app.callback(invoke_without_command=True)
def _list(
    context: Context,
    symbol: BySymbol = None,
    firm: ByFirm = None,
    reported: Annotated[bool | None, Option("--reported/--matched")] = None,
    standing: Standing | None = None,
    limit: Limit = None,
    page_token: PageToken = "",
) -> None:
    if context.invoked_subcommand is not None:
        return
    from wattle.v1 import admin_pb2 as api

    request = api.ListTradesRequest(
        symbol=symbol,
        firm=firm,
        reported=reported,
        standing=None if standing is None else api.Standing.Value(f"STANDING_{standing.name}"),
        page_size=limit or 0,
        page_token=page_token,
    )
    operate(context, lambda admin: admin.trades(request), _show_page)


@app.command()
def cancel(context: Context, symbol: Symbol, match_id: MatchId) -> None:
    """Cancel one of today's trades, and put the statistics right."""
    operate(
        context,
        lambda admin: admin.cancel_trade(symbol, match_id),
        lambda _: print(f"Cancelled trade {match_id} in {symbol.upper()}."),
    )


def print_trades(found: Document, if_none: str = "No trade matches.") -> None:
    rows = [
        each | {"time": f"{datetime.fromisoformat(each['time']):%Y-%m-%d %H:%M:%S}"}
        for each in found["trades"]
    ]
    print_records(COLUMNS, rows, if_none)


def _show_page(page: Document) -> None:
    print_trades(page)
    if page["forgotten"]:
        print(f"Not searched: {counted(page['forgotten'], 'trade')} from earlier today.")
    print_next_page(page)
