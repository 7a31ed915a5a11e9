"""Enter Order, and the answers to it."""

import pytest

from tests.support.small import NOW, brief, order, small_settings, small_venue
from wattle.protocols import ouch

FAK, FOK = 3, 4
ON_BOOK, OFF_BOOK = 1, 2


async def test_order_accepted_echoes_every_field(venue, alice):
    fields = {
        "client_account": "ACCOUNT 10",
        "customer_info": " caf\xe9\nof 15 ch.",
        "exchange_info": "E" * 32,
        "clearing_participant": "2",
        "crossing_key": -(2**31),
        "regulatory_data": "AY    INTERMED10ORIGIN OF TWENTY CH.",
        "short_sell_quantity": 400,
    }
    [accepted] = await alice.ask(order(venue.book, "T", 1000, 30100, "FOURTEEN CHARS", **fields))
    assert accepted.order_id > 0
    assert accepted == ouch.OrderAccepted(
        timestamp=NOW,
        order_token="FOURTEEN CHARS",
        order_book_id=venue.book,
        side="T",
        order_id=accepted.order_id,
        quantity=1000,
        price=30100,
        time_in_force=0,
        open_close=0,
        order_state=ON_BOOK,
        ouch_order_type="Y",
        minimum_acceptable_quantity=0,
        **fields,
    )


@pytest.mark.parametrize(
    ("validity", "offers", "expected"),
    [
        (0, [], [("A", "T", 1000, ON_BOOK)]),
        (0, [400], [("A", "T", 600, ON_BOOK), ("E", "T", 400, 30000)]),
        (0, [400, 700], [("A", "T", 0, OFF_BOOK), ("E", "T", 400, 30000), ("E", "T", 600, 30000)]),
        (FAK, [750], [("A", "T", 250, OFF_BOOK), ("E", "T", 750, 30000), ("C", "T", 1)]),
        (FAK, [1000], [("A", "T", 0, OFF_BOOK), ("E", "T", 1000, 30000)]),
        (FAK, [], [("A", "T", 1000, OFF_BOOK), ("C", "T", 1)]),
        (FOK, [1000], [("A", "T", 0, OFF_BOOK), ("E", "T", 1000, 30000)]),
        (FOK, [999], [("A", "T", 0, OFF_BOOK), ("C", "T", 1)]),
    ],
)
async def test_accepted_comes_first_and_shows_what_is_left(alice, bob, validity, offers, expected):
    for quantity in offers:
        await bob.sell(quantity, 30000)
    answers = await alice.buy(1000, 30100, "T", time_in_force=validity)
    assert brief(answers) == expected
    assert (answers[0].time_in_force, answers[0].price) == (validity, 30100)


async def test_fill_and_kill_before_an_auction_waits_for_it(venue, alice, bob):
    await venue.set_clock("2027-03-01 16:05")
    await bob.sell(400, 30000)
    assert brief(await alice.buy(1000, 30000, "T", time_in_force=FAK)) == [("A", "T", 1000, 1)]
    await venue.set_clock("2027-03-01 16:10:45")
    mine, [theirs] = await alice.news(), await bob.news()
    assert brief(mine) == [("E", "T", 400, 30000), ("C", "T", 9)]
    assert [(fill.deal_source, fill.match_attributes) for fill in (mine[0], theirs)] == [
        (20, 0)
    ] * 2


async def test_both_sides_get_the_match_id_and_only_the_taker_is_aggressive(venue, alice, bob):
    def fill(token, quantity, price, group, attributes):
        return ouch.OrderExecuted(
            timestamp=NOW,
            order_token=token,
            order_book_id=venue.book,
            traded_quantity=quantity,
            trade_price=price,
            match_event=event,
            match_group=group,
            deal_source=1,
            match_attributes=attributes,
        )

    await bob.sell(10, 30000, "S1")
    await bob.sell(30, 30100, "S2")
    _, *fills = await alice.buy(30, 30100, "B1")
    event = fills[0].match_event
    assert fills == [fill("B1", 10, 30000, 1, 0x01), fill("B1", 20, 30100, 2, 0x01)]
    assert await bob.news() == [fill("S1", 10, 30000, 1, 0x00), fill("S2", 20, 30100, 2, 0x00)]
    _, later = await alice.buy(10, 30100)
    assert (later.match_event > event, later.match_group) == (True, 1)


