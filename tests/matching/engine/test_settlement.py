"""Settlement prices, index values and expiry."""

from tests.matching.engine.desk import CALL, CALL_2, CALL_3, PUT, Desk, code, refusal
from wattle.v1.commands import SetIndex, Settle
from wattle.v1.events import BookRemoved, Settled
from wattle.v1.reference import Settlement
from wattle.venue.prices import format_price, parse_price
from wattle.venue.rejects import Reject

STOCK_DERIVATIVES = 2


def settle(desk, prices, open_interest=0, **options):
    given = [
        Settlement(desk.id_of(symbol), price=parse_price(price), open_interest=open_interest)
        for symbol, price in prices.items()
    ]
    return desk.change(Settle(given, **options))


def settled(desk, outcome, symbol):
    book_id = desk.id_of(symbol)
    (only,) = [
        each.settlement for each in outcome.of(Settled) if each.settlement.book_id == book_id
    ]
    return format_price(only.price), only.business_date, only.is_final, only.open_interest


def test_the_days_last_settlement_price_is_the_next_days_previous_close(desk):
    desk.sell(1, "1.00", on=CALL)
    desk.buy(1, "1.00", on=CALL)
    assert settled(desk, settle(desk, {CALL: "1.10"}), CALL) == ("1.10", 20270301, False, 0)
    settle(desk, {CALL: "1.15"}, open_interest=70, is_final=True)
    desk.restart()
    assert settled(desk, desk.next_day(), CALL) == ("1.15", 20270301, True, 70)
    assert desk.book_of(CALL).instrument.series.previous_close == parse_price("1.15")


def test_a_market_settles_at_given_then_last_then_middle_then_previous_prices(desk):
    settle(desk, {PUT: "0.55"}, open_interest=9)
    desk.next_day()
    desk.make_market(*[(each, "5@1.00", "5@1.10") for each in (CALL, CALL_2, CALL_3)])
    desk.sell(1, "1.00", on=CALL)
    desk.sell(1, "1.00", on=CALL_2)
    spread = desk.combine({CALL: 1, PUT: -1})
    outcome = settle(desk, {CALL: "2.00"}, market=STOCK_DERIVATIVES)
    prices = [settled(desk, outcome, each)[0] for each in (CALL, CALL_2, CALL_3)]
    assert prices == ["2.00", "1.00", "1.05"]
    assert settled(desk, outcome, PUT) == ("0.55", 20270302, False, 9)
    books = {each.settlement.book_id for each in outcome.of(Settled)}
    assert books.isdisjoint({desk.id_of(spread), desk.id_of("BHP")})


def test_one_bad_price_refuses_them_all(desk):
    outcome = settle(desk, {CALL: "1.00", PUT: "-0.01"})
    assert (refusal(outcome), outcome.market) == (f"{PUT} cannot settle at that price", [])


def test_an_index_takes_the_values_that_it_is_given_and_has_no_volume():
    desk = Desk("XJO")
    desk.change(SetIndex(desk.book_id, parse_price("8510")))
    second = desk.transact(SetIndex(desk.book_id, parse_price("8490.5")))
    assert desk.statistics(second) == ("8510.00", "8510.00", "8490.50", "8490.50", 0, 0)
    assert code(desk.transact(SetIndex(desk.book_id, 0))) is Reject.PRICE_NOT_ALLOWED


def test_an_expired_series_is_remembered_for_thirty_days():
    desk = Desk(CALL)

    def removals(day):
        desk.set_clock(f"{day} 01:00")
        morning = desk.next_day(day)
        return [each.removed_on for each in morning.of(BookRemoved) if each.series.symbol == CALL]

    assert removals("2027-03-18") == []
    assert removals("2027-03-19") == removals("2027-04-16") == [20270319]
    assert desk.buy(1, "1.00").reject is Reject.SERIES_EXPIRED
    assert removals("2027-04-19") == []
    assert desk.buy(1, "1.00").reject is Reject.INVALID_ORDER_BOOK
