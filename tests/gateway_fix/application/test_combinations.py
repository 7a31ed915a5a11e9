"""Combinations' fills and busts, user-defined combinations, and quote requests."""

import pytest

from tests.admin.support import published
from tests.gateway_fix.application.support import keyed, pick
from wattle.runtime.streams import MARKET
from wattle.v1.events import QuoteRequested
from wattle.v1.reference import SessionState

pytestmark = pytest.mark.asyncio(loop_scope="module")

LEG = (600, 624, 685, 1418, 637)


def trade_id(exec_id):
    return int(exec_id.partition("-")[0])


async def test_a_spread_that_meets_outrights_lists_each_trade_in_its_legs(abc, xyz):
    await xyz.sell(3, "97.9", "IRU9")
    await xyz.buy(3, "97.95", "IRZ9")
    _, fill = await abc.buy(5, "-0.05", "IRU9Z9")
    assert pick([fill], 574, 1057, 32, 31, 6, 151) == ["S Y 3 -0.05 -0.05 2"]
    assert pick(fill[555], *LEG) == ["IRZ9 2 5 3 97.95", "IRU9 1 5 3 97.9"]
    outrights = await xyz.heard()
    assert pick(outrights, 55, 574, 1057, 555) == ["IRU9 S N -", "IRZ9 S N -"]
    assert pick(outrights, 880) == pick(reversed(fill[555]), 1366)


async def test_a_resting_spread_trades_through_its_implied_order(abc, xyz):
    await abc.buy(2, "0.05", "IRU9Z9")
    await xyz.buy(2, "97.9", "IRZ9")
    reports = await xyz.sell(2, "97.95", "IRU9")
    assert pick(reports, 150, 55, 1057) == ["0 IRU9 -", "F IRU9 Y", "F IRZ9 N"]
    (fill,) = await abc.heard()
    assert pick([fill], 574, 1057, 39, 31) == ["S N 2 0.05"]


async def test_a_strip_has_match_types_of_its_own(abc, xyz):
    await xyz.sell(1, "97.975", "WPZ6")
    _, fill = await abc.buy(1, "97.975", "WPZ6")
    assert (fill[574], pick(fill[555], 624)) == ("A", ["1"] * 4)
    for month in ("Z6", "H7", "M7", "U7"):
        await xyz.sell(1, "97.96", "IR" + month)
    assert pick(await abc.buy(1, "97.96", "WPZ6"), 574, 31) == ["- -", "B 97.96"]


async def test_a_leg_with_a_ratio_meets_several_orders_in_one_report(abc, xyz):
    for price, symbol, trade in [
        ("97.9", "IRH8", xyz.sell),
        ("97.9", "IRM8", xyz.buy),
        ("97.9", "IRM8", xyz.buy),
        ("97.9", "IRU8", xyz.sell),
    ]:
        await trade(1, price, symbol)
    _, fill = await abc.buy(1, "0", "IRH8M8U8")
    assert pick(fill[555], 600, 685, 1418) == ["IRU8 1 1", "IRM8 2 1", "IRM8 2 1", "IRH8 1 1"]


async def test_a_crossings_legs_name_the_contra_firm(abc, colleague):
    await colleague.sell(1, "0.01", "IRU9Z9", keyed("4"))
    _, fill = await abc.buy(1, "0.01", "IRU9Z9", keyed("4"))
    assert fill[29] == "3"
    assert [pick(leg[2254], 2255, 2256, 2257) for leg in fill[555]] == [["ABC D 1", "ABC D 17"]] * 2


async def test_a_busted_leg_has_no_order_id_and_no_quantity_filled(admin, abc, xyz):
    await xyz.sell(2, "0.01", "IRU9Z9")
    ack, fill = await abc.buy(2, "0.01", "IRU9Z9")
    await admin.bust_trade(trade_id(fill[17]))
    far, near = fill[555]
    assert pick(await abc.heard(), 150, 37, 55, 54, 14, 19, 574) == [
        f"H {ack[37]} IRU9Z9 1 2 {fill[17]} R",
        f"H 0 IRU9 1 0 {near[1788]} R",
        f"H 0 IRZ9 2 0 {far[1788]} R",
    ]


