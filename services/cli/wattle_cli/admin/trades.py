"""`wattle admin trades`."""

import re
from datetime import datetime
from enum import StrEnum
from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.operate import (
    ByFirm,
    BySymbol,
    Document,
    Limit,
    PageToken,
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
FUTURES_COLUMNS = {"Trade ID": "trade_id", "Combination's trade ID": "combination_trade_id"}

_TRADE_ID = re.compile(r"([0-9]{19})(?:-[AB])?", re.IGNORECASE)
"""As on MDP, or with the side that follows it in a FIX ExecID."""


class Standing(StrEnum):
    STANDS = "stands"
    CANCELLED = "cancelled"
    PENDING = "pending"
    RELEASED = "released"
    WITHDRAWN = "withdrawn"


MatchId = Annotated[str, Argument(metavar="MATCH_ID", help="Such as 17-1.")]

app = Typer(help="Show or export today's trades, or cancel one.")


@app.callback(invoke_without_command=True)
def _list(
    context: Context,
    symbol: BySymbol = None,
    firm: ByFirm = None,
    reported: Annotated[bool | None, Option("--reported/--matched")] = None,
    standing: Standing | None = None,
    limit: Limit = None,
    page_token: PageToken = "",
    csv: Annotated[bool, Option("--csv", help="Print the whole day's, as CSV.")] = False,
) -> None:
    if csv and (context.invoked_subcommand or context.obj.json or limit or page_token):
        raise WattleError(
            "--csv prints the whole day: drop --json, --limit, --page-token or cancel"
        )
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
    if csv:
        from wattle_cli.admin.trades_csv import print_csv

        operate(context, lambda admin: print_csv(admin.all_trades(request)), lambda _: None)
    else:
        operate(context, lambda admin: admin.trades(request), _show_page)


@app.command()
def cancel(
    context: Context,
    words: Annotated[
        list[str],
        Argument(metavar="[SYMBOL] ID", help="A match ID such as 17-1, or ASX 24's trade ID."),
    ],
) -> None:
    """Cancel one of today's trades, and put the statistics right.

    On ASX 24 a combination's trade takes all of its legs with it.
    """
    symbol, name = "".join(words[:-1]), words[-1]
    trade_id = _TRADE_ID.fullmatch(name)
    if len(words) > 2 or not (symbol or trade_id):
        raise WattleError("give a symbol and a match ID, or else a trade ID of 19 digits")
    operate(
        context,
        lambda admin: (
            admin.bust_trade(int(trade_id[1]), symbol=symbol)
            if trade_id
            else admin.cancel_trade(symbol, name)
        ),
        lambda _: print(f"Cancelled trade {name}{symbol and f' in {symbol.upper()}'}."),
    )


def print_trades(found: Document, if_none: str = "No trade matches.") -> None:
    rows = [
        each
        | {"time": f"{datetime.fromisoformat(each['time']):%Y-%m-%d %H:%M:%S}"}
        | {key: each[key] or None for key in FUTURES_COLUMNS.values()}
        for each in found["trades"]
    ]
    on_asx_24 = any(each["trade_id"] for each in rows)
    print_records(COLUMNS | FUTURES_COLUMNS if on_asx_24 else COLUMNS, rows, if_none)


def _show_page(page: Document) -> None:
    print_trades(page)
    if page["forgotten"]:
        print(f"Not searched: {counted(page['forgotten'], 'trade')} from earlier today.")
    print_next_page(page)
