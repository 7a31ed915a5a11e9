"""A forbidden request gets its own code, and changes nothing but the token that it uses up."""

from functools import reduce

import pytest

from tests.matching.engine.futures.floor import FOK, GROUP, GTD, IOC, Floor
from tests.support.futures import ABC
from wattle.v1.commands import (
    Amend,
    Cancel,
    CancelMany,
    CreateCombination,
    Enter,
    OrderKey,
    Quote,
    RequestQuote,
    Revision,
    SetRiskLimit,
)
from wattle.v1.futures import RiskLimit, Ticket
from wattle.v1.orders import Pricing, Route, Side, Terms, Validity
from wattle.v1.reference import Leg
from wattle.venue.calendar import parse_time
from wattle.venue.prices import parse_price
from wattle.venue.rejects import Reject

NOW = parse_time("2027-03-01 10:30")
INT64, UINT64, UINT32 = [-(2**63), -1, 2**63 - 1], [2**63, 2**64 - 1], [2**31, 2**32 - 1]


def scene():
    """ABCO1 has a dated bid in its group, of which 4 of 10 are filled. Some books are not open."""
    market = Floor()
    market.order = market.buy(10, "96.37", validity=GTD, expire_date=20270305, group=GROUP)
    market.alone = market.buy(1, "96.30")
    market.sell(4, "96.37")
    market.put("IRU7", "PRE_OPEN")
    market.put("IRZ7", "SUSPEND")
    market.change(SetRiskLimit(RiskLimit(ABC, "", "YT", 5, 5)))
    return market


def ticket(**fields):
    return Ticket(**({"account": "ABC1", "account_type": 1} | fields))


def entry(market):
    terms, price = Terms(ticket=ticket()), parse_price("96.30")
    return Enter(0, market.new_token(), 0, market.book_id, Side.BUY, 1, price, terms=terms)


def amendment(market):
    revision = Revision(validity=GTD, ticket=ticket(group=GROUP, expire_date=20270305))
    key = OrderKey(order_id=market.order.id)
    return Amend(token=market.new_token(), key=key, quantity=10, revision=revision)


def cancellation(market):
    return Cancel(
        key=OrderKey(order_id=market.order.id), token=market.new_token(), order_group=GROUP
    )


def mass_cancellation(market):
    return CancelMany(token=market.new_token())


def quote_request(market):
    return RequestQuote(market.book_id, Side.BUY, 1)


def definition(market):
    return CreateCombination(market.legs({"IRH7": 1, "IRM8": -2}))


def altered(request, path, value, user="ABCO1"):
    """A good request, but for one field."""

    def send(market):
        action, (*parents, name) = request(market), path.split(".")
        parent = reduce(lambda o, n: o[int(n)] if n.isdigit() else getattr(o, n), parents, action)
        setattr(parent, name, value)
        return market.transact(user, action)

    return send


def buy(quantity=1, price="96.30", symbol=None, **details):
    return lambda market: market.buy(quantity, price, symbol, **details)


def amend(quantity=10, price="96.37", **details):
    return lambda market: market.amend(market.order, quantity, price, **{"group": GROUP} | details)


def define(ratios, fixed=None):
    return lambda market: market.define(ratios, fixed)


