"""A tailor-made combination, whose buyer buys two warrants at $0.50 and sells a share at $3.00."""

import pytest

from tests.support.small import brief, cancel, order, replace
from wattle.protocols import ouch
from wattle.v1.commands import CreateCombination, Transaction
from wattle.v1.events import Answered
from wattle.v1.reference import Leg

NET, WARRANT, SHARE = -20000, 5000, 30000


@pytest.fixture
async def books(venue):
    """The combination's ID, and then its legs'."""
    warrant, share = venue.ids["TSTWOA"], venue.book
    create = CreateCombination([Leg(warrant, False, 2), Leg(share, True, 1)])
    await venue.command(Transaction(await venue.log_in_elsewhere(103), 1, b"", create))
    answer = await venue.event(Answered)
    assert answer.code == 0
    return answer.book_id, warrant, share


def fills(answers):
    return [
        (each.order_token, each.order_book_id, each.traded_quantity, each.trade_price)
        for each in answers
    ]


def marks(answers):
    return [(each.deal_source, each.match_attributes) for each in answers]


def match_ids(answers):
    return {(each.match_event, each.match_group) for each in answers}


async def test_two_combination_orders_each_get_their_own_fill_and_then_each_legs(books, alice, bob):
    whole, warrant, share = books
    [resting] = await bob.ask(order(whole, "S", 10, NET, "SELL"))
    assert (resting.order_book_id, resting.price, resting.order_state) == (whole, NET, 1)

    accepted, *bought = await alice.ask(order(whole, "B", 4, NET + 100, "BUY"))
    sold = await bob.news()
    assert brief([accepted]) == [("A", "BUY", 0, 2)]
    trades = [(whole, 4, NET), (warrant, 8, WARRANT), (share, 4, SHARE)]
    assert fills(bought) == [("BUY", *each) for each in trades]
    assert fills(sold) == [("SELL", *each) for each in trades]
    assert (marks(bought), marks(sold)) == ([(36, 1)] * 3, [(36, 0)] * 3)
    assert len(match_ids(bought + sold)) == 1


async def test_against_outright_orders_its_own_fill_is_43_and_its_legs_36(books, alice, bob):
    whole, warrant, share = books
    await bob.ask(order(warrant, "S", 8, WARRANT, "W"), order(share, "B", 4, SHARE, "S"))

    accepted, *bought = await alice.ask(order(whole, "B", 10, NET, "BUY"))
    outrights = await bob.news()
    assert brief([accepted]) == [("A", "BUY", 6, 1)]
    assert fills(bought) == [
        ("BUY", whole, 4, NET),
        ("BUY", warrant, 8, WARRANT),
        ("BUY", share, 4, SHARE),
    ]
    assert marks(bought) == [(43, 1), (36, 1), (36, 1)]
    assert fills(outrights) == [("W", warrant, 8, WARRANT), ("S", share, 4, SHARE)]
    assert marks(outrights) == [(1, 0), (1, 0)]
    assert len(match_ids(bought + outrights)) == 1


async def test_a_resting_order_is_filled_passively_under_its_latest_token(books, alice, bob):
    whole, warrant, share = books
    await alice.ask(order(whole, "B", 4, NET - 500, "OLD"))
    [replaced] = await alice.ask(replace("OLD", "NEW", price=NET))
    assert (replaced.order_book_id, replaced.price) == (whole, NET)

    await bob.ask(order(warrant, "S", 8, WARRANT), order(share, "B", 4, SHARE))
    bought = await alice.news()
    assert [each[:2] for each in fills(bought)] == [("NEW", each) for each in books]
    assert marks(bought) == [(43, 0), (36, 0), (36, 0)]


async def test_a_crossing_gives_the_other_orders_capacity(venue, books, alice):
    whole, warrant, share = books
    colleague = await venue.trader("OUCHA2")
    await colleague.ask(
        order(warrant, "S", 8, WARRANT, regulatory_data="A"),
        order(share, "B", 4, SHARE, regulatory_data="P"),
    )
    _, *bought = await alice.ask(order(whole, "B", 4, NET))
    assert marks(bought)[1:] == [(36, 0x05), (36, 0x03)]


async def test_side_c_is_echoed_until_the_order_is_cancelled(books, alice):
    whole = books[0]
    answers = await alice.ask(
        order(whole, "C", 10, NET, "OLD", short_sell_quantity=10),
        replace("OLD", "NEW", quantity=8, short_sell_quantity=5),
        cancel("NEW"),
    )
    assert brief(answers) == [("A", "OLD", 10, 1), ("U", "NEW", 8, 1), ("C", "NEW", 1)]
    assert [each.side for each in answers] == ["C"] * 3
    assert [each.short_sell_quantity for each in answers[:2]] == [10, 5]


async def test_side_c_is_a_buy_on_the_feed_and_in_a_cancel_by_id(venue, books, alice, bob):
    whole = books[0]
    [accepted] = await alice.ask(order(whole, "C", 10, NET, "SHORT", short_sell_quantity=10))
    await bob.ask(order(whole, "S", 4, NET))
    assert [each[:2] for each in fills(await alice.news())] == [("SHORT", each) for each in books]
    assert [(bid.quantity, bid.price) for bid in (await venue.books())[whole].bids] == [(6, NET)]

    by_id = ouch.CancelByOrderId(order_book_id=whole, side="B", order_id=accepted.order_id)
    [cancelled] = await alice.ask(by_id)
    assert (cancelled.order_token, cancelled.side) == ("SHORT", "C")


async def test_zero_is_a_price_and_what_a_combination_cannot_do_is_rejected(books, alice):
    whole, _, share = books
    answers = await alice.ask(
        order(whole, "B", 1, 0, "ZERO"),
        order(whole, "C", 10, NET, "NO SHORT"),
        order(share, "C", 10, SHARE, "OUTRIGHT", short_sell_quantity=10),
        order(share, "B", 10, -SHARE, "NEGATIVE"),
        order(whole, "B", 10, NET, "DARK", ouch_order_type="N"),
    )
    assert brief(answers) == [
        ("A", "ZERO", 1, 1),
        ("J", "NO SHORT", -990004),
        ("J", "OUTRIGHT", -420401),
        ("J", "NEGATIVE", -420029),
        ("J", "DARK", -420237),
    ]
