"""A forbidden request gets its own code, and changes nothing but the tokens that are used up."""

from pathlib import Path

import pytest

from tests.matching.engine.futures.test_rejects import CASES as FUTURES_CASES
from tests.matching.engine.test_transaction_rejects import CASES as TRANSACTION_CASES
from tests.support.market import Market, demo_venue
from wattle.v1.commands import Cancel, Enter
from wattle.v1.events import Rejected
from wattle.v1.orders import Pricing, Route, Side, Validity
from wattle.v1.reference import LiabilityLimit
from wattle.venue.prices import DOLLAR
from wattle.venue.rejects import Reject
from wattle_matching.engine.terms import MAX_DARK_ORDERS

FAK, FOK = Validity.FILL_AND_KILL, Validity.FILL_OR_KILL
MARKET, MTL, BEST = Pricing.MARKET, Pricing.MARKET_TO_LIMIT, Pricing.BEST_LIMIT
MID, SWEEP, IMBALANCE = Route.MID_POINT, Route.SWEEP, Route.IMBALANCE
WARRANT, OPTION = "BHPWOA", "BHP27MAR18_4200C.AA0"
LARGE = 1_000_000


# Each of these sets a scene, and returns the market and perhaps an order.


def empty(symbol="TST1"):
    return Market(symbol), None


def quoted(state="NONE", **terms):
    market = Market()
    market.sell(1000, "3.05")
    order = market.buy(1000, "3.00", **terms)
    market.set_state(state)
    return market, order


def at_the_liability_limit():
    venue = demo_venue()
    firm_a = next(each for each in venue.participants if each.number == 101)
    firm_a.liability_limits = [LiabilityLimit(market=105, value=3000 * DOLLAR)]
    market = Market(venue=venue)
    market.sell(1000, "3.05")
    return market, market.buy(1000, "3.00")


def expired():
    market = Market(OPTION)
    market.set_clock("2027-03-19 10:30")
    market.log_in_all()
    return market, None


def full_of_dark_orders():
    market, _ = quoted("PRE_OPEN")
    for _ in range(MAX_DARK_ORDERS):
        market.buy(1, "3.00", route=SWEEP, mid_tick=True)
    return market, None


def scene(setting, *arguments, **options):
    return lambda: setting(*arguments, **options)


# Each of these makes a request.


def buy(quantity=1000, price="3.00", **details):
    return lambda market, _: market.buy(quantity, price, **details)


def sell(quantity=1000, price="3.00", **details):
    return lambda market, _: market.sell(quantity, price, **details)


def amend(**changes):
    return lambda market, order: market.amend(order, **changes)


def cancel_as(user):
    return lambda market, order: market.cancel_as(user, order)


def reuse_a_token(market, order):
    return market.send(Enter(market.epochs["A"], order.token, 0, market.book_id, Side.BUY, 1))


def cancel_an_unknown_token(market, _):
    return market.send(Cancel(market.epochs["A"], "UNKNOWN"))


def enter_without_a_side(market, _):
    return market.enter(Side.NONE, 1, "3.00", "A")


CALL, HALT, SUSPENDED = (scene(quoted, state) for state in ("PRE_OPEN", "PRE_NR", "SUSPEND"))
ON_A_WARRANT = scene(empty, WARRANT)

