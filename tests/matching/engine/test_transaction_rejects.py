"""A forbidden transaction gets its own code, and changes nothing but the count of transactions."""

import itertools

import pytest

from tests.matching.engine.desk import (
    CALL,
    CALL_2,
    CALL_3,
    FIRM_A,
    FIRM_B,
    FIRM_C,
    PUT,
    PUT_2,
    Desk,
    code,
    key_of,
)
from wattle.v1.commands import (
    CancelTrade,
    CreateCombination,
    FinishReport,
    Report,
    RequestQuote,
    SetIndex,
    SetProtection,
)
from wattle.v1.events import Answered
from wattle.v1.orders import Side
from wattle.v1.reference import Leg, Protection
from wattle.v1.reports import ReportSide, TradeKey
from wattle.venue.rejects import Reject
from wattle_matching.engine.combinations import MAX_COMBINATIONS_A_LEG

SPREAD, SPREAD_NAME = {CALL: 1, CALL_2: -1}, "TMC_BHP_D_001"
QUOTE = (CALL, "10@0.30", "10@0.32")
BLOCK = 100_000


# Each of these sets a scene. What it returns is given to the request.


def nothing(desk):
    pass


def in_state(symbol, state):
    return lambda desk: desk.set_state_of(symbol, state)


def combined(standard=False):
    return lambda desk: desk.combine(SPREAD, standard)


def a_busy_leg(desk):
    others = [each for each in desk.catalogue.symbols if each.startswith("BHP27") and each != CALL]
    for other, ratio in list(itertools.product(others, (1, -1, 2)))[:MAX_COMBINATIONS_A_LEG]:
        desk.combine({CALL: 1, other: ratio})


def frozen(desk):
    desk.protect(quantity=1)
    desk.make_market(QUOTE)
    desk.sell(1, "0.30", on=CALL)


def asked_to_cross(desk):
    request_quote(10, crossing=True)(desk, None)
    desk.sell(10, "0.32", "A", on=CALL)


def an_order(desk):
    return desk.buy(10, "3.00", "OIA")


def asked_to_cancel(desk):
    key = key_of(desk.trade(10, "3.00"))
    desk.transact(CancelTrade(key))
    return key


def only_equities(desk):
    desk.join("OIA", markets=[101, 105])


# Each of these makes a request.


def send(action):
    return lambda desk, _: desk.transact(action)


def combine(ratios):
    return lambda desk, _: desk.ask_to_combine(ratios)


def with_legs(*symbols):
    return lambda desk, _: desk.transact(
        CreateCombination([Leg(desk.id_of(each), False, 1) for each in symbols])
    )


def quote(*items):
    return lambda desk, _: desk.make_market(*items)


def request_quote(quantity=0, on=CALL, crossing=False):
    return lambda desk, _: desk.transact(
        RequestQuote(desk.id_of(on), Side.NONE, quantity, crossing)
    )


def report(*deal, **terms):
    return lambda desk, _: desk.report(*deal, **terms)


def one_side(*deal, **terms):
    return lambda desk, _: desk.report_side(Side.BUY, *deal, **terms)


def report_legs(*symbols, kind="XTTM", **terms):
    return lambda desk, _: desk.transact(
        Report([desk.deal(kind, BLOCK, on=each, **terms) for each in symbols])
    )


def short(quantity):
    return ReportSide(FIRM_A, short_quantity=quantity)


