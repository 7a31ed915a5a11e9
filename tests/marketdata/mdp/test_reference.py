"""Directories, time, states, settlement and notices."""

from datetime import date

import pytest

from tests.marketdata.mdp.subscriber import books_from, letter, letters
from tests.support.small import SECOND, at
from wattle.protocols import mdp
from wattle.v1.commands import (
    Announce,
    CreateCombination,
    RemoveCombination,
    RequestQuote,
    SetClock,
    SetReferencePrice,
    Settle,
)
from wattle.v1.orders import Side, Validity
from wattle.v1.reference import ClockSetting, Leg, Settlement
from wattle.venue.prices import parse_price as points

FRIDAY, MONDAY = ((date(2027, 3, day) - date(1970, 1, 1)).days for day in (5, 8))
CALL, PUT = "APH70085250C", "APH70085250P"


def legs_of(feed, symbol):
    legs = feed.books[symbol].directory.legs
    return [(leg.side, leg.ratio, feed.books[leg.tradeable_instrument_id].symbol) for leg in legs]


def test_a_session_starts_with_the_time_and_lists_legs_before_their_combinations(market, feed):
    time, *messages = feed.opening
    assert time == mdp.Time(second=at("2027-03-05 10:30") // SECOND)
    assert feed.session == str(time.second)
    listed = set()
    for message in messages:
        assert {leg.tradeable_instrument_id for leg in getattr(message, "legs", ())} <= listed
        assert (message.tradeable_instrument_id in listed) == (letter(message) not in "fhMm")
        listed.add(message.tradeable_instrument_id)
    assert listed == set(market.engine.partition.books)
    assert letters(feed.about(messages, "APH7", "IRM7")) == "fOW" + "fO"


def test_a_future_has_its_dates_in_seconds_at_midnight_in_sydney(market, feed):
    assert feed.books["XTH7"].directory == mdp.FutureSymbolDirectory(
        trade_date=FRIDAY,
        tradeable_instrument_id=market.id_of("XTH7"),
        symbol_name="XTH7",
        long_name="10 Year Treasury Bond Futures",
        exchange="XSFE",
        instrument="XT",
        cfi_code="FFDCSX",
        expiry_year=2027,
        expiry_month=3,
        price_display_decimals=3,
        price_fractional_denominator=1_000_000,
        price_minimum_tick=5000,
        last_trading_date=at("2027-03-15 00:00") // SECOND,
        prior_day_settlement=market.book_of("XTH7").instrument.series.previous_close,
        currency="AUD",
        lot_size_or_face_value=100_000_000_000,
        maturity_value=10,
        coupon_rate=600,
        payments_per_year=2,
        block_lot_size=750,
        expiry_date=at("2027-03-16 00:00") // SECOND,
    )
    assert feed.books["APH7"].directory.lot_size_or_face_value == 25_000_000


def test_an_option_names_its_future(market, feed):
    call, put = feed.books[CALL].directory, feed.books[PUT].directory
    assert [(x.option_type, x.cfi_code) for x in (call, put)] == [("C", "OCAFPS"), ("P", "OPAFPS")]
    assert call.underlying_tradeable_instrument_id == market.id_of("APH7")
    assert (call.strike, call.strike_price_minimum_tick) == (8_525_000_000, 25_000_000)
    assert (call.volatility, call.isin, call.basis_of_quotation) == (140_000, "", "")


@pytest.mark.parametrize(
    ("symbol", "kind", "method", "legs"),
    [
        ("APH7M7", "M", 0, [("B", 1, "APH7"), ("S", 1, "APM7")]),
        ("IRH7M7U7", "M", 0, [("B", 1, "IRH7"), ("S", 2, "IRM7"), ("B", 1, "IRU7")]),
        ("YTH7XTH73310", "M", 2, [("B", 33, "YTH7"), ("S", 10, "XTH7")]),
        ("WPH7", "M", 4, [("B", 1, f"IR{month}7") for month in "HMUZ"]),
        ("RBH7", "m", 4, [("B", 1, f"IR{month}{year}") for year in "78" for month in "HMUZ"]),
    ],
)
def test_a_combination_has_its_legs_and_price_method(feed, symbol, kind, method, legs):
    listed = feed.books[symbol].directory
    assert (letter(listed), listed.price_method, listed.cfi_code) == (kind, method, "MCMXXX")
    assert legs_of(feed, symbol) == legs


def test_a_users_combination_is_listed_at_once_and_closes_when_removed(market, feed):
    legs = [Leg(market.id_of("APH7"), False, 1), Leg(market.id_of(CALL), True, 2)]
    book_id = market.transact("ABCO1", CreateCombination(legs, points("8520"))).answer.book_id
    listed, state = feed.read()
    assert (listed.tradeable_instrument_id, listed.price_method) == (book_id, 3)
    assert ([leg.price for leg in listed.legs], state.session_state) == ([points("8520"), 0], "O")

    market.buy(1, "20", listed.symbol_name)
    market.change(RemoveCombination(book_id))
    assert letters(feed.read()) == "ADOt"
    assert feed.books[book_id].state == "C"


def test_time_comes_only_in_seconds_with_messages_and_stamps_are_whole_microseconds(market, feed):
    start = at("2027-03-05 11:00")
    for offset in (1_234_567, 999_999_999, 2 * SECOND, 3 * SECOND):
        market.change(SetClock(ClockSetting(market.wall_time, start + offset, 0)))
        if offset != 2 * SECOND:
            market.buy(1, "96.00")
    times = [x.second - start // SECOND if letter(x) == "T" else x.timestamp for x in feed.read()]
    assert times == [0, 1_234_000, 999_999_000, 3, 0]


@pytest.mark.parametrize(
    ("state", "code"), [("PRE_OPEN", "P"), ("REG_HALT", "R"), ("SUSPEND", "H"), ("ENQUIRE", "H")]
)
def test_the_operators_states_have_the_nearest_code(market, feed, state, code):
    market.set_state(state)
    assert feed.story("IRM7") == [f"O IRM7 {code}"]


def test_the_trade_date_rolls_over(market, feed):
    market.trade(7, "96.10")
    market.buy(1, "96.00")
    market.buy(2, "95.90", validity=Validity.UNTIL_CANCELLED)
    feed.read()
    market.set_clock("2027-03-05 17:00")
    messages = [each for each in feed.read() if letter(each) != "T"]
    end = letters(messages).index("S")
    assert messages[end] == mdp.EndOfBusinessTradeDate(trade_date=FRIDAY, event_code="C")
    assert [{x.trade_date for x in part} for part in (messages[:end], messages[end + 1 :])] == [
        {FRIDAY},
        {MONDAY},
    ]

    old, new = feed.about(messages[:end], "IRM7"), feed.about(messages[end:], "IRM7")
    assert (letters(old), letters(new)) == ("OtODDY", "fOVAO")
    assert [each.session_state for each in old + new if letter(each) == "O"] == list("CMMP")
    assert (old[1].last_trade, old[1].total_traded_volume) == (points("96.10"), 7)
    assert old[-1].settlement_price == new[0].prior_day_settlement == points("96.10")
    assert (new[2].cumulative_volume, new[2].open_interest, new[2].voi_trade_date) == (7, 7, FRIDAY)
    assert (new[3].quantity, new[3].price) == (2, points("95.90"))


def test_only_a_final_settlement_is_published_and_an_option_has_a_delta(market, feed):
    prices = {"APH7": "8525", CALL: "90", PUT: "90"}
    settlements = [Settlement(market.id_of(x), price=points(price)) for x, price in prices.items()]
    market.change(Settle(settlements))
    assert feed.read() == []

    market.change(Settle(settlements, is_final=True))
    future, call, put = feed.read()
    assert (future.settlement_price, future.settlement_type) == (points("8525"), "F")
    assert (future.volatility, future.delta, call.volatility) == (0, 0, 140_000)
    # At the money, with 13 days to go: N(0.14 x sqrt(13 / 365) / 2).
    assert call.delta == pytest.approx(505_280, abs=50)
    assert put.delta == call.delta - 1_000_000


def test_a_bond_call_gains_as_the_price_rises_though_its_volatility_is_the_yields(market, feed):
    future, call = market.id_of("YTH7"), market.id_of("YTH70096300C")
    for price in ("95.00", "96.30", "97.50"):
        prices = [Settlement(future, price=points(price)), Settlement(call, price=points("0.1"))]
        market.change(Settle(prices, is_final=True))
    deltas = [each.delta for each in feed.read("YTH70096300C")]
    assert deltas == [0, pytest.approx(500_000, abs=10_000), 1_000_000]


def test_bands_round_inwards_as_in_asxs_own_packet(market, feed):
    market.change(SetReferencePrice(market.id_of("APH7"), points("6338")))
    bands = feed.read("APH7")[-1]
    aot = bands.aot_lower_price, bands.aot_price, bands.aot_upper_price
    etr = bands.etr_lower_price, bands.etr_price, bands.etr_upper_price
    assert [price / 10**6 for price in aot + etr] == [6307, 6338, 6369, 6022, 6338, 6654]


def test_requests_for_quotes(market, feed):
    for side, quantity, crossing in [
        (Side.NONE, 0, False),
        (Side.BUY, 5, False),
        (Side.SELL, 6, False),
        (Side.NONE, 7, True),
    ]:
        market.transact("ABCO1", RequestQuote(market.book_id, side, quantity, crossing))
    assert feed.story() == ["q IRM7 T 0", "q IRM7 B 5", "q IRM7 S 6", "q IRM7 X 7"]


def test_a_notice_is_folded_into_lines_of_printing_latin_1(market, feed):
    market.change(Announce("Café\x01€", "word\n" * 30, for_futures=True))
    first, second = feed.read()
    assert (first.source_id, first.trade_date) == ("", FRIDAY)
    assert first.text_message == "Café??" + " word" * 18
    assert second.text_message.split() == ["word"] * 12


def test_a_snapshot_has_the_present_and_no_trade(market, feed):
    market.trade(3, "96.10")
    market.set_state("PRE_OPEN")
    market.buy(1, "96.00")
    market.buy(2, "96.20")
    market.sell(5, "96.20")
    snapshot = feed.glance()
    listings = len(feed.books)
    assert (letter(snapshot[0]), set(letters(snapshot[1 : 1 + listings]))) == ("T", set("fhMm"))
    assert letters(feed.about(snapshot, "IRM7")) == "fOtAAAZ"
    assert [each.quantity for each in snapshot if letter(each) == "A"] == [2, 1, 5]
    assert books_from(snapshot)["IRM7"].statistics.total_traded_volume == 3
    assert snapshot[-1] == mdp.SnapshotComplete(sequence_number=feed.next_sequence)
