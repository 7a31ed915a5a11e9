"""Settlement prices, open interest and busts."""

from tests.matching.engine.futures.floor import refusal
from wattle.v1.events import Settled, Statistics, TradeBusted, TradeReversed
from wattle.venue.prices import format_price


def settled(market, clock="16:40", symbol="IRM7"):
    """(price, open interest, volume)."""
    all_books = [each.settlement for each in market.set_clock(clock).of(Settled)]
    own = [each for each in all_books if each.book_id == market.id_of(symbol)][-1]
    return format_price(own.price), own.open_interest, own.volume


def test_with_no_trade_it_settles_at_yesterdays_price(market):
    assert settled(market) == ("96.37", 0, 0)


def test_it_settles_at_the_last_trade_which_becomes_the_prior_settlement(market):
    market.cross(2, "96.40")
    market.cross(3, "96.41")
    assert settled(market) == ("96.41", 5, 5)
    assert format_price(market.series("IRM7").previous_close) == "96.41"


def test_the_operators_price_comes_first_for_that_date_alone(market):
    market.cross(2, "96.40")
    market.settle(IRM7="96.45")
    assert settled(market) == ("96.45", 2, 2)
    market.set_clock("18:00")
    market.cross(1, "96.30")
    assert settled(market, "2027-03-02 16:40") == ("96.30", 3, 1)


def test_closing_a_position_lowers_the_open_interest(market):
    market.cross(5, "96.40")
    market.buy(2, "96.40", user="XYZO1")
    market.sell(2, "96.40", user="ABCO1")
    assert settled(market) == ("96.40", 3, 7)


def test_a_bust_corrects_the_statistics_and_gives_no_order_back(market):
    market.cross(2, "96.40")
    trade = market.cross(3, "96.50")
    bust = market.bust(trade)
    [statistics] = bust.of(Statistics)
    assert (format_price(statistics.high), statistics.volume, bust.feed) == ("96.40", 2, [])
    assert {each.trade_id for each in bust.of(TradeBusted)} == {trade.trades[0].trade_id}
    assert "trade not found" in refusal(market.bust(trade))
    assert settled(market) == ("96.40", 2, 2)


def test_a_spreads_bust_takes_its_legs_with_it(market):
    bust = market.bust(market.cross(1, "0.03", "IRM7U7"))
    public = [market.symbol_of(each.book_id) for each in bust.market if type(each) is TradeBusted]
    assert public == ["IRM7U7", "IRM7", "IRU7"]
    assert len(bust.of(TradeReversed)) == 2


def test_one_leg_can_be_busted_alone(market):
    bust = market.bust(market.cross(1, "0.03", "IRM7U7"), "IRU7")
    assert {each.book_id for each in bust.of(TradeBusted)} == {market.id_of("IRU7")}


def test_a_bust_can_leave_a_spread_with_a_last_price_of_zero(market):
    market.cross(1, "0", "IRM7U7")
    market.bust(market.cross(1, "0.03", "IRM7U7"))
    assert market.book_of("IRM7U7").reference == 0


def test_the_public_hears_nothing_of_a_bookings_bust(market):
    market.sell(1, "96.37", user="ABCO2", crossing_key=7)
    bust = market.bust(market.buy(1, "96.37", crossing_key=7))
    assert (len(bust.of(TradeBusted)), bust.market) == (1, [])


def test_yesterdays_trade_stands(market):
    trade = market.cross(1, "96.37")
    market.set_clock("16:40")
    assert "trade not found" in refusal(market.bust(trade))