SEVEN = dict.fromkeys(["IRH7", "IRJ7", "IRK7", "IRM7", "IRH8", "IRM8", "IRU8"], 1)
CASES = [
    (Reject.UNKNOWN_ACCOUNT, buy(account="XYZ1")),
    (Reject.UNKNOWN_ACCOUNT, buy(account_type=0)),
    (Reject.UNKNOWN_ACCOUNT, amend(account="")),
    (Reject.UNKNOWN_ACCOUNT, altered(entry, "terms", None)),
    (Reject.INVALID_ORDER_GROUP, buy(group=7)),
    (Reject.INVALID_ORDER_GROUP, buy(user="XYZO1", group=GROUP)),
    (Reject.INVALID_ORDER_GROUP, amend(group=0)),
    (Reject.INVALID_ORDER_GROUP, lambda market: market.amend(market.alone, 1, "96.3", group=GROUP)),
    (Reject.INVALID_ORDER_GROUP, lambda market: market.cancel(market.order)),
    (Reject.INVALID_ORDER_GROUP, lambda market: market.cancel_all("XYZO1", GROUP)),
    (Reject.RISK_LIMIT_EXCEEDED, buy(6, symbol="YTM7")),
    (Reject.INVALID_EXPIRY, buy(validity=GTD)),
    (Reject.INVALID_EXPIRY, buy(expire_date=20270305)),
    (Reject.INVALID_EXPIRY, buy(validity=GTD, expire_date=20270226)),
    (Reject.INVALID_EXPIRY, buy(validity=GTD, expire_date=20270431)),
    (Reject.INVALID_EXPIRY, buy(validity=GTD, expire_time=NOW)),
    (Reject.INVALID_EXPIRY, buy(validity=GTD, expire_time=NOW + 1, expire_date=20270305)),
    (Reject.INVALID_EXPIRY, amend(validity=GTD, expire_time=NOW + 1)),
    (Reject.QUANTITY_ALREADY_FILLED, amend(4)),
    (Reject.SIDE_DIFFERS, altered(amendment, "key.side", Side.SELL)),
    (Reject.AMENDMENT_NOT_PERMITTED, altered(amendment, "revision", None)),
    (Reject.ORDER_NOT_FOUND, amend(user="XYZO1")),
    (Reject.ORDER_NOT_FOUND, lambda market: market.cancel(market.alone, "ABCO2")),
    (Reject.ORDER_NOT_FOUND, altered(cancellation, "key", None)),
    (Reject.TOKEN_ALREADY_USED, lambda m: altered(entry, "token", m.order.token)(m)),
    (Reject.UNKNOWN_TOKEN, altered(entry, "token", "")),
    (Reject.INVALID_SIDE, altered(entry, "side", Side.NONE)),
    (Reject.ILLEGAL_QUANTITY, buy(0)),
    (Reject.ILLEGAL_QUANTITY, amend(0)),
    (Reject.QUANTITY_OVER_MAXIMUM, buy(100_001)),
    (Reject.QUANTITY_OVER_MAXIMUM, buy(50_001, "0", "IRH8M8U8")),
    (Reject.PRICE_NOT_ALLOWED, buy(price="96.305")),
    (Reject.PRICE_NOT_ALLOWED, buy(price="0")),
    (Reject.VALIDITY_NOT_ALLOWED, buy(validity=Validity.UNTIL_EXPIRY)),
    (Reject.VALIDITY_NOT_ALLOWED, amend(validity=IOC)),
    (Reject.VALIDITY_NOT_ALLOWED, amend(validity=FOK)),
    (Reject.UNKNOWN_ORDER_TYPE, altered(entry, "terms.pricing", Pricing.BEST_LIMIT)),
    (Reject.UNKNOWN_ORDER_TYPE, altered(entry, "terms.route", Route.MID_POINT)),
    (Reject.MARKET_TO_LIMIT_HAS_NO_OPPOSITE, buy(price=None)),
    (Reject.MARKET_TO_LIMIT_NOT_IN_THIS_STATE, buy(price=None, symbol="IRU7")),
    (Reject.FILL_AND_KILL_NOT_IN_THIS_STATE, buy(symbol="IRU7", validity=IOC)),
    (Reject.FILL_OR_KILL_NOT_IN_THIS_STATE, buy(symbol="IRU7", validity=FOK)),
    (Reject.STATE_FORBIDS, buy(symbol="IRZ7")),
    (Reject.STATE_FORBIDS, buy(price="0", symbol="IRZ7H8")),
    (Reject.STATE_FORBIDS, define({"IRZ7": 1, "IRM8": -2})),
    (Reject.STATE_FORBIDS, lambda m: m.transact("ABCO1", RequestQuote(m.id_of("IRZ7")))),
    (Reject.WRONG_NUMBER_OF_LEGS, define({"IRH7": 1})),
    (Reject.WRONG_NUMBER_OF_LEGS, define(SEVEN)),
    (Reject.LEG_REPEATS, lambda m: altered(definition, "legs", [Leg(m.book_id, False, 1)] * 2)(m)),
    (Reject.ILLEGAL_RATIO, define({"IRH7": 1, "IRM8": 0})),
    (Reject.ILLEGAL_RATIO, define({"IRH7": 1, "IRM8": 101})),
    (Reject.PRICE_NOT_ALLOWED, define({"IRH7": 1, "IRM8": 2}, "96.305")),
    (Reject.NOT_FOR_THIS_INSTRUMENT, define({"IRH7": 1, "IRH8M8": 1})),
    (Reject.NOT_FOR_THIS_INSTRUMENT, lambda market: market.transact("ABCO1", Quote())),
]
EXTREMES = [
    (entry, "book_id", [0, *UINT32]),
    (entry, "quantity", UINT64),
    (entry, "price", INT64),
    (entry, "terms.peak", UINT64),
    (entry, "terms.ticket.group", UINT32),
    (entry, "terms.ticket.account", ["\0" * 100_000]),
    (entry, "terms.ticket.account_type", UINT32),
    (entry, "terms.ticket.expire_time", INT64),
    (amendment, "key.order_id", [1, *UINT64]),
    (amendment, "quantity", [None, *UINT64]),
    (amendment, "price", INT64),
    (amendment, "revision.ticket", [None]),
    (amendment, "revision.ticket.group", UINT32),
    (amendment, "revision.ticket.expire_date", [1, 99_999_999, *UINT32]),
    (amendment, "revision.ticket.expire_time", INT64),
    (cancellation, "key.order_id", [1, *UINT64]),
    (cancellation, "order_group", UINT32),
    (mass_cancellation, "order_group", UINT32),
    (quote_request, "book_id", [0, *UINT32]),
    (quote_request, "quantity", UINT64),
    (definition, "legs", [[], [Leg()] * 10_000]),
    (definition, "legs.0.book_id", [0, *UINT32]),
    (definition, "legs.0.ratio", UINT32),
    (definition, "fixed_price", [0, *INT64]),
]


