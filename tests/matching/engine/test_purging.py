import pytest

from tests.support.market import MONDAY, Market, demo_venue
from wattle.v1.events import BookListed, Cancelled, DayOpened, OrderAdded, OrderUpdate, PriceLimits
from wattle.v1.orders import Route, Status, Validity
from wattle.venue.prices import parse_price
from wattle.venue.rejects import Reject

TUESDAY = "2027-03-02"
LONG = {"user": "OIA", "validity": Validity.UNTIL_CANCELLED}


def for_days(days):
    return {"user": "OIA", "validity": Validity.DAYS, "days": days}


def test_the_manuals_first_example(market):
    """Business Information 19."""
    day = market.buy(10, "0.99", "OIA")
    long = market.sell(10, "1.01", **LONG)
    dated = market.buy(10, "0.97", **for_days(1))
    assert market.set_clock("18:49:59").cancellations == []

    evening = market.set_clock("18:50")
    assert evening.cancellations == [(day.id, 24), (dated.id, 26)]
    assert {event.status for event in evening.of(Cancelled)} == {Status.INACTIVE}
    assert evening.feed == [("remove", day.id), ("remove", dated.id)]

    morning = market.set_clock(f"{TUESDAY} 02:25")
    events = [event for event in morning.orders if type(event) in (OrderUpdate, Cancelled)]
    assert [(event.order_id, event.reason, event.status) for event in events] == [
        (day.id, 30, Status.INACTIVE),
        (day.id, 9, Status.DONE),
        (long.id, 30, Status.RESTING),
        (dated.id, 30, Status.INACTIVE),
        (dated.id, 9, Status.DONE),
    ]
    assert morning.feed == [("add", long.id, 10, "1.01")]


def test_the_purge_takes_day_then_expired_then_distant_orders(market):
    distant = market.buy(10, "1.00", **LONG)
    dated = market.buy(10, "1.00", **for_days(1))
    day, best = market.buy(10, "1.00"), market.buy(10, "3.00")
    assert market.set_clock("18:50").cancellations == [
        (day.id, 24),
        (best.id, 24),
        (dated.id, 26),
        (distant.id, 27),
    ]


@pytest.mark.parametrize(
    ("entered", "days", "last_day"),
    [
        (MONDAY, 2, TUESDAY),
        ("2027-03-05", 3, "2027-03-05"),
        ("2027-03-05", 4, "2027-03-08"),
        ("2027-03-25", 5, "2027-03-25"),
        (MONDAY, 10, "2027-03-10"),
    ],
)
def test_days_are_calendar_days_that_count_today(entered, days, last_day):
    market = Market(venue=demo_venue(f"{entered} 10:30"))
    buy = market.buy(10, "3.00", **for_days(days))
    assert market.set_clock(f"{last_day} 18:00").cancellations == []
    assert market.set_clock(f"{last_day} 18:50").cancellations == [(buy.id, 26)]


@pytest.mark.parametrize("validity", [Validity.UNTIL_EXPIRY, Validity.UNTIL_CANCELLED])
def test_long_orders_end_with_their_series(validity):
    option = Market("BHP27MAR18_4200C.AA0")
    buy = option.buy(10, "3.00", "OIA", validity=validity)
    assert option.set_clock("2027-03-18 16:59").cancellations == []
    assert option.set_clock("2027-03-18 17:00").cancellations == [(buy.id, 26)]
    morning = option.set_clock("2027-03-19 10:30")
    assert morning.cancellations == [(buy.id, 9)]
    assert option.book_id not in [event.series.book_id for event in morning.of(BookListed)]


def test_orders_more_than_60_percent_from_their_sides_best_price_go(market):
    bids = [market.buy(10, price, **LONG) for price in ("10.00", "4.00", "3.99")]
    asks = [market.sell(10, price, **LONG) for price in ("20.00", "32.00", "32.01")]
    assert market.set_clock("18:50").cancellations == [(bids[2].id, 27), (asks[2].id, 27)]


