"""Corporate actions, status notes and special markets."""

import pytest

from tests.matching.engine.desk import TUESDAY, WEDNESDAY, refusal
from wattle.v1.commands import ListInstrument
from wattle.v1.events import BookRemoved, Cancelled, NotesChanged, OrderUpdate
from wattle.v1.orders import Status, Validity
from wattle.v1.reference import Note
from wattle.venue.notes import BASES_OF_QUOTATION, MAX_NOTES
from wattle.venue.rejects import Reject

LONG = {"user": "OIA", "validity": Validity.UNTIL_CANCELLED}


def shown(outcome):
    changes = [event for event in outcome.market if type(event) is NotesChanged]
    return [[note.code for note in change.notes] for change in changes]


def heard(outcome):
    events = [event for event in outcome.orders if type(event) in (OrderUpdate, Cancelled)]
    return [(event.order_id, event.reason, event.status) for event in events]


@pytest.fixture
def special(desk):
    """Business Information 9: BHP cum dividend, beside the normal market."""
    normal = desk.book_of("BHP").instrument
    series = normal.series.copy()
    series.book_id, series.symbol, series.modifier = 999, "BHPCD", 200
    desk.change(ListInstrument(normal.underlying, normal.instrument_class, series))
    return series.symbol


def test_the_manuals_second_purge_example(desk):
    """Business Information 19. The Open Interface gives a live order's reload as reason 6."""
    bid, ask = desk.buy(10, "0.995", **LONG), desk.sell(10, "1.00", **LONG)
    dated = desk.buy(10, "0.99", "OIA", validity=Validity.DAYS, days=1)
    desk.note("TST1", Note("XD", 20270302, purges=True))
    assert desk.set_clock("18:50").cancellations == [(dated.id, 26)]

    assert heard(desk.next_day(TUESDAY)) == [
        (bid.id, 30, Status.RESTING),
        (ask.id, 30, Status.RESTING),
        (dated.id, 30, Status.INACTIVE),
        (dated.id, 9, Status.DONE),
        (bid.id, 23, Status.INACTIVE),
        (ask.id, 23, Status.INACTIVE),
    ]
    assert desk.depth("TST1") == ([], [])
    assert heard(desk.next_day(WEDNESDAY)) == [
        (bid.id, 30, Status.INACTIVE),
        (bid.id, 9, Status.DONE),
        (ask.id, 30, Status.INACTIVE),
        (ask.id, 9, Status.DONE),
    ]


def test_an_action_purges_once_even_if_it_starts_at_a_weekend(desk):
    order = desk.buy(10, "3.00", **LONG)
    desk.note("TST1", Note("XD", 20270306, purges=True))
    assert desk.next_day("2027-03-05").cancellations == []
    assert desk.next_day("2027-03-08").cancellations == [(order.id, 23)]
    desk.buy(5, "3.00", **LONG)
    desk.next_day("2027-03-09")
    assert desk.depth("TST1") == (["5@3.00"], [])


def test_a_note_shows_from_its_first_day_to_its_last_and_need_not_purge(desk):
    desk.buy(10, "3.00", **LONG)
    assert shown(desk.note("TST1", Note("NR"), Note("XD", 20270302, 20270302))) == [["NR"]]
    desk.restart()
    assert shown(desk.next_day(TUESDAY)) == [["NR", "XD"]]
    assert shown(desk.next_day(WEDNESDAY)) == [["NR"]]
    assert shown(desk.note("TST1", remove=["NR"])) == [[]]
    assert desk.depth("TST1") == (["10@3.00"], [])


def test_a_reconstructed_share_keeps_its_symbol_and_loses_its_orders(desk):
    """Business Information 16."""
    order = desk.buy(10, "3.00", **LONG)
    under_way = Note("RD", 20270302, 20270302, purges=True, asx_code="TST1DA")
    desk.note("TST1", under_way, Note("RE", 20270302, 20280302, purges=True))
    first_day = desk.next_day(TUESDAY)
    assert (shown(first_day), first_day.cancellations) == ([["RD", "RE"]], [(order.id, 23)])
    assert desk.book_of("TST1").notes[0].asx_code == "TST1DA"
    assert shown(desk.next_day(WEDNESDAY)) == [["RE"]]


def test_sh_bars_short_sales(desk):
    desk.note("TST1", Note("SH"))
    short = desk.sell(10, "3.00", short_sell=True, short_quantity=10)
    assert short.reject is Reject.SHORT_SELL_NOT_FOR_INSTRUMENT


@pytest.mark.parametrize(
    ("notes", "remove", "cause"),
    [
        ([Note("XD"), Note("ZZ")], [], "neither a corporate action nor a status note"),
        ([Note("XD", 20270305, 20270304)], [], "would end before it showed"),
        ([Note("XD")], ["NR"], "has no note NR"),
        ([Note(code) for code in list(BASES_OF_QUOTATION)[: MAX_NOTES + 1]], [], "at most 12"),
    ],
)
def test_a_bad_note_is_refused_with_all_that_came_with_it(desk, notes, remove, cause):
    assert cause in refusal(desk.note("TST1", *notes, remove=remove))
    assert shown(desk.next_day("2027-03-05")) == []


def test_a_special_market_has_its_own_orders_and_totals(desk, special):
    desk.sell(1_000_000, "45.10", on="BHP")
    desk.sell(500_000, "45.90", on=special)
    cum = desk.buy(500_000, "45.90", on=special)
    normal = desk.buy(1_000_000, "45.10", on="BHP")
    assert desk.statistics(cum, special)[3:] == ("45.90", 500_000, 1)
    assert desk.statistics(normal, "BHP")[3:] == ("45.10", 1_000_000, 1)


def test_a_special_market_is_purged_then_suspended_for_a_day_then_delisted(desk, special):
    order = desk.buy(10, "45.00", on=special, **LONG)
    assert desk.set_clock("18:50").cancellations == [(order.id, 21)]
    desk.next_day(TUESDAY)
    assert desk.book_of(special).rules.name == "SUSPEND"
    desk.restart()
    assert [each.series.symbol for each in desk.next_day(WEDNESDAY).of(BookRemoved)] == [special]


def test_a_special_market_that_is_asked_for_again_gets_another_day(desk, special):
    desk.next_day(TUESDAY)
    desk.set_state_of(special, "NONE")
    assert desk.buy(10, "45.00", on=special).reject is None
    desk.next_day(WEDNESDAY)
    assert desk.book_of(special).rules.name == "SUSPEND"