@pytest.fixture(scope="module")
def market():
    """One will do for all, since none of them may change it."""
    return scene()


def saved_without_tokens(market):
    state = market.engine.save()
    for account in state.accounts:
        known = zip(account.tokens, account.order_ids, strict=True)
        account.tokens = [token for token, order_id in known if order_id]
        account.fingerprints, account.order_ids, account.last_transaction = [], [], 0
    return state.to_bytes()


def rejected(market, forbidden):
    before = saved_without_tokens(market)
    outcome = forbidden(market)
    assert outcome.orders + outcome.market + outcome.trades == [outcome.answer]
    assert outcome.answer.echo == b"echo"
    assert outcome.answer.from_bytes(outcome.answer.to_bytes()) == outcome.answer
    assert saved_without_tokens(market) == before
    return outcome.reject


@pytest.mark.parametrize(("code", "forbidden"), CASES, ids=[case[0].name for case in CASES])
def test_a_forbidden_request_gets_its_code_and_changes_nothing(market, code, forbidden):
    assert rejected(market, forbidden) is code


@pytest.mark.parametrize(
    ("good", "path", "values"), EXTREMES, ids=[f"{e[0].__name__}.{e[1]}" for e in EXTREMES]
)
def test_an_extreme_value_is_rejected(market, good, path, values):
    for value in values:
        assert rejected(market, altered(good, path, value)) is not None


def test_the_requests_that_were_altered_are_good_ones():
    market = scene()
    for good in dict.fromkeys(case[0] for case in EXTREMES):
        assert market.transact("ABCO1", good(market)).reject is None


def test_the_extremes_that_are_allowed_trade_and_survive_a_restart():
    market = Floor()
    details = {"validity": GTD, "expire_time": 2**63 - 1, "crossing_key": -(2**31)}
    market.sell(100_000, "100000", value="junk", trader="nobody", **details)
    market.restart()
    assert market.traded(market.buy(100_000, "100000")) == [("IRM7", 100_000, "100000.00")]
    market.set_clock("18:00")
    market.restart()
    assert market.series("IRM7").previous_close == parse_price("100000")