def test_a_crossed_book_is_judged_from_its_equilibrium_price(market):
    market.set_state("PRE_NR")
    market.buy(10, "20.00", **LONG)
    market.sell(20, "10.00", **LONG)
    _, distant = market.buy(10, "4.00", **LONG), market.buy(10, "3.99", **LONG)
    assert market.set_clock("18:50").cancellations == [(distant.id, 27)]


@pytest.mark.parametrize(
    ("symbol", "best", "reasons"),
    [
        ("TST1", "0.025", []),
        ("TST1", "0.026", [27]),
        ("BHPWOA", "0.50", []),
        ("BHPWOA", "0.505", [27]),
        ("BHP27MAR18_4200C.AA0", "10.00", []),
    ],
)
def test_a_purge_price_at_or_below_the_floor_purges_nothing(symbol, best, reasons):
    market = Market(symbol)
    market.buy(10, best, **LONG)
    market.buy(10, "0.001", **LONG)
    assert [reason for _, reason in market.set_clock("18:50").cancellations] == reasons


def test_centre_point_orders_and_lengthened_ouch_orders_end_with_the_day(market):
    market.quote("2.99", "3.01")
    dark, ouch = market.buy(10, "3.00", "OIA", route=Route.MID_POINT), market.buy(10, "2.99")
    market.amend(ouch, validity=Validity.UNTIL_CANCELLED)
    assert market.set_clock("18:50").cancellations == [(dark.id, 24), (ouch.id, 24)]


def test_a_state_set_with_a_purge_inactivates_every_order(market):
    day, long = market.buy(10, "3.00"), market.sell(10, "3.01", **LONG)
    assert market.set_state("SUSPEND", purge=True).cancellations == [(day.id, 21), (long.id, 21)]
    assert market.bids == market.asks == []


def test_an_inactive_order_neither_trades_nor_is_amended_but_can_be_cancelled(market):
    buy = market.buy(10, "3.00")
    market.set_state("SUSPEND", purge=True)
    market.set_state("NONE")
    market.restart()
    assert market.sell(10, "3.00").deals == []
    assert market.amend(buy, 5).reject is Reject.ORDER_NOT_FOUND
    cancelled = market.cancel(buy)
    assert (cancelled.cancellations, cancelled.market) == ([(buy.id, 1)], [])


def test_long_orders_come_back_in_their_old_priority_ahead_of_new_ones(market):
    first, second = market.buy(10, "3.00", **LONG), market.buy(10, "3.00", **LONG)
    market.amend(first, 20)
    market.set_clock("23:00")
    market.restart()
    market.set_clock(f"{TUESDAY} 08:00")
    market.log_in_all()
    new = market.buy(30, "3.00")
    assert market.bids == [(second.id, 10, "3.00"), (first.id, 20, "3.00"), (new.id, 30, "3.00")]


def test_a_carried_order_is_named_by_its_id_and_no_longer_by_its_token(market):
    buy = market.buy(10, "3.00", **LONG)
    market.set_clock(f"{TUESDAY} 08:00")
    market.log_in_all()
    assert market.cancel(buy).reject is Reject.UNKNOWN_TOKEN
    assert market.amend_as("OIA", buy, 5).report.quantity == 5
    assert market.cancel_as("OIA", buy).cancellations == [(buy.id, 1)]


def test_the_morning_restates_a_book_before_its_orders(market):
    market.buy(10, "3.00", **LONG)
    kinds = [type(event) for event in market.set_clock(f"{TUESDAY} 02:25").market]
    restated = [kind for kind in kinds if kind in (DayOpened, BookListed, OrderAdded)]
    assert restated == [DayOpened, *[BookListed] * len(market.engine.partition.books), OrderAdded]


def test_the_last_trade_becomes_the_next_days_reference():
    bhp = Market("BHP")
    bhp.trade(10, "46.00")
    bhp.set_clock("23:00")
    limits = bhp.set_clock(f"{TUESDAY} 02:25").of(PriceLimits)
    references = [event.reference for event in limits if event.book_id == bhp.book_id]
    assert references == [parse_price("46.00")]
