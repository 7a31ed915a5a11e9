"""What is listed, under what symbol, and until when."""

import pytest

from tests.matching.engine.futures.floor import GTC, Floor, fates
from wattle.venue.calendar import format_time
from wattle.venue.futures.market import Kind
from wattle.venue.prices import format_price


@pytest.fixture(scope="module")
def listed():
    return Floor()


def of_kind(market, kind, start):
    return [s for s in market.symbols if s.startswith(start) and market.series(s).group == kind]


def tick(market, symbol):
    return format_price(market.book_of(symbol).ticks.bands[0].tick)


def test_the_months_of_each_contract(listed):
    def months(code):
        return " ".join(symbol[2:] for symbol in of_kind(listed, Kind.FUTURE, code))

    assert months("AP") == "H7 J7 K7 M7 U7 Z7 H8 M8"
    assert months("IR") == "H7 J7 K7 M7 U7 Z7 H8 M8 U8 Z8 H9 M9 U9 Z9 H0 M0 U0 Z0 H1 M1 U1 Z1"
    assert months("YT") == months("XT") == "H7 M7"
    assert months("IB") == "H7 J7 K7 M7 N7 Q7 U7 V7 X7 Z7 F8 G8 H8 J8 K8 M8 N8 Q8"


def test_the_manuals_symbols_were_listed_in_november_2016():
    market = Floor.at("2016-11-23 10:30", "IRZ9")
    assert {"APH7", "IRZ0", "IRU1", "IRZ0U1", "WPZ6", "RBZ6"} <= set(market.symbols)
    assert market.series("IRZ0").futures.month == 202012


@pytest.mark.parametrize(
    ("symbol", "step", "last_trading"),
    [
        ("APH7", "1.00", "2027-03-18 12:00"),
        ("IRH7", "0.01", "2027-03-11 08:29"),
        ("IRZ8", "0.01", "2028-12-07 08:29"),  # The month starts on a Friday.
        ("YTH7", "0.005", "2027-03-15 12:00"),
        ("XTM7", "0.005", "2027-06-15 12:00"),
        ("IBH7", "0.005", "2027-03-31 16:30"),
        ("IBN7", "0.005", "2027-07-30 16:30"),  # It ends on a Saturday.
        ("APH70085250C", "0.50", "2027-03-18 12:00"),
        ("IRH7M7", "0.01", "2027-03-11 08:29"),
        ("WPH7", "0.005", "2027-03-11 08:29"),
        ("IRH7YTH765", "0.005", "2027-03-11 08:29"),
        ("YTH7XTH73310", "0.005", "2027-03-15 12:00"),
    ],
)
def test_ticks_and_last_trading(listed, symbol, step, last_trading):
    assert tick(listed, symbol) == step
    assert format_time(listed.series(symbol).futures.last_trading)[:16] == last_trading


def test_a_bond_whose_fifteenth_is_a_weekend_expires_on_the_next_business_day():
    assert Floor.at("2029-09-03 10:30", "YTU9").series("YTU9").expiry == 20290917


def test_the_legs_of_the_exchanges_combinations(listed):
    quarters = [s for s in of_kind(listed, Kind.FUTURE, "IR") if s[2] in "HMUZ"]
    assert listed.legs_of("IRM7U7") == [("IRM7", 1), ("IRU7", -1)]
    assert listed.legs_of("IRH7M7U7") == [("IRH7", 1), ("IRM7", -2), ("IRU7", 1)]
    assert listed.legs_of("YTM7XTM73310") == [("YTM7", 33), ("XTM7", -10)]
    strips = {"WPH7": (0, 4), "RPH8": (4, 8), "GPH9": (8, 12), "RBH7": (0, 8), "GBH7": (0, 12)}
    for symbol, (start, end) in strips.items():
        assert listed.legs_of(symbol) == [(leg, 1) for leg in quarters[start:end]]


def test_an_expired_month_gives_way_to_a_new_one_and_the_rest_keep_their_ids():
    market = Floor.at("2027-03-11 10:30")
    before = {symbol: market.id_of(symbol) for symbol in market.symbols}
    market.set_clock("2027-03-11 16:40")
    assert {"IRH7", "IRH7M7", "WPH7", "IRH70096250C"} <= set(before) - set(market.symbols)
    assert {"IRH2", "WPM7"} <= set(market.symbols) - set(before)
    assert all(market.id_of(s) == before[s] for s in market.symbols if s in before)


def test_strikes_are_added_as_the_future_moves_and_none_goes(index):
    before = of_kind(index, Kind.CALL, "AP")
    index.settle(APH7="8575")
    index.set_clock("16:40")
    assert set(of_kind(index, Kind.CALL, "AP")) == {*before, "APH70086500C", "APH70086750C"}


def test_an_option_keeps_its_strike_however_far_the_future_moves(market):
    order = market.buy(1, "0.10", "IRM70096375C", validity=GTC)
    market.settle(IRM7="3158.875")  # 24,500 strikes away, where the IDs repeat.
    market.set_clock("18:00")
    assert market.symbol_of(order.report.book_id) == "IRM70096375C"


def test_a_lone_month_hands_its_price_on():
    venue = Floor.at("2027-03-15 10:30").venue
    next(each for each in venue.futures.contracts if each.code == "YT").quarterly = 1
    market = Floor(venue=venue)
    market.settle(YTH7="95.00")
    market.set_clock("2027-03-15 16:40")
    assert format_price(market.series("YTM7").previous_close) == "95.00"


@pytest.mark.parametrize(
    ("clock", "ticks"),
    [
        ("2027-03-08 16:00", ["0.005", "0.005"]),
        ("2027-03-08 17:10", ["0.002", "0.001"]),
        ("2027-03-15 11:00", ["0.002", "0.001"]),
    ],
)
def test_the_bond_roll_starts_with_the_night_of_the_8th(clock, ticks):
    market = Floor.at(clock)
    assert [tick(market, "YTH7M7"), tick(market, "XTH7M7")] == ticks
    assert tick(market, "YTH7") == "0.005"


def test_the_roll_trades_only_in_its_own_book():
    market = Floor.at("2027-03-09 10:30", "YTH7M7")
    market.buy(5, "96.30", "YTH7")
    market.sell(5, "96.28", "YTM7")
    assert market.sell(5, "0.012").deals == []
    assert market.implied("YTH7M7") == market.implied("YTH7") == []
    assert market.traded(market.buy(5, "0.012")) == [("YTH7", 5, "96.30"), ("YTM7", 5, "96.288")]


def test_an_order_that_is_off_the_rolls_tick_is_cancelled():
    market = Floor.at("2027-03-08 16:00", "YTH7M7")
    off, on = (market.buy(1, price, validity=GTC) for price in ("0.015", "0.01"))
    assert (off.id, "DELETED_BY_SYSTEM") in fates(market.set_clock("2027-03-08 17:10"))
    assert market.bids == [(on.id, 1, "0.01")]
