"""`wattle admin book`, `orders` and `cancel`."""

from enum import StrEnum
from typing import Annotated

from typer import Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.combinations import legs_text
from wattle_cli.admin.operate import (
    MAX_UINT32,
    MAX_UINT64,
    ByFirm,
    BySymbol,
    Document,
    Limit,
    PageToken,
    Symbol,
    operate,
    print_next_page,
)
from wattle_cli.output import counted, print_facts, print_records

QUEUES = {"Bids": "bids", "Asks": "asks", "Centre Point": "dark", "Imbalance": "imbalance"}
COLUMNS = {
    "Order": "order_id",
    "Symbol": "symbol",
    "Side": "side",
    "Price": "price",
    "Shown": "shown",
    "Hidden": "hidden",
    "Executed": "executed",
    "Route": "route",
    "Status": "status",
    "User": "user",
    "Firm": "firm",
    "Token": "token",
}
BOOK_COLUMNS = {heading: key for heading, key in COLUMNS.items() if key not in ("symbol", "status")}
TICKET_COLUMNS = {
    "Public ID": "public_id",
    "Account": "account",
    "Trader": "trader",
    "Group": "order_group",
}
IMPLIED_COLUMNS = {"Order": "order_id", "Side": "side", "Price": "price", "Quantity": "quantity"}
PROTECTION_COLUMNS = {
    "Firm": "firm",
    "Quantity": "quantity",
    "Delta": "delta",
    "Interval (ms)": "interval_milliseconds",
    "Frozen for (ms)": "frozen_milliseconds",
    "With futures": "include_futures",
    "Frozen now": "frozen",
}


class SideName(StrEnum):
    BUY = "buy"
    SELL = "sell"


class StatusName(StrEnum):
    RESTING = "resting"
    INACTIVE = "inactive"
    DONE_FOR_DAY = "done-for-day"


ByUser = Annotated[str | None, Option("--user", metavar="NAME")]
ByOrderId = Annotated[int | None, Option(min=0, max=MAX_UINT64, metavar="ID")]

app = Typer()


@app.command()
def book(
    context: Context,
    symbol: Symbol,
    depth: Annotated[
        int | None, Option(min=1, max=MAX_UINT32, metavar="N", help="Orders in each queue.")
    ] = None,
) -> None:
    """Show a book order by order, with all that is hidden."""
    operate(context, lambda admin: admin.book(symbol, depth=depth or 0), _show_book)


@app.command()
def orders(
    context: Context,
    symbol: BySymbol = None,
    user: ByUser = None,
    firm: ByFirm = None,
    order_id: ByOrderId = None,
    side: SideName | None = None,
    status: StatusName | None = None,
    limit: Limit = None,
    page_token: PageToken = "",
) -> None:
    """Show the orders, in a book or not, that match all that is given."""
    from wattle.v1.orders import Side, Status

    operate(
        context,
        lambda admin: admin.orders(
            symbol=symbol,
            user=user,
            firm=firm,
            order_id=order_id,
            side=Side.NONE if side is None else Side[side.name],
            status=None if status is None else Status[status.name],
            page_size=limit or 0,
            page_token=page_token,
        ),
        _show_page,
    )


@app.command()
def cancel(
    context: Context,
    symbol: BySymbol = None,
    user: ByUser = None,
    firm: ByFirm = None,
    order_id: ByOrderId = None,
    everything: Annotated[bool, Option("--all", help="Every order in the venue.")] = False,
) -> None:
    """Cancel the orders that match all that is given."""
    if everything == any(each is not None for each in (symbol, user, firm, order_id)):
        raise WattleError("give any of --symbol, --user, --firm and --order-id, or else --all")
    operate(
        context,
        lambda admin: admin.cancel(
            symbol=symbol, user=user, firm=firm, order_id=order_id, everything=everything
        ),
        lambda result: print(f"Cancelled {counted(result['cancelled'], 'order')}."),
        key="cancelled",
    )


def _show_page(page: Document) -> None:
    _print_orders(COLUMNS, page["orders"], "No order matches.")
    print_next_page(page)


def _show_book(book: Document) -> None:
    print_facts(_book_facts(book["instrument"]))
    for title, queue in QUEUES.items():
        if book[queue] or queue in ("bids", "asks"):
            print(f"\n{title}")
            _print_orders(BOOK_COLUMNS, book[queue], "None.")
    if book["implied"]:
        print(f"\nImplied by {'its legs' if book['instrument']['legs'] else 'combination orders'}")
        print_records(IMPLIED_COLUMNS, book["implied"])
    if book["omitted"]:
        print(f"\nNot shown: {counted(book['omitted'], 'order')} further back.")
    if book["protections"]:
        print(f"\nMarket maker protection on {book['instrument']['underlying']}")
        print_records(PROTECTION_COLUMNS, book["protections"])


def _print_orders(columns: dict[str, str], orders: list[Document], if_none: str) -> None:
    if any(each["ticket"] for each in orders):
        columns = columns | TICKET_COLUMNS
    print_records(columns, [_row(each) for each in orders], if_none)


def _row(order: Document) -> Document:
    ticket = order["ticket"] or {}
    row = order | {key: ticket.get(key) or None for key in TICKET_COLUMNS.values()}
    # A quote has no token, which leaves room to say what it is.
    return row | {"token": "(quote)"} if order["quote"] else row


def _book_facts(instrument: Document) -> dict[str, object]:
    facts: dict[str, object] = {
        instrument["symbol"]: instrument["name"],
        "Book": "{book_id} on partition {partition}".format(**instrument),
        "State": instrument["state"],
        "Previous close": instrument["previous_close"] or "none",
    }
    if instrument["legs"]:
        facts["Legs"] = legs_text(instrument)
    if instrument["notes"]:
        facts["Notes"] = instrument["notes"]
    day = instrument["statistics"]
    if day["last"]:
        facts["Prices"] = "open {open}, high {high}, low {low}, last {last}".format(**day)
    if day["trades"]:
        value = f", ${day['value']}" if day["value"] else ""
        facts["Traded"] = f"{day['volume']:,} in {counted(day['trades'], 'trade')}{value}"
    if call := instrument["auction"]:
        facts["Auction"] = "{price}: {bid_quantity:,} bid, {ask_quantity:,} offered".format(**call)
    if limits := instrument["price_limits"]:
        facts["Price limits"] = "{low} to {high}, around {reference}".format(**limits)
        if limits["range_high"]:
            facts["Extreme range"] = "{range_low} to {range_high}".format(**limits)
    if settled := instrument["settlement"]:
        kind = "final" if settled["is_final"] else "preliminary"
        facts["Settlement"] = "{price} ({kind}) on {business_date}".format(kind=kind, **settled)
        facts["Open interest"] = f"{settled['open_interest']:,}"
    return facts
