"""Prints a book as the public sees it."""

from dataclasses import dataclass
from itertools import groupby, zip_longest

from wattle.client import Book, MdpBook, MdpBooks
from wattle.errors import WattleError
from wattle.protocols import mdp
from wattle.protocols.itch import NO_PRICE, CombinationDirectory, LegSide
from wattle.venue.prices import DOLLAR, WIRE_UNIT, format_price
from wattle_cli.output import print_table
from wattle_cli.trading.participant import FUTURES_SYMBOL, Participant, is_implied

HEADINGS = ("Orders", "Quantity", "Bid", "Ask", "Quantity", "Orders")
IMPLIED = "Implied"


@dataclass(frozen=True)
class Shown:
    """An order of either market, at the venue's own scale of price."""

    price: int
    quantity: int
    implied: bool


async def show_book(participant: Participant, symbol: str, depth: int, member: str | None) -> None:
    try:
        partition, book = await participant.find_book(symbol)
    except WattleError:
        # Glance counts wrong passwords, so a mistyped share must not reach it.
        partition = await participant.futures_partition() if FUTURES_SYMBOL.match(symbol) else 0
        if not partition:
            raise
        books = await participant.futures_books(partition, member)
        if symbol.upper() not in books:
            raise WattleError(f"Glance shows no book {symbol!r} on partition {partition}") from None
        _show_future(books, books[symbol.upper()], partition, depth)
    else:
        _show_share(book, partition, depth)


def _show_share(book: Book, partition: int, depth: int) -> None:
    _print_title(book.symbol, _description(book), book.state, book.order_book_id, partition)
    call = book.equilibrium
    if call is not None and call.equilibrium_price != NO_PRICE:
        _print_call(min(call.bid_quantity, call.ask_quantity), call.equilibrium_price * WIRE_UNIT)
    bids, asks = (
        [Shown(each.price * WIRE_UNIT, each.quantity, is_implied(each)) for each in side]
        for side in (book.bids, book.asks)
    )
    _print_depth(bids, asks, depth)


def _show_future(books: MdpBooks, book: MdpBook, partition: int, depth: int) -> None:
    listed, state = book.directory, mdp.SessionState(book.state).name
    description, scale = listed.long_name, DOLLAR // listed.price_fractional_denominator
    if isinstance(listed, mdp.CombinationSymbolDirectory | mdp.BundlesSymbolDirectory):
        description = ", ".join(
            f"{mdp.Side(leg.side).name.lower()} {leg.ratio} "
            + books[leg.tradeable_instrument_id].symbol
            for leg in listed.legs
        )
    _print_title(book.symbol, description, state, book.instrument_id, partition)
    if book.equilibrium is not None:
        _print_call(book.equilibrium.matched_quantity, book.equilibrium.equilibrium_price * scale)
    bids, asks = (
        [Shown(each.price * scale, each.quantity, each.implied) for each in side]
        for side in (book.bids, book.asks)
    )
    _print_depth(bids, asks, depth)


def _print_title(symbol: str, description: str, state: str, book_id: int, partition: int) -> None:
    print(f"{symbol} ({description}) is in {state}: book {book_id} on partition {partition}")


def _print_call(quantity: int, price: int) -> None:
    print(f"An auction now would trade {quantity:,} at {format_price(price)}.")


def _print_depth(bids: list[Shown], asks: list[Shown], depth: int) -> None:
    levels = zip_longest(_cells(bids), _cells(asks), fillvalue=["", "", "", ""])
    rows = [[*reversed(bid), *ask] for bid, ask in levels]
    if not rows:
        print("The book is empty.")
    elif any(order.implied for order in bids + asks):
        print_table((IMPLIED, *HEADINGS, IMPLIED), rows[:depth])
    else:
        print_table(HEADINGS, [row[1:-1] for row in rows[:depth]])
    if rows[depth:]:
        print(f"There are more prices: --depth {len(rows)} shows them all.")


def _description(book: Book) -> str:
    listed = book.directory
    if not isinstance(listed, CombinationDirectory):
        return listed.long_name
    legs = (
        (listed.leg_1_side, listed.leg_1_ratio, listed.leg_1_symbol),
        (listed.leg_2_side, listed.leg_2_ratio, listed.leg_2_symbol),
        (listed.leg_3_side, listed.leg_3_ratio, listed.leg_3_symbol),
        (listed.leg_4_side, listed.leg_4_ratio, listed.leg_4_symbol),
    )
    return ", ".join(
        f"{LegSide(side).name.lower()} {ratio} {symbol}" for side, ratio, symbol in legs if symbol
    )


def _cells(side: list[Shown]) -> list[list[str]]:
    """For each price: itself, its quantity, its orders, and how much of it is implied."""
    rows = []
    for price, level in groupby(side, lambda order: order.price):
        orders = list(level)
        quantity = sum(order.quantity for order in orders)
        implied = sum(order.quantity for order in orders if order.implied)
        shown = f"{implied:,}" if implied else ""
        rows.append([format_price(price), f"{quantity:,}", str(len(orders)), shown])
    return rows
