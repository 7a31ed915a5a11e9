"""Prints a book as the public sees it."""

from itertools import zip_longest

from wattle.client import Level
from wattle.protocols.itch import NO_PRICE
from wattle_cli.output import print_table
from wattle_cli.trading.participant import Participant, dollars

HEADINGS = ("Orders", "Quantity", "Bid", "Ask", "Quantity", "Orders")


async def show_book(participant: Participant, symbol: str, depth: int) -> None:
    partition, book = await participant.find_book(symbol)
    print(
        f"{book.symbol} ({book.directory.long_name}) is in {book.state}: "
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
    print_table(HEADINGS, rows)
    if levels[depth:]:
        print(f"There are more prices: --depth {len(levels)} shows them all.")


def _cells(level: Level | None) -> list[str]:
    if level is None:
        return ["", "", ""]
    return [dollars(level.price), f"{level.quantity:,}", str(level.orders)]
