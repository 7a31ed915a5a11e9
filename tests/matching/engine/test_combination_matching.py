"""A combination order's fills: against its own kind, and against outright orders in its legs."""

import pytest

from tests.matching.engine.desk import CALL, CALL_2, CALL_3, FIRM_A, FIRM_B, PUT
from wattle.v1.events import Executed, Trade
from wattle.v1.orders import Validity
from wattle.v1.reference import Note
from wattle.venue.prices import parse_price
from wattle.venue.rejects import Reject


@pytest.fixture
def spread(desk):
    return desk.combine({CALL: 1, CALL_2: -1})


def offer_legs(desk, quantity=10, ask="1.00", bid="0.75"):
    """Firm B offers what the spread's buyer needs."""
    desk.sell(quantity, ask, on=CALL)
    desk.buy(quantity, bid, "B", on=CALL_2)


def test_the_manuals_debit_spread(desk, spread):
    """Business Information 13.3: buy 1 A and sell 1 B, 10 times, paying 25 cents."""
    offer_legs(desk)
    assert desk.prints(desk.buy(10, "0.25", on=spread)) == [
        (CALL, FIRM_A, FIRM_B, "10@1.00"),
        (CALL_2, FIRM_B, FIRM_A, "10@0.75"),
    ]


def test_its_seller_does_the_opposite_in_each_leg(desk, spread):
    desk.buy(10, "1.00", on=CALL)
    desk.sell(10, "0.75", "A", on=CALL_2)
    assert desk.prints(desk.sell(10, "0.25", on=spread)) == [
        (CALL, FIRM_A, FIRM_B, "10@1.00"),
        (CALL_2, FIRM_B, FIRM_A, "10@0.75"),
    ]


@pytest.mark.parametrize("net", ["0.25", "0", "-0.25"])
def test_a_buyer_pays_a_positive_net_price_and_receives_a_negative_one(desk, spread, net):
    """Business Information 13.3."""
    desk.sell(10, net, on=spread)
    bought, sold = desk.buy(10, net, on=spread).of(Trade)
    assert (bought.buyer.participant, sold.seller.participant) == (FIRM_A, FIRM_A)
    assert bought.price - sold.price == parse_price(net)
    assert min(bought.price, sold.price) > 0


def test_twenty_of_one_to_two_trades_twenty_and_forty(desk):
    """Business Information 13.2."""
    desk.sell(20, "1.00", on=CALL)
    desk.sell(40, "0.50", on=PUT)
    assert desk.prints(desk.buy(20, "2.00", on=desk.combine({CALL: 1, PUT: 2}))) == [
        (CALL, FIRM_A, FIRM_B, "20@1.00"),
        (PUT, FIRM_A, FIRM_B, "40@0.50"),
    ]


def test_two_combination_orders_trade_the_legs_inside_their_spreads_for_volume_alone(desk, spread):
    desk.make_market((CALL, "5@0.90", "5@1.10"), (CALL_2, "5@0.60", "5@0.80"))
    desk.sell(10, "0.25", on=spread)
    assert (desk.depth(CALL)[1][0], desk.depth(CALL_2)[0][0]) == ("5@1.05*", "5@0.65*")
    fill = desk.buy(10, "0.25", on=spread)
    assert [row[3] for row in desk.prints(fill)] == ["10@0.975", "10@0.725"]
    assert desk.statistics(fill, CALL) == (None, None, None, None, 10, 1)
    assert desk.statistics(fill, spread) == ("0.25", "0.25", "0.25", "0.25", 0, 0)
    assert desk.depth(CALL) == (["5@0.90"], ["5@1.10"])


