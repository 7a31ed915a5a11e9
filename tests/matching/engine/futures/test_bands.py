"""The anomalous order threshold and the extreme trade range, which only AP has."""

from tests.matching.engine.futures.floor import Floor
from wattle.v1.commands import SetReferencePrice
from wattle.v1.events import PriceLimits
from wattle.venue.calendar import format_time
from wattle.venue.prices import DOLLAR
from wattle.venue.rejects import Reject


def bands(market, outcome, symbol="APH7"):
    """The threshold's reference, low and high, and then the range's."""
    own = [each for each in outcome.of(PriceLimits) if each.book_id == market.id_of(symbol)]
    names = ("reference", "low", "high", "range_reference", "range_low", "range_high")
    return [tuple(getattr(each, name) // DOLLAR for name in names) for each in own]


def test_the_numbers_of_a_real_packet(index):
    moved = index.change(SetReferencePrice(index.id_of("APU7"), 6338 * DOLLAR))
    assert bands(index, moved, "APU7") == [(6338, 6281, 6395, 6338, 6022, 6654)]


def test_later_months_have_wider_thresholds_and_other_contracts_none(index):
    limited = [each.book_id for each in index.opening.of(PriceLimits)]
    widths = [index.series(index.symbol_of(each)).futures.threshold for each in limited]
    assert widths == [50, 50, 50, 50, 90, 90, 100, 100]
    assert index.cross(1, "50", "YTH7").deals


def test_only_an_aggressive_price_beyond_the_threshold_is_rejected(index):
    assert index.buy(1, "8563").reject is Reject.OUTSIDE_PRICE_LIMITS
    assert index.sell(1, "8477").reject is Reject.OUTSIDE_PRICE_LIMITS
    assert [index.buy(1, "8562").reject, index.sell(1, "8478").reject] == [None, None]
    low = index.buy(1, "1000")
    assert index.amend(low, 1, "8563").reject is Reject.OUTSIDE_PRICE_LIMITS


def test_every_15_seconds_it_moves_to_the_average_of_the_last_30(index):
    index.set_clock("10:30:01")
    index.cross(3, "8540")
    index.set_clock("10:30:20")
    index.cross(1, "8560")
    later = index.set_clock("10:35")
    assert [format_time(each.time)[11:] for each in later.of(PriceLimits)] == [
        "10:30:30",
        "10:30:45",
    ]
    assert [each[:4] for each in bands(index, later)] == [
        (8545, 8503, 8587, 8520),
        (8560, 8518, 8602, 8520),
    ]


def test_a_sessions_bands_start_from_its_auction_which_has_none():
    market = Floor.at("2027-03-01 09:45", "APH7")
    market.cross(1, "8000")
    assert bands(market, market.set_clock("09:50")) == [(8000, 7960, 8040, 8000, 7600, 8400)]


def test_with_no_auction_they_start_from_the_last_price():
    market = Floor.at("2027-03-01 18:00", "APH7")
    market.cross(1, "8560")
    assert bands(market, market.set_clock("2027-03-02 09:50"))[-1][::3] == (8560, 8560)


def walk_to_the_edge(market):
    """The range ends at 8946."""
    for minute, price in enumerate([*range(8560, 8946, 40), 8946]):
        market.cross(1, str(price))
        market.set_clock(f"10:{31 + minute}")


def test_an_order_that_would_trade_beyond_the_range_pauses_the_book_for_two_minutes(index):
    walk_to_the_edge(index)
    index.sell(1, "8947")
    assert index.buy(1, "8947").reject is Reject.EXTREME_TRADE_RANGE
    assert index.state == index.book_of("APH7M7").rules.name == "REG_HALT"
    index.buy(1, "8947")
    assert index.set_clock("10:42:59").deals == []
    reopening = index.set_clock("10:43")
    assert index.traded(reopening) == [("APH7", 1, "8947.00")]
    assert bands(index, reopening)[-1][::3] == (8947, 8947)


def test_a_spread_takes_no_outright_beyond_the_range(index):
    index.sell(1, "8947")
    index.buy(1, "8544", "APM7")
    assert index.implied("APH7M7") == []
    assert index.buy(1, "500", "APH7M7").deals == []
