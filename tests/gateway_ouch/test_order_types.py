"""The ten OUCH order types. The lit market is $2.98 to $3.03, so the mid-point is $3.005."""

import pytest

from tests.support.small import brief, order, replace

BID, MID, ASK = 29800, 30050, 30300
BLOCK = 100_000  # Worth more than this share's $200,000 threshold.


@pytest.fixture(autouse=True)
async def lit_market(venue):
    maker = await venue.trader("ABC", password="secret")
    await maker.buy(100, BID)
    await maker.sell(100, ASK)


def fills(answers):
    return [(each.traded_quantity, each.trade_price, each.deal_source) for each in answers[1:]]


async def shown_bids(venue):
    return [(each.quantity, each.price) for each in (await venue.books())["TST1"].bids]


@pytest.mark.parametrize("letter", "NBDFCEST")
async def test_a_half_tick_price_is_echoed_and_reaches_the_mid_point(alice, bob, letter):
    if letter in "ST":
        await bob.sell(100, 30100)  # A sweep will bid $3.00, and this keeps the mid-point.
    [accepted] = await alice.buy(10, MID, ouch_order_type=letter)
    assert (accepted.ouch_order_type, accepted.price, accepted.order_state) == (letter, MID, 1)
    assert fills(await bob.sell(10, MID, ouch_order_type="N")) == [(10, MID, 47)]


@pytest.mark.parametrize("letter", "NBDFCEST")
async def test_a_price_on_the_tick_below_does_not(alice, bob, letter):
    [accepted] = await alice.buy(10, 30000, ouch_order_type=letter)
    assert (accepted.ouch_order_type, accepted.price) == (letter, 30000)
    assert fills(await bob.sell(10, 0, ouch_order_type="N")) == []


async def test_prices_that_a_type_does_not_take(alice):
    cases = [("Y", MID), ("P", MID), *((letter, 30025) for letter in "YNBDFCESTP")]
    for letter, price in [*cases, *((letter, 0) for letter in "YDFCETP")]:
        [answer] = await alice.buy(10, price, ouch_order_type=letter)
        assert answer.reject_code == -420029, (letter, price)


@pytest.mark.parametrize("letter", "NB")
async def test_price_zero_takes_any_mid_point(alice, bob, letter):
    [accepted] = await alice.buy(10, 0, ouch_order_type=letter)
    assert (accepted.price, accepted.order_state) == (0, 1)
    assert fills(await bob.sell(10, 0, ouch_order_type=letter)) == [(10, MID, 47)]


async def test_only_sweeps_are_shown_and_on_the_less_aggressive_tick(venue, alice):
    for quantity, letter in enumerate("NBDFCEST", start=1):
        await alice.buy(quantity, MID, ouch_order_type=letter)
    await alice.sell(9, 30150, ouch_order_type="S")
    assert await shown_bids(venue) == [(7, 30000), (8, 30000), (100, BID)]
    assert (await venue.books())["TST1"].asks[0].price == 30200


@pytest.mark.parametrize(("letter", "trades"), [*zip("NBDFCE", [0, 0, 1, 1, 1, 1], strict=True)])
async def test_dark_limit_orders_also_trade_on_ticks_inside_the_spread(alice, bob, letter, trades):
    await alice.buy(10, 29900, ouch_order_type=letter)
    assert fills(await bob.sell(10, 29900, ouch_order_type=letter)) == [(10, 29900, 47)] * trades


@pytest.mark.parametrize(("letter", "trades"), [*zip("DFCE", [0, 0, 1, 1], strict=True)])
async def test_blocks_also_trade_outside_the_spread(alice, bob, letter, trades):
    await alice.buy(BLOCK, 29000, ouch_order_type=letter)
    answers = await bob.sell(BLOCK, 29000, ouch_order_type=letter)
    assert fills(answers) == [(BLOCK, 29000, 50)] * trades


@pytest.mark.parametrize("letter", "NBDFCEST")
async def test_a_single_fill_minimum_cannot_be_met_by_two_orders(alice, bob, letter):
    for _ in range(2):
        await bob.sell(30, 0, ouch_order_type="N")
    answers = await alice.buy(200, MID, ouch_order_type=letter, minimum_acceptable_quantity=50)
    assert answers[0].minimum_acceptable_quantity == 50
    assert fills(answers) == ([] if letter in "BFET" else [(30, MID, 47)] * 2)


