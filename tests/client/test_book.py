from copy import deepcopy

import pytest

from tests.client.scripted import BOOK
from tests.support import nasdaq, nasdaq_messages
from wattle.client import BookError, Books, Level, Order, Trade
from wattle.protocols import itch

LISTING = itch.OrderBookDirectory(order_book_id=BOOK, symbol="TST1")
MATCH = {"match_event": 5, "match_group": 1}


def key(order_id, side="B"):
    return {"order_id": order_id, "order_book_id": BOOK, "side": side}


def add(order_id, position, quantity=10, price=300, side="B"):
    return itch.AddOrder(
        **key(order_id, side), order_book_position=position, quantity=quantity, price=price
    )


def move(order_id, position, quantity=10, price=300):
    return itch.OrderReplace(
        **key(order_id), new_order_book_position=position, quantity=quantity, price=price
    )


def execute(order_id, quantity):
    return itch.OrderExecuted(**key(order_id), **MATCH, executed_quantity=quantity)


def cross(order_id, side, quantity, price, printable):
    return itch.OrderExecutedWithPrice(
        **key(order_id, side),
        **MATCH,
        executed_quantity=quantity,
        trade_price=price,
        occurred_at_cross="Y",
        printable=printable,
    )


def hidden_trade(quantity, printable):
    return itch.Trade(
        order_book_id=BOOK, **MATCH, quantity=quantity, trade_price=305, printable=printable
    )


def band(tick, first, last):
    return itch.TickSize(order_book_id=BOOK, tick_size=tick, price_from=first, price_to=last)


def after(*messages):
    """The books after some messages, checked against the independent builder."""
    books, naive = Books(), nasdaq.PositionBooks()
    for message in (LISTING, *messages):
        books.apply(message)
        naive.apply(nasdaq_messages.ItchMessage.from_bytes(message.encode())[1])
    for side, orders in (("B", books[BOOK].bids), ("S", books[BOOK].asks)):
        resting = [nasdaq.Resting(order.order_id, order.quantity, order.price) for order in orders]
        assert resting == naive.sides[BOOK, side]
    assert books[BOOK].volume == naive.volumes[BOOK]
    return books


def test_position_ranks_the_whole_side():
    book = after(add(1, 1), add(2, 2, price=290), add(3, 2, quantity=5), add(4, 1, price=310))[BOOK]
    assert [order.order_id for order in book.bids] == [4, 1, 3, 2]
    assert book.bid_levels() == [Level(310, 10, 1), Level(300, 15, 2), Level(290, 10, 1)]


def test_one_order_id_can_rest_on_both_sides():
    book = after(add(1, 1), add(1, 1, price=310, side="S"), itch.OrderDelete(**key(1)))[BOOK]
    assert (book.bids, book.ask_levels()) == ([], [Level(310, 10, 1)])


def test_a_replace_moves_an_order_and_keeps_its_broker():
    named = itch.AddOrderWithParticipant(
        **key(1), order_book_position=1, quantity=10, price=300, participant_id="AU101"
    )
    book = after(named, add(2, 2), move(1, 2, quantity=7, price=290))[BOOK]
    assert book.bids == [Order(2, 10, 300), Order(1, 7, 290, participant_id="AU101")]


def test_a_filled_order_leaves_without_a_delete():
    book = after(add(1, 1), add(2, 2), execute(1, 10), execute(2, 4))[BOOK]
    assert (book.bids, book.volume, book.last_price) == ([Order(2, 6, 300)], 14, 300)


def test_an_undisclosed_order_stays_while_it_trades():
    book = after(add(1, 1, quantity=0), hidden_trade(50, "Y"), hidden_trade(7, "N"))[BOOK]
    assert (book.bids, book.volume) == ([Order(1, 0, 300)], 50)


def test_an_auction_fill_counts_once():
    book = after(
        itch.Seconds(second=2),
        add(1, 1, price=310),
        add(2, 1, side="S"),
        cross(1, "B", 10, 305, printable="N"),
        cross(2, "S", 10, 305, printable="Y"),
    )[BOOK]
    assert (book.bids, book.asks) == ([], [])
    assert list(book.trades) == [Trade(2_000_000_000, 10, 305, 5, 1, at_cross=True)]


def test_the_equilibrium_lasts_until_it_is_cleared():
    update = itch.EquilibriumPriceUpdate(order_book_id=BOOK, best_bid_price=300)
    assert after(update)[BOOK].equilibrium == update
    assert after(update, itch.EquilibriumPriceUpdate(order_book_id=BOOK))[BOOK].equilibrium is None


def test_state_and_time_follow_the_feed():
    books = after(
        itch.Seconds(second=2),
        itch.SystemEvent(event_code="O"),
        itch.OrderBookState(nanoseconds=300, order_book_id=BOOK, state_name="OPEN"),
    )
    assert (books["TST1"].state, books.timestamp, books.system_event) == ("OPEN", 2000000300, "O")


def test_a_new_tick_band_displaces_those_it_overlaps():
    book = after(band(50, 1000, 19990), band(10, 10, 990), band(100, 1000, 5000))[BOOK]
    assert book.tick_bands == [band(10, 10, 990), band(100, 1000, 5000)]
    assert [book.tick_size(price) for price in (5, 990, 1000, 6000)] == [None, 10, 100, None]


def test_a_renamed_book_keeps_its_orders():
    books = after(add(1, 1), itch.OrderBookDirectory(order_book_id=BOOK, symbol="NEW"))
    assert "TST1" not in books
    assert list(books) == [books["NEW"]]
    assert books["NEW"].bids == [Order(1, 10, 300)]


@pytest.mark.parametrize(
    ("message", "reason"),
    [
        (add(2, 0), "position 0 is outside 1 to 2"),
        (add(2, 3), "position 3 is outside 1 to 2"),
        (add(1, 1), "order 1 is already in the book"),
        (add(2, 1, side="T"), "no side 'T'"),
        (move(1, 2), "position 2 is outside 1 to 1"),
        (move(2, 1), "order 2 is not in the book"),
        (execute(1, 11), "shows 10 and cannot trade 11"),
        (execute(2, 1), "order 2 is not in the book"),
        (itch.OrderDelete(**key(1, "S")), "order 1 is not in the book"),
        (itch.OrderBookState(order_book_id=1, state_name="OPEN"), "not in the directory"),
    ],
)
def test_an_impossible_message_is_an_error_and_changes_nothing(message, reason):
    books = after(add(1, 1))
    before = deepcopy(books[BOOK].bids)
    with pytest.raises(BookError, match=reason):
        books.apply(message)
    assert (books[BOOK].bids, books[BOOK].volume) == (before, 0)
