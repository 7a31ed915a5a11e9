"""User-defined combinations."""

import re

import pytest

from tests.matching.engine.futures.floor import GTC, fates, refusal
from wattle.v1.commands import RemoveCombination
from wattle.v1.events import BookListed, Trade
from wattle.venue.prices import format_price
from wattle.venue.rejects import Reject

CALL, PUT, HIGH_CALL = "IRM70096375C", "IRM70096375P", "IRM70096500C"


def outcome(defined):
    return defined.reject, defined.answer.revised


def test_a_combination_is_accepted_as_it_is(market):
    defined = market.define({"IRH7": 1, "IRM8": -2})
    symbol = defined.of(BookListed)[0].series.symbol
    assert outcome(defined) == (None, False)
    assert re.fullmatch("UDC_IR-F_[0-9A-Z]{5}", symbol)
    assert market.legs_of(symbol) == [("IRH7", 1), ("IRM8", -2)]


def test_ratios_are_reduced_and_a_repeat_names_the_first(market):
    defined = market.define({"IRH7": 4, "IRM8": -2})
    assert outcome(defined) == (None, True)
    assert market.legs_of(market.symbol_of(defined.answer.book_id)) == [("IRH7", 2), ("IRM8", -1)]
    again, mirror = market.define({"IRH7": 4, "IRM8": -2}), market.define({"IRM8": 1, "IRH7": -2})
    assert again.reject is Reject.COMBINATION_EXISTS
    assert mirror.reject is Reject.MIRROR_COMBINATION_EXISTS
    assert again.answer.book_id == mirror.answer.book_id == defined.answer.book_id


def test_the_exchanges_own_spread_is_in_the_way_too(market):
    assert market.defined({"IRM7": 1, "IRU7": -1}) == "IRM7U7"


def test_legs_are_sorted_by_product_then_futures_then_date_strike_and_right(market):
    in_order = ["IRM7", "IRU7", CALL, PUT, HIGH_CALL, "XTH7"]
    defined = market.define(dict.fromkeys(reversed(in_order), 1))
    assert outcome(defined) == (None, True)
    assert [leg for leg, _ in market.legs_of(market.symbol_of(defined.answer.book_id))] == in_order


@pytest.mark.parametrize(
    ("asked", "fixed", "created"),
    [
        ({CALL: -1, PUT: -1}, None, [(CALL, 1), (PUT, 1)]),
        ({"IRM7": 1, CALL: -2, PUT: -2}, "96.37", [("IRM7", -1), (CALL, 2), (PUT, 2)]),
    ],
)
def test_one_that_sells_everything_is_rejected_and_its_inverse_is_created(
    market, asked, fixed, created
):
    defined = market.define(asked, fixed)
    assert defined.reject is Reject.INVERSE_COMBINATION_CREATED
    assert market.legs_of(market.symbol_of(defined.answer.book_id)) == created


def test_a_net_price_weighs_the_legs_by_their_ratios(market):
    symbol = market.defined({CALL: 1, HIGH_CALL: -2})
    market.sell(3, "0.20", CALL)
    market.buy(5, "0.06", HIGH_CALL)
    assert market.implied(symbol) == [("SELL", 2, "0.08")]
    assert market.traded(market.buy(1, "0.08", symbol)) == [
        (CALL, 1, "0.20"),
        (HIGH_CALL, 2, "0.06"),
    ]


def test_a_fixed_leg_comes_first_and_trades_at_its_price(market):
    symbol = market.defined({"XTH7": -3, CALL: 10}, "95.61")
    market.sell(50, "0.10", CALL)
    market.buy(50, "95.61", "XTH7")
    assert market.implied(symbol) == []
    assert market.traded(market.cross(2, "0.15", symbol)) == [
        ("XTH7", 6, "95.61"),
        (CALL, 20, "0.15"),
    ]


def test_another_fixed_price_is_another_combination(market):
    legs = {"IRM7": -1, CALL: 2}
    assert market.defined(legs, "96.37") != market.defined(legs, "96.38") != market.defined(legs)


@pytest.mark.parametrize("end", ["lowest", "highest"])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_largest_ratios_trade_at_either_end_of_their_prices(market, sign, end):
    months = ["APH7", "APJ7", "APK7", "APM7", "APU7", "APZ7"]
    ratios = dict(zip(months, [100, 99 * sign, 98, 97, 96, 95], strict=True))
    symbol = market.defined(ratios)
    price = getattr(market.book_of(symbol).ticks, end)
    legs = [trade.price for trade in market.cross(1, format_price(price), symbol).of(Trade)]
    assert sum(leg * ratio for leg, ratio in zip(legs, ratios.values(), strict=True)) == price
    assert min(legs) > 0


def test_large_ratios_trade_at_the_market(market):
    symbol = market.defined({"APH7": 100, "APM7": -1})
    trade = market.cross(1, str(100 * 8520 - 8544), symbol)
    assert market.traded(trade) == [("APH7", 100, "8520.00"), ("APM7", 1, "8544.00")]


def test_it_outlives_a_trade_date_only_while_it_has_orders(market):
    used, unused = market.defined({CALL: 1, PUT: 1}), market.defined({CALL: 1, PUT: -1})
    market.buy(1, "0.10", used, validity=GTC)
    market.set_clock("18:00")
    assert (used in market.symbols, unused in market.symbols) == (True, False)


def test_the_operator_removes_a_users_combination_but_not_the_exchanges(market):
    symbol = market.defined({CALL: 1, PUT: 1})
    order = market.buy(1, "0.10", symbol, validity=GTC)
    market.set_clock("16:35")
    removal = market.change(RemoveCombination(market.id_of(symbol)))
    assert fates(removal) == [(order.id, "DELETED_BY_OPERATOR")]
    assert "not for this" in refusal(market.change(RemoveCombination(market.id_of("IRM7U7"))))