@pytest.mark.parametrize("ratios", [(1, -2), (2, -3), (9, -5, 3), (100, -99)])
@pytest.mark.parametrize("net", ["-0.37", "0", "1.01"])
def test_leg_prices_add_up_in_any_ratio(desk, ratios, net):
    book = desk.combine(dict(zip((CALL, CALL_2, CALL_3), ratios, strict=False)))
    desk.sell(7, net, on=book)
    legs = list(zip(ratios, desk.buy(7, net, on=book).of(Trade), strict=True))
    assert sum(ratio * trade.price for ratio, trade in legs) == parse_price(net)
    assert all(trade.quantity == 7 * abs(ratio) and trade.price > 0 for ratio, trade in legs)


def test_a_leg_in_an_unequal_ratio_can_trade_at_its_lowest_tick(desk):
    book = desk.combine({CALL: 1, CALL_3: -2})
    desk.make_market((CALL, "5@0.90", "5@1.10"), (CALL_3, "5@0.001", "5@0.002"))
    desk.sell(1, "0.998", on=book)
    assert [row[3] for row in desk.prints(desk.buy(1, "0.998", on=book))] == ["1@1.00", "2@0.001"]


def test_a_net_price_that_no_leg_prices_could_make_is_rejected(desk):
    straddle = desk.combine({CALL: 1, PUT: 1})
    assert desk.buy(1, "0", on=straddle).reject is Reject.PRICE_NOT_ALLOWED


@pytest.mark.parametrize(("standard", "source"), [(False, 36), (True, 7)])
def test_the_deal_source_tells_the_kind_of_combination(desk, standard, source):
    book = desk.combine({CALL: 1, CALL_2: -1}, standard)
    desk.sell(10, "0.25", on=book)
    assert desk.buy(10, "0.25", on=book).sources == [source, source]


def test_against_outright_orders_the_legs_share_a_match_and_set_prices(desk, spread):
    offer_legs(desk)
    fill = desk.buy(10, "0.30", on=spread)
    own = [each for each in fill.of(Executed) if each.owner == "A"]
    assert [(each.leg, each.price, each.deal_source) for each in own] == [
        (0, parse_price("0.25"), 43),
        (1, parse_price("1.00"), 36),
        (2, parse_price("0.75"), 36),
    ]
    assert {each.deal_source for each in fill.of(Executed) if each.owner == "B"} == {1}
    assert len({(each.match_event, each.match_group) for each in fill.of(Trade)}) == 1
    assert desk.statistics(fill, CALL) == ("1.00", "1.00", "1.00", "1.00", 10, 1)


def test_all_legs_trade_or_none_does(desk, spread):
    desk.sell(10, "1.00", on=CALL)
    assert desk.buy(10, "5.00", on=spread).deals == []
    assert desk.depth(CALL) == ([], ["10@1.00"])


def test_the_thinnest_leg_sets_the_quantity(desk):
    book = desk.combine({CALL: 1, CALL_2: -2})
    desk.sell(10, "1.00", on=CALL)
    desk.buy(7, "0.40", "B", on=CALL_2)
    assert [row[3] for row in desk.prints(desk.buy(10, "0.20", on=book))] == ["3@1.00", "6@0.40"]
    assert desk.depth(book) == (["7@0.20"], [])


def test_one_unit_never_spans_two_prices_of_a_leg(desk):
    book = desk.combine({CALL: 1, CALL_2: -2})
    offer_legs(desk, 1, bid="0.40")
    desk.buy(1, "0.39", "B", on=CALL_2)
    assert desk.buy(1, "5.00", on=book).deals == []


def test_the_better_price_goes_first_and_its_own_book_wins_a_tie(desk, spread):
    offer_legs(desk, 1, ask="0.99")
    offer_legs(desk, 1)
    desk.sell(1, "0.25", on=spread)
    fills = desk.buy(3, "0.25", on=spread).of(Executed)
    own = [each for each in fills if each.owner == "A" and not each.leg]
    assert [(each.price, each.deal_source) for each in own] == [
        (parse_price("0.24"), 43),
        (parse_price("0.25"), 36),
        (parse_price("0.25"), 43),
    ]


