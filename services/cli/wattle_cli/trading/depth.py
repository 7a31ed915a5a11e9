"""Prints a book as the public sees it."""

from itertools import groupby, zip_longest

from wattle.client import Book, Level
from wattle.client.book import Order
from wattle.protocols.itch import NO_PRICE, CombinationDirectory, LegSide
from wattle_cli.output import print_table
from wattle_cli.trading.participant import Participant, dollars, is_implied

HEADINGS = ("Orders", "Quantity", "Bid", "Ask", "Quantity", "Orders")
IMPLIED = "Implied"


async def show_book(participant: Participant, symbol: str, depth: int) -> None:
    partition, book = await participant.find_book(symbol)
    print(
        f"{book.symbol} ({_description(book)}) is in {book.state}: "
        f"book {book.order_book_id} on partition {partition}"
    )
    call = book.equilibrium
    if call is not None and call.equilibrium_price != NO_PRICE:
        quantity = min(call.bid_quantity, call.ask_quantity)
        print(f"An auction now would trade {quantity:,} at {dollars(call.equilibrium_price)}.")
    levels = list(zip_longest(book.bid_levels(), book.ask_levels()))
    if not levels:
        print("The book is empty.")
        return
    rows = [[*reversed(_cells(bid)), *_cells(ask)] for bid, ask in levels[:depth]]
    if any(map(is_implied, book.bids + book.asks)):
        bids, asks = _implied(book.bids), _implied(book.asks)
        rows = [
            [bid, *row, ask]
            for row, (bid, ask) in zip(rows, zip_longest(bids, asks, fillvalue=""), strict=False)
        ]
        print_table((IMPLIED, *HEADINGS, IMPLIED), rows)
    else:
        print_table(HEADINGS, rows)
    if levels[depth:]:
        print(f"There are more prices: --depth {len(levels)} shows them all.")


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


def _implied(orders: list[Order]) -> list[str]:
    """For each price, how much of its quantity stands for combination orders."""
    totals = (
        sum(order.quantity for order in level if is_implied(order))
        for _, level in groupby(orders, lambda order: order.price)
    )
    return [f"{total:,}" if total else "" for total in totals]


def _cells(level: Level | None) -> list[str]:
    if level is None:
        return ["", "", ""]
    return [dollars(level.price), f"{level.quantity:,}", str(level.orders)]
