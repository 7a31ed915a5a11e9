"""`wattle admin reports`."""

import re
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.operate import MAX_UINT32, MAX_UINT64, Date, Price, Symbol, operate
from wattle_cli.admin.trades import MatchId, print_trades

if TYPE_CHECKING:
    from wattle.v1.admin_pb2 import ReportedLeg

Firm = Annotated[int, Option(min=0, max=MAX_UINT32, metavar="FIRM")]

_LEG = re.compile(r"(buy|sell) +([0-9]{1,18}) +(\S+) +(\S+)", re.IGNORECASE | re.ASCII)

app = Typer(help="Report a trade, or show, release or withdraw the pending initial reports.")


@app.callback(invoke_without_command=True)
def _list_pending(context: Context) -> None:
    if context.invoked_subcommand is None:
        operate(
            context,
            lambda admin: admin.pending_reports(),
            lambda found: print_trades(found, "No report is pending."),
            key="trades",
        )


@app.command()
def add(
    context: Context,
    symbol: Symbol,
    quantity: Annotated[int, Argument(metavar="QUANTITY", min=1, max=MAX_UINT64)],
    price: Price,
    buyer: Firm,
    seller: Firm,
    report_type: Annotated[
        str, Option("--type", metavar="TYPE", help="Such as XT, or ASX's number for it.")
    ] = "NORM",
    leg: Annotated[
        list[str] | None,
        Option("--leg", metavar="LEG", help='What else the buyer does: "sell 10 SYMBOL 0.50".'),
    ] = None,
    short: Annotated[
        int, Option(min=0, max=MAX_UINT64, metavar="N", help="How much of the first is sold short.")
    ] = 0,
    settles: Date = "",
    as_of: Annotated[str | None, Option(metavar="TIME", help="When it was agreed.")] = None,
    basis: Annotated[
        list[str] | None, Option(metavar="CODE", help="A basis of quotation, such as CD.")
    ] = None,
    initial: Annotated[
        bool, Option("--initial", help="Keep it from the market until it is released.")
    ] = False,
) -> None:
    """Report a trade between two firms, or a crossing within one."""
    from wattle.v1.admin_pb2 import ReportTradeRequest
    from wattle.venue.calendar import parse_time

    request = ReportTradeRequest(
        report_type=report_type, settlement_date=settles, bases_of_quotation=basis, initial=initial
    )
    request.legs.add(
        symbol=symbol,
        quantity=quantity,
        price=price,
        buyer=buyer,
        seller=seller,
        short_quantity=short,
    )
    request.legs.extend(_read_leg(text, buyer, seller) for text in leg or [])
    if as_of is not None:
        request.as_of.FromNanoseconds(parse_time(as_of))
    operate(context, lambda admin: admin.report_trade(request), print_trades, key="trades")


@app.command()
def release(context: Context, symbol: Symbol, match_id: MatchId) -> None:
    """Publish a pending report now, as a new trade."""
    operate(
        context,
        lambda admin: admin.finish_report(symbol, match_id),
        lambda _: print(f"Released report {match_id} in {symbol.upper()}."),
    )


@app.command()
def withdraw(context: Context, symbol: Symbol, match_id: MatchId) -> None:
    """Take a pending report back, so that the market never sees it."""
    operate(
        context,
        lambda admin: admin.finish_report(symbol, match_id, withdraw=True),
        lambda _: print(f"Withdrew report {match_id} in {symbol.upper()}."),
    )


def _read_leg(text: str, buyer: int, seller: int) -> "ReportedLeg":
    from wattle.v1.admin_pb2 import ReportedLeg

    found = _LEG.fullmatch(text.strip())
    if found is None:
        raise WattleError(f'{text!r} is not a leg: write it in quotes, like "sell 10 SYMBOL 0.50"')
    verb, quantity, symbol, price = found.groups()
    if verb.lower() == "sell":
        buyer, seller = seller, buyer
    return ReportedLeg(
        symbol=symbol, quantity=int(quantity), price=price, buyer=buyer, seller=seller
    )
