"""BHP closed at 45.10, so its threshold starts at 40.59 to 49.61."""

import pytest

from tests.support.market import MONDAY, Market, demo_venue
from wattle.v1.commands import SetReferencePrice
from wattle.v1.events import PriceLimits
from wattle.v1.orders import Validity
from wattle.venue.prices import format_price, parse_price
from wattle.venue.rejects import Reject
from wattle_matching.engine.price_limits import EXTREME_RANGES, width


@pytest.fixture
def bhp():
    return Market("BHP")


@pytest.fixture
def near_the_range(bhp):
    """The first trade was at 40.00, so the extreme range starts above 50.00."""
    set_reference(bhp, "40.00")
    for price, refresh in [("43.00", "10:31"), ("47.00", "10:32")]:
        bhp.trade(1, price)
        bhp.set_clock(refresh)
    return bhp


def set_reference(market, price):
    return market.change(SetReferencePrice(market.book_id, parse_price(price)))


def bands(outcome):
    return [(format_price(each.low), format_price(each.high)) for each in outcome.of(PriceLimits)]


@pytest.mark.parametrize(
    ("reference", "low", "high"),
    [
        ("0.02", "0.001", "0.06"),
        ("0.087", "0.047", "0.125"),
        ("0.155", "0.115", "0.195"),
        ("0.16", "0.06", "0.26"),
        ("1.195", "1.095", "1.295"),
        ("1.20", "1.05", "1.35"),
        ("2.34", "2.19", "2.49"),
        ("2.35", "2.12", "2.58"),
        ("10.005", "9.01", "11.00"),
    ],
)
def test_the_threshold_follows_the_table_and_rounds_inwards(bhp, reference, low, high):
    assert bands(set_reference(bhp, reference)) == [(low, high)]


@pytest.mark.parametrize(
    ("reference", "distance"),
    [
        ("0.099", "0.10"),
        ("0.10", "0.30"),
        ("0.995", "0.30"),
        ("1.00", "0.50"),
        ("1.995", "0.50"),
        ("2.00", "1.00"),
        ("4.99", "2.495"),
        ("5.00", "2.00"),
        ("7.00", "2.45"),
        ("10.00", "3.00"),
        ("20.00", "5.00"),
        ("50.00", "10.00"),
    ],
)
def test_the_extreme_range_follows_the_table(reference, distance):
    assert format_price(width(EXTREME_RANGES, parse_price(reference))) == distance


def test_a_price_on_the_limit_passes_and_one_beyond_does_not(bhp):
    assert bhp.buy(1, "49.62").reject is bhp.sell(1, "40.58").reject is Reject.OUTSIDE_PRICE_LIMITS
    assert bhp.buy(1, "49.61").reject is bhp.sell(1, "40.59").reject is None


def test_a_passive_price_may_be_as_far_away_as_it_likes(bhp):
    assert bhp.buy(1, "0.01").reject is bhp.sell(1, "999.00").reject is None


def test_an_amendment_faces_the_threshold_if_it_loses_its_place(bhp):
    buy = bhp.buy(100, "45.00")
    assert bhp.amend(buy, price="49.62").reject is Reject.OUTSIDE_PRICE_LIMITS
    set_reference(bhp, "30.00")
    assert bhp.amend(buy, 101).reject is Reject.OUTSIDE_PRICE_LIMITS
    assert bhp.amend(buy, 99).reject is None


def test_the_threshold_moves_to_the_last_trade_once_a_minute(bhp):
    bhp.trade(1, "46.00")
    bhp.trade(1, "48.00")
    bhp.restart()
    assert bands(bhp.set_clock("10:30:59")) == []
    assert bhp.buy(1, "50.00").reject is Reject.OUTSIDE_PRICE_LIMITS
    assert bands(bhp.set_clock("10:31")) == [("43.20", "52.80")]
    assert bhp.buy(1, "50.00").reject is None


def test_an_auction_has_no_limits_and_resets_the_threshold():
    bhp = Market("BHP", demo_venue(f"{MONDAY} 08:00"))
    bhp.trade(1, "90.00")
    assert bands(bhp.set_clock("09:59:15")) == [("81.00", "99.00")]


def test_a_trade_on_the_edge_of_the_extreme_range_prints(near_the_range):
    assert near_the_range.trade(1, "50.00").sources == [1]


def test_an_order_that_would_trade_in_the_range_is_rejected_whole_and_halts(near_the_range):
    bhp = near_the_range
    asks = [(bhp.sell(10, price).id, 10, price) for price in ("50.00", "50.01")]
    assert bhp.buy(11, "50.01").reject is Reject.EXTREME_TRADE_RANGE
    assert (bhp.state, bhp.bids, bhp.asks) == ("REG_HALT", [], asks)


def test_an_amendment_can_start_the_halt(near_the_range):
    bhp = near_the_range
    buy, _ = bhp.buy(10, "49.00"), bhp.sell(10, "50.01")
    assert bhp.amend(buy, price="50.01").reject is Reject.EXTREME_TRADE_RANGE
    assert (bhp.state, bhp.bids) == ("REG_HALT", [(buy.id, 10, "49.00")])


def test_an_order_that_would_not_get_as_far_as_the_range_does_not_halt(near_the_range):
    bhp = near_the_range
    near, _ = bhp.sell(10, "50.00"), bhp.sell(10, "50.01")
    assert bhp.buy(21, "50.01", validity=Validity.FILL_OR_KILL).reject is None
    assert bhp.buy(10, "50.01").fills == [(near.id, 10, "50.00")]
    assert bhp.state == "OPEN"


def test_the_halt_ends_after_two_minutes_in_an_auction_that_resets_the_range(near_the_range):
    bhp = near_the_range
    sell = bhp.sell(10, "51.00")
    bhp.buy(10, "51.00")
    buy = bhp.buy(10, "51.00")
    bhp.restart()
    assert bhp.set_clock("10:33:59").deals == []
    assert bhp.set_clock("10:34").deals == [(buy.id, sell.id, 10, "51.00")]
    assert bhp.trade(1, "55.00").sources == [1]