async def test_a_sweep_takes_centre_point_and_then_the_lit_book(alice, bob):
    await bob.sell(30, 0, ouch_order_type="N")
    answers = await alice.buy(200, ASK, ouch_order_type="S")
    assert (answers[0].quantity, fills(answers)) == (70, [(30, MID, 47), (100, ASK, 1)])


async def test_a_sweep_at_price_zero_becomes_a_limit_order_at_the_best_price(venue, alice, bob):
    await bob.sell(100, 30400)
    answers = await alice.buy(150, 0, ouch_order_type="S")
    assert (answers[0].price, answers[0].ouch_order_type) == (ASK, "S")
    assert fills(answers) == [(100, ASK, 1)]
    assert await shown_bids(venue) == [(50, ASK), (100, BID)]
    refused = await alice.buy(150, 0, "T1", ouch_order_type="S", minimum_acceptable_quantity=1)
    assert brief(refused) == [("J", "T1", -990003)]


async def test_a_dual_posted_sweep_is_shown_at_its_price_and_rests_half_a_tick_up(
    venue, alice, bob
):
    await bob.sell(100, 30100)
    [accepted] = await alice.buy(50, 30000, ouch_order_type="P")
    assert (accepted.price, accepted.ouch_order_type) == (30000, "P")
    assert fills(await bob.sell(20, 0, ouch_order_type="N")) == [(20, MID, 47)]
    assert await shown_bids(venue) == [(30, 30000), (100, BID)]


async def test_a_replace_switches_the_half_tick_on_and_off(alice):
    await alice.buy(10, 30000, "T1", ouch_order_type="N")
    answers = await alice.ask(
        replace("T1", "T2", price=MID),
        replace("T1", "T3", quantity=5),
        replace("T1", "T4", price=30000),
    )
    assert [(each.price, each.ouch_order_type) for each in answers] == [
        (MID, "N"),
        (MID, "N"),
        (30000, "N"),
    ]


async def test_a_sweeps_half_tick_can_be_switched_off_but_not_on(alice):
    await alice.buy(10, MID, "T1", ouch_order_type="S")
    off, on = await alice.ask(replace("T1", "T2", price=30000), replace("T1", "T3", price=MID))
    assert (off.price, on.reject_code) == (30000, -420015)


async def test_a_new_minimum_must_fit_the_total_and_is_cut_to_what_is_open(alice, bob):
    await alice.buy(100, 0, "T1", ouch_order_type="N")
    await bob.sell(60, 0, ouch_order_type="N")
    _, too_large, cut = await alice.ask(
        replace("T1", "T2", minimum_acceptable_quantity=101),
        replace("T1", "T3", minimum_acceptable_quantity=80),
    )
    assert (too_large.reject_code, cut.minimum_acceptable_quantity) == (-990003, 40)


async def test_a_minimum_above_what_a_fill_leaves_becomes_zero(alice, bob):
    await bob.sell(70, 0, ouch_order_type="N")
    accepted, _ = await alice.buy(100, 0, ouch_order_type="N", minimum_acceptable_quantity=50)
    assert (accepted.quantity, accepted.minimum_acceptable_quantity) == (30, 0)


async def test_a_fill_or_kill_minimum_is_all_or_nothing(alice):
    options = {"ouch_order_type": "N", "time_in_force": 4}
    partial = await alice.buy(100, 0, "T1", minimum_acceptable_quantity=50, **options)
    whole = await alice.buy(100, 0, "T2", minimum_acceptable_quantity=100, **options)
    assert brief(partial + whole) == [("J", "T1", -990003), ("A", "T2", 0, 2), ("C", "T2", 1)]


async def test_a_centre_point_order_can_sell_short(venue, alice):
    sale = order(venue.book, "T", 100, MID, ouch_order_type="D", short_sell_quantity=40)
    [accepted] = await alice.ask(sale)
    assert (accepted.side, accepted.price, accepted.short_sell_quantity) == ("T", MID, 40)