async def test_a_fixed_leg_is_put_first_and_reports_its_price(abc, xyz):
    created = await abc.define(("IRH9", 1), ("IRM9", -1, "97.5"))
    assert created[323] == "2"
    await xyz.sell(1, "97.6", created[55])
    _, fill = await abc.buy(1, "97.6", created[55])
    assert pick(fill[555], *LEG, 566) == ["IRH9 1 1 1 97.6 -", "IRM9 2 1 1 97.5 97.5"]


async def test_legs_are_sorted_and_an_inverse_is_named(abc):
    created = await abc.define(("XTZ6", -1), ("IRM9", 3))
    mirror = await abc.define(("IRM9", -3), ("XTZ6", 1))
    assert pick([created, mirror], 323, 55) == [f"2 {created[55]}", f"5 {created[55]}"]


async def test_an_all_sell_request_is_rejected_but_creates_its_inverse(abc):
    refused = await abc.define(("IRH9", -1), ("IRU9", -1))
    again = await abc.define(("IRH9", 1), ("IRU9", 1))
    assert pick([refused, again], 323, 48) == [f"5 {refused[48]}"] * 2
    assert pick(await abc.buy(1, "195", refused[55]), 150) == ["0"]


@pytest.mark.parametrize(
    ("legs", "more", "words"),
    [
        ([("IRH9", 1)], {}, "2 to 6 legs"),
        ([("IRH9", 1)] * 7, {}, "2 to 6 legs"),
        ([("IRH9", 1), ("IRH9", -1)], {}, "repeats"),
        ([("IRH9", 1), ("NOPE", -1)], {}, "Unknown instrument"),
        ([("IRH9", 1), ("IRU9Z9", -1)], {}, "instrument"),
        ([("IRH9", 1), ("IRM9", 0)], {}, "ratio"),
        ([("IRH9", 1), ("IRM9", 1.5)], {}, "whole number"),
        ([("IRH9", 1), ("IRM9", 2**32 - 1)], {}, "ratio"),
        ([("IRH9", 1, "97"), ("IRM9", 1, "97")], {}, "LegPrice"),
        ([("IRH9", 1), ("IRM9", 1)], {1378: "3"}, "LegPrice"),
        ([("IRH9", 1, "97.001"), ("IRM9", 1)], {}, "tick"),
        ([("IRH9", 1), ("IRM9", 1)], {55: "MINE"}, "must be [N/A]"),
    ],
)
async def test_a_bad_definition_is_rejected_with_its_cause(abc, legs, more, words):
    refused = await abc.define(*legs, more=more)
    assert pick([refused], 323, 55, 48) == ["5 - -"]
    assert words in refused[58]


async def test_a_combination_with_a_closed_leg_is_the_exchanges_option(admin, abc):
    created = await abc.define(("IRH0", 1), ("IRM0", -2))
    await admin.set_state("IRH0", SessionState.TRADING_HALT)
    reports = [(await abc.buy(1, "1", symbol))[0] for symbol in ("IRH0", "IRH0M0", created[55])]
    await admin.clear_state("IRH0")
    assert pick(reports, 103) == ["2", "2", "0"]


async def test_each_instrument_of_a_quote_request_is_published_or_rejected(venue, abc):
    wanted = [{55: "IRZ9"}, {55: "NOPE", 54: "2"}, {55: "IRU9", 54: "8", 38: "5"}]
    (reject,) = await abc.ask("R", {131: "Q", 146: wanted})
    assert reject[146] == [{55: "NOPE", 54: "2", 38: "0"}]
    told = await published(venue, QuoteRequested, MARKET, venue.context.futures)
    assert [(each.quantity, each.crossing) for each in told] == [(0, False), (5, True)]
    too_many = await abc.ask("R", {131: "Q", 146: [{55: "IRZ9"}] * 21})
    assert pick(too_many, 35, 58) == ["AG A request names at most 20 instruments"]
