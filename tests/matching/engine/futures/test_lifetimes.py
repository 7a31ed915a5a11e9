"""When orders expire, leave the book and return."""

import pytest

from tests.matching.engine.futures.floor import GTC, GTD, Floor, fates
from wattle.v1.events import Cancelled
from wattle.venue.calendar import format_time, parse_time
from wattle.venue.rejects import Reject


def endings(outcome):
    return [(format_time(e.time)[5:], e.reason.name) for e in outcome.of(Cancelled)]


@pytest.mark.parametrize(
    ("symbol", "price", "time"),
    [
        ("IRM7", "96.37", "16:31"),
        ("IRM70096375C", "0.10", "16:31"),
        ("IRM7U7", "0.03", "16:31"),
        ("IRM7YTM765", "0.05", "16:30"),
        ("IRM7U7Z7", "0", "16:30"),
        ("WPH7", "96.30", "16:30"),
    ],
)
def test_a_day_order_ends_at_the_close_or_in_maintenance(market, symbol, price, time):
    market.buy(1, price, symbol)
    assert endings(market.set_clock("16:35")) == [(f"03-01 {time}:00", "DAY_ENDED")]


def test_a_night_order_does_not_reach_the_day_session():
    market = Floor.at("2027-03-01 18:00")
    market.buy(1, "96.37")
    assert endings(market.set_clock("2027-03-02 09:00")) == [("03-02 07:31:00", "DAY_ENDED")]


def test_a_long_order_is_done_for_the_day_and_then_restated(market):
    order = market.buy(84, "95", validity=GTC)
    done = market.set_clock("16:31")
    assert (fates(done), done.feed) == ([(order.id, "DONE_FOR_DAY")], [("remove", order.id)])
    assert fates(market.set_clock("16:57:59")) == [(order.id, "RELOADED")]
    assert market.cancel(order).reject is Reject.STATE_FORBIDS
    back = market.set_clock("16:58")
    assert (fates(back), back.feed) == ([(order.id, "RESTATED")], [("add", order.id, 84, "95.00")])


def test_long_orders_keep_their_places_ahead_of_new_ones(market):
    first, second = (market.buy(5, "96.37", validity=GTC) for _ in range(2))
    market.amend(first, 6, "96.37", validity=GTC)
    market.set_clock("16:58")
    new = market.buy(5, "96.37")
    assert [row[0] for row in market.bids] == [second.id, first.id, new.id]


@pytest.mark.parametrize(
    ("last_date", "ends"),
    [(20270304, "03-04 16:31:00"), (20270305, "03-05 16:31:00"), (20270307, "03-05 16:31:00")],
)
def test_a_dated_order_ends_with_its_last_day_session(last_date, ends):
    market = Floor.at("2027-03-03 18:00")
    market.buy(1, "96.37", validity=GTD, expire_date=last_date)
    assert endings(market.set_clock("2027-03-05 17:00")) == [(ends, "EXPIRED")]


@pytest.mark.parametrize(
    ("time", "ends"),
    [
        ("2027-03-01 18:15:16", "03-01 18:15:16"),
        ("2027-03-02 08:00", "03-02 08:00:00"),
        ("2027-03-02 11:00", "03-02 11:00:00"),
        ("2027-03-09 11:00", "03-02 16:31:00"),
    ],
)
def test_a_timed_order_ends_at_its_time_or_with_the_day_session(time, ends):
    market = Floor.at("2027-03-01 18:00")
    market.buy(1, "96.37", validity=GTD, expire_time=parse_time(time))
    assert endings(market.set_clock("2027-03-02 17:00")) == [(ends, "EXPIRED")]


def test_an_amendment_moves_an_orders_time(market):
    order = market.buy(1, "96.37", validity=GTD, expire_time=parse_time("2027-03-01 11:00"))
    market.amend(order, 1, "96.37", validity=GTD, expire_time=parse_time("2027-03-01 12:00"))
    assert endings(market.set_clock("13:00")) == [("03-01 12:00:00", "EXPIRED")]


def test_orders_that_expire_together_do_not_trade_on_the_way_out(market):
    timed = {"validity": GTD, "expire_time": parse_time("2027-03-01 11:00")}
    market.buy(1, "96.35", "IRU7", **timed)  # Too small for the butterfly, and in its way.
    market.buy(2, "96.34", "IRU7", **timed)
    market.sell(1, "96.37", "IRM7")
    market.sell(1, "96.31", "IRZ7")
    assert market.buy(1, "0", "IRM7U7Z7").deals == []
    assert market.set_clock("11:00").deals == []


@pytest.mark.parametrize(
    ("symbol", "price", "time"),
    [("APH7", "8500", "12:01"), ("APH70085250C", "20", "12:01"), ("APH7M7", "-30", "12:00")],
)
def test_a_contracts_expiry_cancels_its_orders(symbol, price, time):
    market = Floor.at("2027-03-18 11:00", symbol)
    market.buy(1, price, validity=GTC)
    expiry = market.set_clock("2027-03-18 12:05")
    assert endings(expiry) == [(f"03-18 {time}:00", "CONTRACT_EXPIRED")]
    assert market.buy(1, price).reject is Reject.STATE_FORBIDS
    assert market.buy(1, "8500", "APM7").reject is None


def test_a_purge_takes_the_orders_that_are_between_sessions(market):
    order = market.buy(1, "96.37", validity=GTC)
    market.set_clock("16:35")
    assert fates(market.put("IRM7", "SUSPEND", purge=True)) == [(order.id, "STATE_CHANGE")]
    assert fates(market.set_clock("17:10")) == []
