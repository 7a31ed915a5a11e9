import pytest

from tests.support.market import Market, demo_venue
from wattle.v1.events import Equilibrium, Executed, Trade
from wattle.v1.orders import Pricing, Route, Validity
from wattle.venue.prices import DOLLAR, parse_price
from wattle.venue.rejects import Reject

MID, DARK, BLOCK = Route.MID_POINT, Route.DARK_LIMIT, Route.ANY_PRICE_BLOCK


@pytest.fixture
def market():
    """The mid-point is 4.315, a block is $1,000,000, and user A's firm has preferencing."""
    venue = demo_venue()
    venue.participants[0].preferencing = True
    for each in venue.classes:
        each.min_block_value = 1_000_000 * DOLLAR
    market = Market(venue=venue)
    market.quote("4.30", "4.33")
    return market


def dark_book(market):
    return {order.id: order.quantity for order in market.book.dark.values()}


def test_the_manuals_mid_point_example(market):
    """Business Information 24.1.1."""
    market.quote("1.00", "1.005")
    buy = market.buy(1000, "1.00", route=MID, mid_tick=True)
    sell = market.sell(750, "1.00", route=MID)
    assert (sell.fills, sell.sources) == ([(buy.id, 750, "1.0025")], [47])


def test_the_manuals_dark_limit_example(market):
    """Business Information 24.1.2."""
    one = market.buy(1000, "4.32", route=DARK)
    two = market.buy(2000, "4.33", route=DARK)
    three = market.buy(3000, "4.31", route=MID, mid_tick=True)
    four = market.buy(4000, "4.31", route=DARK, mid_tick=True)
    five = market.buy(5000, "4.32", route=DARK, mid_tick=True)
    six = market.buy(6000, "4.31", route=DARK)
    seven = market.sell(1000, "4.33", route=MID)
    eight = market.sell(25_000, "4.31", route=DARK)
    assert eight.fills == [
        (one.id, 1000, "4.32"),
        (two.id, 2000, "4.32"),
        (five.id, 5000, "4.32"),
        (three.id, 3000, "4.315"),
        (four.id, 4000, "4.315"),
        (six.id, 6000, "4.31"),
    ]
    assert dark_book(market) == {seven.id: 1000, eight.id: 4000}


def test_the_manuals_any_price_block_example(market):
    """Business Information 24.1.3."""
    one = market.buy(10_000, "4.32", route=MID, mid_tick=True)
    two = market.buy(5000, "4.31", route=DARK)
    three = market.buy(300_000, "4.29", route=BLOCK)
    four = market.sell(250_000, "4.29", route=BLOCK)
    assert four.fills == [
        (one.id, 10_000, "4.315"),
        (two.id, 5000, "4.31"),
        (three.id, 235_000, "4.29"),
    ]
    assert four.sources == [47, 47, 50]
    assert dark_book(market) == {three.id: 65_000}


def test_the_manuals_extended_price_example(market):
    """Business Information 24.4: 191.25 cents, to four decimals."""
    market.quote("1.91", "1.915")
    market.buy(10, route=MID, pricing=Pricing.MARKET)
    sell = market.sell(10, route=MID, pricing=Pricing.MARKET)
    assert [trade.price for trade in sell.of(Trade)] == [1912500]


def test_mid_point_orders_queue_by_time_alone(market):
    first, second = market.buy(10, "4.32", route=MID), market.buy(10, "4.40", route=MID)
    sell = market.sell(15, "4.30", route=MID)
    assert sell.fills == [(first.id, 10, "4.315"), (second.id, 5, "4.315")]


def test_a_mid_point_order_takes_no_other_price(market):
    market.buy(10, "4.31", route=DARK)
    assert market.sell(10, "4.30", route=MID).deals == []


def test_a_resting_dark_ask_gives_the_first_tick_inside_the_spread(market):
    sell = market.sell(10, "4.20", route=DARK)
    assert market.buy(10, "4.40", route=DARK).fills == [(sell.id, 10, "4.31")]


def test_dark_limits_never_trade_at_the_best_prices(market):
    market.buy(10, "4.30", route=DARK)
    assert market.sell(10, "4.30", route=DARK).deals == []


def test_lit_orders_pass_dark_ones_by(market):
    market.sell(10, "4.30", route=MID)
    assert market.buy(10, "4.32").deals == []