CASES = [
    (Reject.STATE_FORBIDS, SUSPENDED, buy()),
    (Reject.STATE_FORBIDS, SUSPENDED, amend(quantity=1)),
    (Reject.STATE_FORBIDS, scene(quoted, "ENQUIRE"), cancel_as("A")),
    (Reject.QUANTITY_OVER_MAXIMUM, quoted, buy(2**64 - 1)),
    (Reject.AMENDMENT_NOT_PERMITTED, scene(quoted, route=SWEEP), amend(mid_tick=True)),
    (Reject.VALIDITY_NOT_ALLOWED, quoted, buy(route=SWEEP, validity=FOK)),
    (Reject.VALIDITY_NOT_ALLOWED, quoted, buy(route=MID, validity=Validity.UNTIL_CANCELLED)),
    (Reject.VALIDITY_NOT_ALLOWED, quoted, buy(validity=Validity.DAYS)),
    (Reject.VALIDITY_NOT_ALLOWED, quoted, buy(validity=Validity.DAYS, days=256)),
    (Reject.VALIDITY_NOT_ALLOWED, quoted, buy(price="0", pricing=BEST, validity=FAK)),
    (Reject.VALIDITY_NOT_ALLOWED, CALL, buy(route=IMBALANCE)),
    (Reject.PRICE_NOT_ALLOWED, quoted, buy(price="3.005")),
    (Reject.PRICE_NOT_ALLOWED, quoted, amend(quantity=5, price="3.005")),
    (Reject.ILLEGAL_QUANTITY, quoted, buy(0)),
    (Reject.SERIES_EXPIRED, expired, buy()),
    (Reject.UNKNOWN_ORDER_TYPE, quoted, buy(price="0", pricing=MTL, route=MID)),
    (Reject.UNKNOWN_ORDER_TYPE, quoted, buy(price="0", pricing=BEST, route=SWEEP)),
    (Reject.MARKET_ORDER_HAS_PRICE, quoted, buy(pricing=MARKET, route=MID)),
    (Reject.MARKET_ORDER_HAS_PRICE, quoted, buy(pricing=MTL)),
    (Reject.OUTSIDE_PRICE_LIMITS, scene(empty, "BHP"), buy(price="60.00")),
    (Reject.ICEBERG_NOT_ALLOWED, ON_A_WARRANT, buy(peak=500)),
    (Reject.ICEBERG_NOT_ALLOWED, quoted, buy(peak=500, validity=FAK)),
    (Reject.ICEBERG_NOT_ALLOWED, quoted, buy(peak=500, route=SWEEP, minimum=10)),
    (Reject.ICEBERG_NOT_ALLOWED, quoted, buy(price="0", peak=500, route=SWEEP, pricing=MTL)),
    (Reject.SHOWN_DOES_NOT_FIT_TOTAL, quoted, buy(LARGE, peak=500)),
    (Reject.NOT_AUTHORISED, scene(quoted, user="OIA"), cancel_as("A")),
    (Reject.SHOWN_TOO_SMALL, quoted, amend(peak=499)),
    (Reject.ORDER_NOT_FOUND, quoted, cancel_as("B")),
    (Reject.BEST_LIMIT_HAS_PRICE, quoted, buy(pricing=BEST)),
    (Reject.BEST_LIMIT_HAS_NOTHING_TO_JOIN, empty, buy(price="0", pricing=BEST)),
    (Reject.FILL_OR_KILL_NOT_IN_THIS_STATE, CALL, buy(validity=FOK)),
    (Reject.FILL_AND_KILL_NOT_IN_THIS_STATE, HALT, buy(validity=FAK)),
    (Reject.MARKET_ORDER_NOT_ALLOWED, quoted, buy(price="0", pricing=MARKET)),
    (
        Reject.MARKET_ORDER_NOT_ALLOWED,
        quoted,
        buy(price="0", pricing=MARKET, route=Route.DARK_LIMIT),
    ),
    (Reject.ORDER_TYPE_NOT_FOR_INSTRUMENT, ON_A_WARRANT, buy(route=SWEEP)),
    (Reject.IMBALANCE_NOT_IN_THIS_STATE, quoted, buy(route=IMBALANCE, validity=FAK)),
    (Reject.MARKET_TO_LIMIT_NOT_IN_THIS_STATE, CALL, buy(price="0", pricing=MTL)),
    (Reject.ICEBERG_TOTAL_RAISED, scene(quoted, peak=500), amend(quantity=1001)),
    (Reject.OVER_LIABILITY_LIMIT, at_the_liability_limit, buy(1001)),
    (Reject.OVER_LIABILITY_LIMIT, at_the_liability_limit, buy(990, "0", pricing=MTL)),
    (Reject.OVER_LIABILITY_LIMIT, at_the_liability_limit, buy(990, "0", route=MID, pricing=MARKET)),
    (Reject.OVER_LIABILITY_LIMIT, at_the_liability_limit, amend(quantity=1001)),
    (Reject.OVER_LIABILITY_LIMIT, at_the_liability_limit, amend(price="3.01")),
    (Reject.IMPROVEMENT_NOT_IN_THIS_STATE, scene(quoted, "ADJUST"), amend(price="3.01")),
    (Reject.STABILISATION_NOT_FOR_INSTRUMENT, ON_A_WARRANT, buy(stabilisation=True)),
    (Reject.SHORT_SELL_NOT_FOR_INSTRUMENT, ON_A_WARRANT, sell(short_sell=True, short_quantity=1)),
    (Reject.BEST_LIMIT_NOT_IN_THIS_STATE, CALL, buy(price="0", pricing=BEST)),
    (Reject.SHORT_BUY, quoted, buy(short_sell=True, short_quantity=1)),
    (Reject.MARKET_TO_LIMIT_HAS_NO_OPPOSITE, empty, buy(price="0", pricing=MTL)),
    (Reject.INVALID_EXCHANGE_ORDER_TYPE, quoted, buy(LARGE, route=MID, undisclosed=True)),
    (Reject.INVALID_EXCHANGE_ORDER_TYPE, quoted, buy(route=MID, stabilisation=True)),
    (Reject.CENTRE_POINT_NOT_IN_THIS_STATE, CALL, buy(route=MID)),
    (Reject.UNDISCLOSED_NOT_FOR_INSTRUMENT, ON_A_WARRANT, buy(LARGE, undisclosed=True)),
    (Reject.UNDISCLOSED_TOO_SMALL, quoted, amend(undisclosed=True)),
    (Reject.CENTRE_POINT_ICEBERG, quoted, buy(route=MID, peak=500)),
    (Reject.UNDISCLOSED_ICEBERG, quoted, buy(LARGE, undisclosed=True, peak=5000)),
    (Reject.UNDISCLOSED_WITHOUT_PRICE, quoted, buy(LARGE, "0", undisclosed=True, pricing=MTL)),
    (Reject.SHORT_QUANTITY_WITHOUT_SHORT_SELL, quoted, sell(short_quantity=1)),
    (Reject.TOKEN_ALREADY_USED, quoted, reuse_a_token),
    (Reject.UNKNOWN_TOKEN, quoted, cancel_an_unknown_token),
    (Reject.INVALID_ORDER_BOOK, quoted, buy(book_id=120001)),
    (Reject.INVALID_SIDE, quoted, enter_without_a_side),
    (Reject.BOOK_FULL, full_of_dark_orders, buy(route=SWEEP, mid_tick=True)),
    (Reject.NO_NATIONAL_BEST_PRICES, empty, buy(route=MID)),
    (Reject.INVALID_MINIMUM_QUANTITY, quoted, buy(minimum=10)),
    (Reject.INVALID_MINIMUM_QUANTITY, quoted, buy(route=MID, minimum=1001)),
    (Reject.INVALID_MINIMUM_QUANTITY, quoted, buy(route=MID, minimum=999, validity=FOK)),
    (Reject.INVALID_MINIMUM_QUANTITY, quoted, buy(price="0", route=SWEEP, pricing=MTL, minimum=10)),
    (Reject.INVALID_SHORT_QUANTITY, quoted, sell(short_sell=True, short_quantity=1001)),
    (Reject.INVALID_MID_TICK, quoted, buy(mid_tick=True)),
    (Reject.INVALID_MID_TICK, quoted, buy(price="0", route=MID, pricing=MARKET, mid_tick=True)),
]