async def test_the_answers_to_one_request_share_a_timestamp(tmp_path):
    async with small_venue(small_settings(tmp_path, speed=1)) as venue:
        trader = await venue.trader()
        [resting] = await trader.sell(10, 30000)
        answers = await trader.buy(20, 30000, time_in_force=FAK)
    [timestamp] = {answer.timestamp for answer in answers}
    assert len(answers) == 4
    assert timestamp > resting.timestamp
    assert timestamp % 100 == 0


@pytest.mark.parametrize(("capacity", "bits"), [("P", 0x02), ("A", 0x04), ("M", 0x06), ("", 0x00)])
async def test_a_crossing_shows_the_capacity_of_the_other_order(venue, alice, capacity, bits):
    colleague = await venue.trader("OUCHA2")
    await colleague.sell(10, 30000, regulatory_data=capacity)
    _, taken = await alice.buy(10, 30000, regulatory_data="P")
    [given] = await colleague.news()
    assert (taken.match_attributes, given.match_attributes) == (bits | 0x01, 0x02)


async def test_another_firms_capacity_is_not_shown(alice, bob):
    await bob.sell(10, 30000, regulatory_data="P")
    _, fill = await alice.buy(10, 30000, regulatory_data="A")
    assert fill.match_attributes == 0x01


@pytest.mark.parametrize(
    ("seller", "keys", "deal_source"),
    [("OUCHA2", (7, 7), 44), ("OUCHA2", (7, 8), 1), ("OUCHA2", (0, 0), 1), ("OUCHB1", (7, 7), 1)],
)
async def test_one_firms_orders_with_one_key_make_a_booking(
    venue, alice, seller, keys, deal_source
):
    await (await venue.trader(seller)).sell(10, 30000, crossing_key=keys[0])
    _, fill = await alice.buy(10, 30000, crossing_key=keys[1])
    assert (fill.traded_quantity, fill.deal_source) == (10, deal_source)


async def test_a_short_sale_reports_its_unfilled_short_part(venue, alice, bob):
    await bob.buy(300, 30000)
    sale = order(venue.book, "T", 1000, 30000, "T1", short_sell_quantity=1000)
    accepted, _ = await alice.ask(sale)
    assert (accepted.side, accepted.quantity, accepted.short_sell_quantity) == ("T", 700, 700)
    by_id = ouch.CancelByOrderId(order_book_id=venue.book, side="S", order_id=accepted.order_id)
    [cancelled] = await alice.ask(by_id)
    assert (cancelled.order_token, cancelled.side) == ("T1", "T")


async def test_each_invalid_order_gets_its_code_and_nothing_else(venue, alice):
    cases = [
        ({"quantity": 0}, -420045),
        ({"quantity": 2**64 - 1}, -110173),
        ({"price": 0}, -420029),
        ({"price": -30000}, -420029),
        ({"price": -(2**31)}, -420029),
        ({"price": 2**31 - 1}, -420029),
        ({"price": 30001}, -420029),
        ({"side": "X"}, -800008),
        ({"side": "b"}, -800008),
        ({"side": ""}, -800008),
        ({"book": 0}, -800006),
        ({"book": 2**32 - 1}, -800006),
        ({"book": venue.ids["TST2"]}, -800006),
        ({"time_in_force": 1}, -800010),
        ({"time_in_force": ord("0")}, -800010),
        ({"open_close": 1}, -420155),
        ({"ouch_order_type": "Z"}, -420076),
        ({"ouch_order_type": ""}, -420076),
        ({"short_sell_quantity": 1}, -420777),
        ({"side": "T"}, -990004),
        ({"side": "T", "short_sell_quantity": 11}, -990004),
        ({"side": "C", "short_sell_quantity": 10}, -420401),
        ({"side": "T", "short_sell_quantity": 10, "book": venue.ids["TSTWOA"]}, -420379),
        ({"minimum_acceptable_quantity": 5}, -990003),
    ]
    valid = {"book": venue.book, "side": "B", "quantity": 10, "price": 30000}
    for number, (change, code) in enumerate(cases):
        token = f"T{number}"
        assert await alice.ask(order(token=token, **(valid | change))) == [
            ouch.OrderRejected(timestamp=NOW, order_token=token, reject_code=code)
        ], change
    assert [book.symbol for book in await venue.books() if book.bids or book.asks] == []


async def test_a_state_that_forbids_entry_has_its_own_code(venue, alice):
    await venue.set_state("SUSPEND")
    assert brief(await alice.buy(10, 30000, "T1")) == [("J", "T1", -110023)]
