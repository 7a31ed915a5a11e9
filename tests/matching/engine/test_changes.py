import pytest

from tests.support.market import Market
from wattle.v1.commands import (
    CancelOrders,
    Level,
    ListInstrument,
    Relay,
    Scope,
    SetAwayMarket,
    SetReferencePrice,
    SetState,
)
from wattle.v1.events import Applied, BookListed, StateChanged
from wattle.v1.reference import InstrumentClass, Series, SessionState, Underlying
from wattle.venue.prices import DOLLAR
from wattle.venue.rejects import Reject

NEW_BOOK = 999
TST1_BOOK = 105001


def listing(commodity=5999):
    new_class = InstrumentClass(104, 200, commodity, "NEWQ4EQ", "shares", "", 1, 10**6, 1)
    series = Series(NEW_BOOK, "NEW", market=104, group=200, commodity=commodity)
    return ListInstrument(Underlying(commodity, "NEW"), new_class, series)


def test_a_change_that_is_relayed_again_acts_once_even_after_a_restart(market):
    relay = Relay(50, CancelOrders())
    assert [each.position for each in market.send(relay).of(Applied)] == [50]
    buy = market.buy(10, "3.00")
    market.restart()
    assert market.send(relay).orders == market.send(Relay(49, CancelOrders())).orders == []
    assert market.send(Relay(51, CancelOrders())).cancellations == [(buy.id, 10)]


def test_an_instrument_listed_during_the_day_trades_at_once(market):
    listed = market.change(listing())
    assert [type(event) for event in listed.market] == [BookListed, StateChanged]
    assert listed.market[1].state is SessionState.OPEN
    sell = market.sell(10, "1.00", book_id=NEW_BOOK)
    assert market.buy(10, "1.00", book_id=NEW_BOOK).fills == [(sell.id, 10, "1.00")]


def test_a_new_listing_can_start_with_an_auction(market):
    scope = Scope(book_id=NEW_BOOK)
    market.change(SetState(scope, SessionState.PRE_OPEN))
    market.change(listing())
    buy, sell = market.buy(10, "2.10", book_id=NEW_BOOK), market.sell(10, "2.00", book_id=NEW_BOOK)
    opening = market.change(SetState(scope, SessionState.NONE))
    assert opening.deals == [(buy.id, sell.id, 10, "2.00")]


def test_a_new_listing_outlives_a_restart_and_the_night(market):
    market.change(listing())
    market.restart()
    morning = market.set_clock("2027-03-02 10:30")
    assert "NEW" in [event.series.symbol for event in morning.of(BookListed)]


def test_another_partition_ignores_a_listing():
    market = Market("TST2")
    assert market.change(listing()).market == []
    assert market.buy(10, "1.00", book_id=NEW_BOOK).reject is Reject.INVALID_ORDER_BOOK


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (listing(), "already listed"),
        (SetState(Scope(book_id=TST1_BOOK), SessionState.SUSPEND, until=1), "already passed"),
        (SetReferencePrice(TST1_BOOK, 0), "reference price"),
        (SetAwayMarket(TST1_BOOK, 3 * DOLLAR + 1, 0), "not on a tick"),
    ],
)
def test_a_wrong_change_is_refused_with_its_cause_and_changes_nothing(market, change, cause):
    market.change(listing())
    before = market.engine.save()
    before.next_change += 1
    expected = before.to_bytes()
    (applied,) = market.change(change).orders
    assert cause in applied.refusal
    assert market.engine.save().to_bytes() == expected


def test_a_new_class_with_its_own_schedule_has_its_state_announced_first(market):
    new = listing()
    new.instrument_class.schedule = "quote-display"
    level, _, state = market.change(new).market
    assert (level.scope.level, level.scope.commodity) == (Level.CLASS, 5999)
    assert level.state is state.state is SessionState.OPEN_QUOTE_DISPLAY