@pytest.mark.parametrize(("quantity", "sources"), [(250_000, [50]), (249_999, [])])
def test_a_block_must_reach_its_tier(market, quantity, sources):
    market.buy(300_000, "4.00", route=BLOCK)
    assert market.sell(quantity, "4.00", route=BLOCK).sources == sources


def test_a_block_needs_a_block_on_the_other_side(market):
    market.buy(300_000, "4.29", route=BLOCK)
    assert market.sell(300_000, "4.29", route=DARK).deals == []


def test_blocks_queue_by_price_and_then_time(market):
    low, high, later = (market.buy(300_000, p, route=BLOCK).id for p in ("4.28", "4.29", "4.29"))
    assert [fill[0] for fill in market.sell(900_000, "4.28", route=BLOCK).fills] == [
        high,
        later,
        low,
    ]


@pytest.mark.parametrize(
    ("minimum", "single_fill", "fills"),
    [(100, False, [60, 40]), (101, False, []), (60, True, [60]), (61, True, [])],
)
def test_an_incoming_minimum(market, minimum, single_fill, fills):
    market.sell(60, "4.30", route=MID)
    market.sell(40, "4.30", route=MID)
    buy = market.buy(200, "4.33", route=MID, minimum=minimum, single_fill=single_fill)
    assert [quantity for _, quantity, _ in buy.fills] == fills


@pytest.mark.parametrize("minimum", [0, 10])
def test_a_single_fill_order_stops_once_it_is_filled(market, minimum):
    first, _ = market.sell(10, "4.30", route=MID), market.sell(10, "4.30", route=MID)
    buy = market.buy(10, "4.33", route=MID, minimum=minimum, single_fill=True)
    assert buy.fills == [(first.id, 10, "4.315")]


def test_a_small_order_passes_over_a_resting_minimum(market):
    market.buy(200, "4.33", route=MID, minimum=100)
    behind = market.buy(200, "4.33", route=MID)
    assert market.sell(99, "4.30", route=MID).fills == [(behind.id, 99, "4.315")]


@pytest.mark.parametrize(("single_fill", "fills"), [(False, [60, 40]), (True, [])])
def test_later_orders_may_make_up_a_resting_minimum(market, single_fill, fills):
    market.buy(200, "4.33", route=MID, minimum=100, single_fill=single_fill)
    assert market.sell(60, "4.30", route=MID).deals == []
    assert [deal[2] for deal in market.sell(40, "4.30", route=MID).deals] == fills


def test_a_remainder_below_its_minimum_loses_it(market):
    buy = market.buy(150, "4.33", route=MID, minimum=100)
    assert (buy.id, 49) in market.sell(100, "4.30", route=MID).updates
    assert market.sell(1, "4.30", route=MID).fills == [(buy.id, 1, "4.315")]


def test_an_order_may_lose_its_minimum_on_entry(market):
    market.sell(100, "4.30", route=MID)
    buy = market.buy(150, "4.33", route=MID, minimum=100)
    assert (buy.report.terms.minimum, buy.updates) == (0, [(buy.id, 6), (buy.id, 49)])


def test_a_new_minimum_is_checked_against_the_total_and_cut_to_what_is_open(market):
    buy = market.buy(1000, "4.33", route=MID)
    market.sell(400, "4.30", route=MID)
    assert market.amend(buy, minimum=1001).reject is Reject.INVALID_MINIMUM_QUANTITY
    assert market.amend(buy, minimum=1000).report.terms.minimum == 600


def test_a_lower_minimum_may_trade_at_once(market):
    buy, sell = market.buy(200, "4.33", route=MID, minimum=100), market.sell(50, "4.30", route=MID)
    assert market.amend(buy, minimum=50).deals == [(buy.id, sell.id, 50, "4.315")]


@pytest.mark.parametrize(
    ("change", "keeps_place"),
    [
        ({"quantity": 50}, True),
        ({"minimum": 10, "single_fill": True}, True),
        ({"quantity": 150}, False),
        ({"price": "4.34"}, False),
        ({"mid_tick": True}, False),
    ],
)
def test_which_amendments_keep_the_place(market, change, keeps_place):
    first, second = market.buy(100, "4.33", route=MID), market.buy(100, "4.33", route=MID)
    market.amend(first, **change)
    ahead = first if keeps_place else second
    assert market.sell(10, "4.30", route=MID).fills == [(ahead.id, 10, "4.315")]