CASES = [
    (Reject.WRONG_NUMBER_OF_LEGS, nothing, with_legs()),
    (Reject.WRONG_NUMBER_OF_LEGS, nothing, with_legs(CALL)),
    (Reject.WRONG_NUMBER_OF_LEGS, nothing, with_legs(CALL, CALL_2, CALL_3, PUT, PUT_2)),
    (Reject.LEG_NOT_FOUND, nothing, with_legs("BHP", "CBA")),
    (Reject.LEG_REPEATS, nothing, with_legs(CALL, PUT, CALL)),
    (Reject.ILLEGAL_RATIO, nothing, combine({CALL: 2, PUT: 4})),
    (Reject.COMBINATION_EXISTS, combined(), combine(SPREAD)),
    (Reject.MIRROR_COMBINATION_EXISTS, combined(), combine({CALL: -1, CALL_2: 1})),
    (Reject.EXISTS_AS_STANDARD_COMBINATION, combined(standard=True), combine(SPREAD)),
    (Reject.NOT_FOR_THIS_INSTRUMENT, combined(), with_legs(SPREAD_NAME, PUT)),
    (Reject.NOT_FOR_THIS_INSTRUMENT, nothing, with_legs("BHP", "PRC")),
    (Reject.TOO_MANY_COMBINATIONS, a_busy_leg, with_legs(CALL, CALL_2, PUT)),
    (Reject.STATE_FORBIDS, in_state(CALL_2, "SUSPEND"), combine(SPREAD)),
    (Reject.NO_ACCESS_TO_MARKET, only_equities, combine({"BHP": 1, CALL: -1})),
    (Reject.QUOTES_FROZEN, frozen, quote(QUOTE)),
    (Reject.QUOTE_CROSSES_ITSELF, nothing, quote((CALL, "10@0.30", "10@0.30"))),
    (Reject.TOO_MANY_ITEMS, nothing, quote()),
    (Reject.TOO_MANY_ITEMS, nothing, quote(*[QUOTE] * 15)),
    (Reject.SERIES_REPEATS_IN_BLOCK, nothing, quote(QUOTE, QUOTE)),
    (Reject.PRICE_NOT_ALLOWED, nothing, quote((CALL, "10@0.30", "10@0.321"))),
    (Reject.NO_ACCESS_TO_MARKET, only_equities, quote(QUOTE)),
    (Reject.UNKNOWN_UNDERLYING, nothing, send(SetProtection(Protection(commodity=1)))),
    (Reject.VALIDITY_NOT_ALLOWED, nothing, lambda desk, _: desk.protect(frozen=86_400_001)),
    (Reject.NOT_FOR_THIS_INSTRUMENT, nothing, request_quote(on="BHP")),
    (Reject.STATE_FORBIDS, in_state(CALL, "SUSPEND"), request_quote()),
    (Reject.ILLEGAL_QUANTITY, nothing, request_quote(0, crossing=True)),
    (Reject.CROSSING_IN_PROGRESS, asked_to_cross, request_quote(10, crossing=True)),
    (Reject.CROSSING_WAIT_NOT_OVER, asked_to_cross, quote((CALL, "10@0.32", None))),
    (Reject.BALANCE_DIFFERS, an_order, lambda desk, order: desk.revise(order, balance=9)),
    (
        Reject.QUANTITY_OVER_MAXIMUM,
        an_order,
        lambda desk, order: desk.revise(order, quantity=5, open_quantity=2**63),
    ),
    (Reject.UNKNOWN_REPORT_TYPE, nothing, report(99)),
    (Reject.UNKNOWN_REPORT_TYPE, nothing, report("NORM")),
    (Reject.REPORT_TYPE_NOT_FOR_INSTRUMENT, nothing, report("SP")),
    (Reject.REPORT_TYPE_NOT_FOR_INSTRUMENT, nothing, report("NX", on=CALL)),
    (Reject.REPORT_TYPE_NOT_FOR_INSTRUMENT, nothing, report_legs("BHP", CALL, kind="BK")),
    (Reject.REPORT_TYPE_NOT_IN_THIS_STATE, nothing, report("LT")),
    (Reject.REPORT_TYPE_NOT_IN_THIS_STATE, in_state("TST1", "POST_CLOSE"), report("NX")),
    (Reject.STATE_FORBIDS, in_state("TST1", "SUSPEND"), report("XT")),
    (Reject.NOT_FOR_THIS_INSTRUMENT, combined(), report("XT", on=SPREAD_NAME)),
    (Reject.INVALID_COUNTERPARTY, nothing, report("DR", firms=(FIRM_A, FIRM_B))),
    (Reject.INVALID_COUNTERPARTY, nothing, report("XT", firms=(FIRM_B, FIRM_B))),
    (Reject.INVALID_COUNTERPARTY, nothing, one_side(firms=(FIRM_A, FIRM_A))),
    (Reject.INVALID_COUNTERPARTY, nothing, one_side(firms=(FIRM_A, 999))),
    (Reject.INVALID_COUNTERPARTY, nothing, one_side(firms=(FIRM_C, FIRM_B))),
    (Reject.INVALID_COUNTERPARTY, nothing, one_side("XT")),
    (
        Reject.INVALID_COUNTERPARTY,
        nothing,
        report_legs(CALL, PUT, kind="TM", firms=(FIRM_A, FIRM_B)),
    ),
    (Reject.WRONG_NUMBER_OF_LEGS, nothing, report_legs()),
    (Reject.LEG_REPEATS, nothing, report_legs(CALL, CALL)),
    (Reject.ILLEGAL_QUANTITY, nothing, report("XT", 0)),
    (Reject.PRICE_NOT_ALLOWED, nothing, report("XT", 100, "0")),
    (Reject.REPORT_TOO_SMALL, nothing, report("SCXT", BLOCK - 1, "2.00")),
    (Reject.REPORT_TOO_SMALL, nothing, report("P1", BLOCK - 1, "10.00")),
    (Reject.SHORT_BUY, nothing, report("XT", firms=(short(1), FIRM_A))),
    (Reject.INVALID_SHORT_QUANTITY, nothing, report("XT", firms=(FIRM_A, short(101)))),
    (Reject.INVALID_REPORT_DATE, nothing, report("XT", as_of_date=20270302)),
    (Reject.INVALID_REPORT_DATE, nothing, report("XT", as_of_date=20270230)),
    (Reject.INVALID_REPORT_DATE, nothing, report("XT", as_of_time=106000)),
    (Reject.INVALID_REPORT_DATE, nothing, report("XT", settlement_date=20270226)),
    (Reject.INVALID_REPORT_DATE, nothing, report("XT", settlement_date=20270306)),
    (Reject.INVALID_BASIS_OF_QUOTATION, nothing, report("XT", basis_of_quotation="CDSH")),
    (Reject.INVALID_BASIS_OF_QUOTATION, nothing, report("XT", basis_of_quotation="CDCBCECR")),
    (Reject.NO_PRICE_IMPROVEMENT, nothing, report("NX")),
    (Reject.REPORT_CANNOT_BE_DELAYED, nothing, report("XT", BLOCK, initial=True)),
    (Reject.REPORT_CANNOT_BE_DELAYED, nothing, report_legs("BHP", "TST1", kind="P2", initial=True)),
    (Reject.TRADE_NOT_FOUND, nothing, send(FinishReport(TradeKey(105001, 1, 1)))),
    (Reject.TRADE_NOT_FOUND, nothing, send(CancelTrade(TradeKey(105001, 1, 1)))),
    (
        Reject.CANCELLATION_ALREADY_REQUESTED,
        asked_to_cancel,
        lambda desk, key: desk.transact(CancelTrade(key)),
    ),
    (Reject.NOT_FOR_THIS_INSTRUMENT, nothing, send(SetIndex(105001, 1))),
]
# These start from XJO, whose partition has the indices.
INDEX_CASES = [
    (Reject.SERIES_NOT_TRADED, nothing, quote(("XJO", "1@8500", None))),
    (Reject.LEGS_DIFFER_IN_CONTRACT_SIZE, nothing, with_legs("XJO27MAR18_8300EC.AA0", "QAN")),
    (Reject.NOT_FOR_THIS_INSTRUMENT, nothing, with_legs("XJO27MAR18_8300EC.AA0", "XJO")),
    (Reject.NOT_FOR_THIS_INSTRUMENT, nothing, report("XT")),
]
CASES = [(*case, "TST1") for case in CASES] + [(*case, "XJO") for case in INDEX_CASES]


def saved_without_counts(desk):
    state = desk.engine.save()
    for account in state.accounts:
        account.last_transaction = 0
    return state.to_bytes()


@pytest.mark.parametrize(
    ("reject", "setting", "forbidden", "symbol"), CASES, ids=[case[0].name for case in CASES]
)
def test_it_gets_its_code_and_changes_nothing(reject, setting, forbidden, symbol):
    desk = Desk(symbol)
    subject = setting(desk)
    before = saved_without_counts(desk)
    outcome = forbidden(desk, subject)
    assert code(outcome) is reject
    assert [type(event) for event in outcome.orders + outcome.market + outcome.trades] == [Answered]
    assert saved_without_counts(desk) == before
