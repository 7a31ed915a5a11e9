"""The legs of a trade between two orders of one combination."""

from tests.matching.engine.futures.floor import Floor
from wattle.v1.events import Executed, HiddenTrade

PACK = ["IRH7", "IRM7", "IRU7", "IRZ7"]
BASES = dict(zip(PACK, ["96.40", "96.33", "96.27", "96.21"], strict=True))
ALLOCATED = ["96.415", "96.345", "96.285", "96.215"]


def prices(market, price, symbol):
    return [row[2] for row in market.traded(market.cross(1, price, symbol))]


def test_the_manuals_spread():
    market = Floor.at("2016-11-23 16:00", "IRZ0")
    market.cross(1, "97.97")
    trade = market.cross(2, "0.5", "IRZ0U1")
    assert market.traded(trade) == [("IRZ0", 2, "97.97"), ("IRU1", 2, "97.47")]
    whole, near, far = [fill for fill in trade.of(Executed) if fill.order_id == trade.id]
    assert [fill.side.name for fill in (whole, near, far)] == ["BUY", "BUY", "SELL"]
    first = whole.detail.trade_id
    assert (near.detail.trade_id, far.detail.trade_id) == (first + 1, first + 2)
    assert [each.detail.combination_trade_id for each in trade.of(HiddenTrade)] == [first] * 2


def test_the_first_leg_is_at_its_midpoint_or_its_last_trade_or_its_prior_settlement(market):
    assert prices(market, "0.05", "IRM7U7") == ["96.37", "96.32"]
    market.cross(1, "96.50")
    assert prices(market, "-0.05", "IRM7U7") == ["96.50", "96.55"]
    market.buy(1, "96.40")
    market.sell(1, "96.43")
    assert prices(market, "0", "IRM7U7") == ["96.41", "96.41"]


def test_an_inter_commodity_spread_is_first_minus_second(market):
    trade = market.cross(2, "0.075", "IRM7YTM765")
    assert market.traded(trade) == [("IRM7", 12, "96.37"), ("YTM7", 10, "96.295")]


def test_a_butterfly_is_at_a_net_price(market):
    trade = market.cross(1, "0.01", "IRM7U7Z7")
    assert market.traded(trade) == [
        ("IRM7", 1, "96.37"),
        ("IRU7", 2, "96.34"),
        ("IRZ7", 1, "96.32"),
    ]


def test_legs_add_to_volume_but_set_no_price(market):
    market.cross(3, "0.05", "IRM7U7")
    assert (market.book.tally.volume, market.book.tally.last) == (3, None)


def test_at_night_a_pack_is_scaled_from_the_prior_settlements(market):
    market.settle(**BASES)
    market.set_clock("18:00")
    market.cross(1, "96.50", "IRM7")
    assert prices(market, "96.315", "WPH7") == ALLOCATED


def test_by_day_it_is_scaled_from_the_nights_closes():
    market = Floor.at("2027-03-01 18:00")
    for symbol, price in BASES.items():
        market.cross(1, price, symbol)
    market.set_clock("2027-03-02 10:00")
    market.cross(1, "96.50", "IRM7")
    assert prices(market, "96.315", "WPH7") == ALLOCATED


def test_bases_too_far_apart_to_scale_put_every_leg_at_the_packs_price(market):
    market.settle(IRZ7="0.01")
    market.set_clock("18:00")
    assert prices(market, "1.005", "WPH7") == ["1.005"] * 4