def saved_without_tokens(market):
    state = market.engine.save()
    for account in state.accounts:
        account.tokens, account.fingerprints, account.order_ids = [], [], []
    return state.to_bytes()


@pytest.mark.parametrize(("code", "setting", "forbidden"), CASES, ids=[c[0].name for c in CASES])
def test_a_forbidden_request_gets_its_code_and_changes_nothing(code, setting, forbidden):
    market, order = setting()
    before = saved_without_tokens(market)
    outcome = forbidden(market, order)
    assert outcome.reject is code
    assert [type(event) for event in outcome.orders + outcome.market + outcome.trades] == [Rejected]
    assert saved_without_tokens(market) == before


def test_every_code_has_a_case():
    from_the_gateway = {
        Reject.INVALID_TIME_IN_FORCE,
        Reject.INVALID_OPEN_CLOSE,
        Reject.LEGS_ON_OTHER_PARTITIONS,
    }
    starts_a_halt = {Reject.EXTREME_TRADE_RANGE}  # See test_price_limits.py.
    lists_a_book = {Reject.INVERSE_COMBINATION_CREATED}  # See futures/test_user_defined.py.
    covered = {case[0] for case in CASES + TRANSACTION_CASES + FUTURES_CASES}
    assert covered | from_the_gateway | starts_a_halt | lists_a_book == set(Reject)


def test_every_code_is_documented():
    page = (Path(__file__).parents[3] / "docs" / "market-rules.md").read_text()
    assert [code.name for code in Reject if f"| {code.value} | `{code.name}` |" not in page] == []