def test_fill_or_kill_is_all_or_nothing(market):
    sell = market.sell(99, "4.30", route=MID)
    assert market.buy(100, "4.33", route=MID, validity=Validity.FILL_OR_KILL).deals == []
    buy = market.buy(99, "4.33", route=MID, validity=Validity.FILL_OR_KILL, minimum=99)
    assert buy.fills == [(sell.id, 99, "4.315")]


def test_fill_and_kill_leaves_nothing_behind(market):
    sell = market.sell(10, "4.30", route=MID)
    buy = market.buy(100, "4.33", route=MID, validity=Validity.FILL_AND_KILL)
    assert (buy.fills, dark_book(market)) == ([(sell.id, 10, "4.315")], {})


def test_a_firm_with_preferencing_meets_its_own_orders_first(market):
    other, own = market.sell(10, "4.30", route=MID), market.sell(10, "4.30", "A2", route=MID)
    buy = market.buy(20, "4.33", route=MID)
    assert buy.fills == [(own.id, 10, "4.315"), (other.id, 10, "4.315")]
    assert buy.sources == [46, 47]


def test_a_firm_without_preferencing_keeps_to_time_order(market):
    other, own = market.buy(10, "4.33", route=MID), market.buy(10, "4.33", "OIB", route=MID)
    sell = market.sell(20, "4.30", route=MID)
    assert sell.fills == [(other.id, 10, "4.315"), (own.id, 10, "4.315")]
    assert sell.sources == [47, 47]


def test_a_preference_block_has_its_own_deal_source(market):
    market.buy(300_000, "4.29", "A2", route=BLOCK)
    assert market.sell(300_000, "4.29", "A", route=BLOCK).sources == [51]


def test_resting_orders_meet_when_a_lit_order_moves_the_mid_point(market):
    buy, sell = market.buy(10, "4.33", route=MID), market.sell(10, "4.32", route=MID)
    moved = market.buy(1, "4.31")
    assert moved.deals == [(buy.id, sell.id, 10, "4.32")]
    assert [fill.aggressive for fill in moved.of(Executed)] == [False, False]


def test_resting_orders_meet_when_a_cancellation_moves_it(market):
    lit = market.sell(1, "4.31")
    buy, sell = market.buy(10, "4.33", route=MID), market.sell(10, "4.31", route=MID)
    assert market.cancel(lit).deals == [(buy.id, sell.id, 10, "4.315")]


def test_resting_orders_meet_when_the_away_market_moves_it(market):
    buy, sell = market.buy(10, "4.31", route=MID), market.sell(10, "4.30", route=MID)
    market.restart()
    assert market.quote("4.29", "4.33").deals == [(buy.id, sell.id, 10, "4.31")]


def test_the_national_best_takes_the_better_of_each_side(market):
    market.buy(1, "4.20")
    market.sell(1, "4.32")
    market.buy(10, "4.40", route=MID)
    assert market.sell(10, "4.20", route=MID).deals[0][3] == "4.31"


@pytest.mark.parametrize(("bid", "ask"), [("4.31", "4.31"), ("4.32", "4.30")])
def test_nothing_trades_while_the_best_prices_are_locked_or_crossed(market, bid, ask):
    market.quote(bid, ask)
    buy, sell = market.buy(10, "4.40", route=MID), market.sell(10, "4.20", route=MID)
    assert dark_book(market) == {buy.id: 10, sell.id: 10}


def test_dark_orders_sit_out_an_auction_and_meet_after_it(market):
    buy, sell = market.buy(10, "4.31", route=MID), market.sell(10, "4.30", route=MID)
    market.set_state("PRE_NR")
    assert market.quote("4.29", "4.33").deals == []
    assert [event.price for event in market.sell(10, "4.31").of(Equilibrium)] == [None]
    assert market.set_state("NONE").deals == [(buy.id, sell.id, 10, "4.30")]


def test_a_half_tick_price_is_the_less_aggressive_tick_with_a_mid_tick(market):
    buy = market.buy(10, "0.1575", route=MID, half_ticks=True)
    for order, tick in [
        (buy, "0.155"),
        (market.sell(10, "0.1575", route=MID, half_ticks=True), "0.16"),
    ]:
        report = order.report
        assert (report.price, report.mid_tick_price) == (parse_price(tick), parse_price("0.1575"))
    assert not market.amend(buy, price="0.155").report.terms.mid_tick
    assert market.amend(buy, price="0.1525").report.terms.mid_tick
    assert market.amend(buy, price="0.153").reject is Reject.PRICE_NOT_ALLOWED