def test_fill_or_kill_counts_its_own_book_and_the_legs_together(desk, spread):
    offer_legs(desk, 4)
    desk.sell(6, "0.25", on=spread)
    assert desk.buy(11, "0.25", on=spread, validity=Validity.FILL_OR_KILL).deals == []
    filled = desk.buy(10, "0.25", on=spread, validity=Validity.FILL_OR_KILL)
    assert [deal[2] for deal in filled.deals] == [6, 6, 4, 4]


def test_a_resting_order_trades_as_soon_as_its_legs_allow(desk):
    book = desk.combine({CALL: 2, CALL_2: -3})
    desk.buy(5, "0.50", on=book)
    desk.sell(10, "1.00", on=CALL)
    last_leg = desk.buy(15, "0.50", "B", on=CALL_2)
    assert [row[3] for row in desk.prints(last_leg)] == ["10@1.00", "15@0.50"]


def test_crossed_combination_orders_meet_in_an_auction_when_a_leg_reopens(desk, spread):
    desk.set_state_of(CALL, "PRE_NR")
    desk.sell(10, "0.25", on=spread)
    assert desk.buy(10, "0.25", on=spread).deals == []
    bought, sold = desk.set_state_of(CALL, "NONE").of(Trade)
    assert (bought.quantity, bought.price - sold.price) == (10, parse_price("0.25"))


def test_a_buy_write_trades_a_hundred_shares_for_each_option(desk):
    desk.sell(1000, "45.10", on="BHP")
    desk.buy(10, "3.10", "B", on=CALL)
    assert desk.prints(desk.buy(3, "42.00", on=desk.combine({"BHP": 1, CALL: -1}))) == [
        ("BHP", FIRM_A, FIRM_B, "300@45.10"),
        (CALL, FIRM_B, FIRM_A, "3@3.10"),
    ]


@pytest.mark.parametrize("against", ["combination", "outrights"])
def test_the_manuals_short_sale_in_a_cash_combination(desk, against):
    """Business Information 29.6: buy 2 and sell 3, 100,000 times, of which 40,000 are short."""
    book = desk.combine({"BHP": 2, "TST1": -3})
    order = desk.buy(100_000, "81.20", on=book, short_sell=True, short_quantity=40_000)
    resting, rows = desk.engine.partition.orders.resting(order.id), []
    for quantity in (20_000, 40_000, 15_000, 10_000, 15_000):
        if against == "combination":
            fill = desk.sell(quantity, "81.20", on=book)
        else:
            desk.sell(2 * quantity, "45.10", on="BHP")
            fill = desk.buy(3 * quantity, "3.00", "B", on="TST1")
        own, bought, sold = [each for each in fill.of(Executed) if each.order_id == order.id]
        assert bought.short_quantity == 0
        left = (own.remaining, resting.terms.short_quantity)
        rows.append(
            (*left, own.short_quantity, bought.quantity, sold.quantity, sold.short_quantity)
        )
    assert rows == [
        (80_000, 40_000, 0, 40_000, 60_000, 0),
        (40_000, 40_000, 0, 80_000, 120_000, 0),
        (25_000, 25_000, 15_000, 30_000, 45_000, 45_000),
        (15_000, 15_000, 10_000, 20_000, 30_000, 30_000),
        (0, 0, 15_000, 30_000, 45_000, 45_000),
    ]


def test_only_an_order_that_sells_a_share_that_may_be_shorted_can_be_short(desk):
    buy_write, short = desk.combine({"BHP": 1, CALL: -1}), {"short_sell": True, "short_quantity": 1}
    assert desk.sell(1, "43.00", on=buy_write, **short).reject is None
    barred = Reject.SHORT_SELL_NOT_FOR_INSTRUMENT
    assert desk.buy(1, "42.00", on=buy_write, **short).reject is barred
    desk.note("BHP", Note("SH"))
    assert desk.sell(1, "43.00", on=buy_write, **short).reject is barred
