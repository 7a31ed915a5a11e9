"""What the simulated market is like."""

from itertools import pairwise

import pytest

from benchmarks.large_venue import venue_file
from tests.simulator.rig import Rig, symbol_of
from tests.support.market import MONDAY, WALL_START, demo_venue
from wattle.errors import WattleError
from wattle.v1.commands import CancelOrders, Level, Scope, SetState
from wattle.v1.events import Cancelled, OrderUpdate
from wattle.v1.orders import DealSource, Reason, Route
from wattle.v1.reference import Participant, Protocol, SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.loading import load_venue
from wattle.venue.simulated import QUIET_SYMBOLS, is_simulated
from wattle.venue.users import check_name
from wattle_simulator.model.options import option_value
from wattle_simulator.model.roster import MAX_DERIVATIVES
from wattle_simulator.model.simulation import MAX_REQUESTS
from wattle_simulator.model.traders import TRADERS, profiles

CALL, PUT = "BHP27MAR18_4500C", "BHP27MAR18_4500P"
ONE_VISIT = 150
"""More requests than one book ever gets in a step."""


def own_venue(tmp_path, text):
    (path := tmp_path / "venue.toml").write_text(text)
    start = parse_time(f"{MONDAY} 10:30")
    return load_venue(path, wall_time=WALL_START, start=start, speed=0).venue


@pytest.fixture(scope="module")
def calm():
    rig = Rig()
    rig.play(120)
    return rig


def test_every_book_opens_with_prices_around_its_close():
    rig = Rig()
    outright = [book for book in rig.all_books() if not book.legs]
    assert [symbol_of(book) for book in outright if book.asks.best is None] == [
        symbol_of(book) for book in outright if not is_simulated(book.instrument)
    ]
    assert (rig.mid("BHP"), rig.mid("APH7")) == (45.10, 8520)
    assert len({order.price for order in rig.book("BHP").orders()}) >= 12
    assert not rig.trades


def test_a_calm_market_has_every_kind_of_flow_on_both_exchanges(calm):
    terms = [each.terms for each in calm.events if isinstance(each, OrderUpdate) and each.terms]
    assert any(each.peak for each in terms)
    assert any(each.route is Route.MID_POINT for each in terms)
    assert any(isinstance(each, Cancelled) for each in calm.events)
    assert DealSource.CENTRE_POINT in {trade.deal_source for trade in calm.trades}
    for symbol in ("BHP", "APH7"):
        prices = [trade.price for trade in calm.trades if trade.book_id == calm.book(symbol).id]
        assert len(set(prices)) > 2
        assert max(prices) / min(prices) < 1.01
    assert not calm.rejects


def test_arrivals_cluster(calm):
    """A book's next trade comes within a second far more often than its average gap implies."""
    times = sorted({each.time for each in calm.trades if each.book_id == calm.book("BHP").id})
    gaps = [later - earlier for earlier, later in pairwise(times)]
    assert min(gaps) * 4 < sum(gaps) / len(gaps) < max(gaps) / 2


def test_the_test_shares_are_left_alone(calm):
    quiet = {calm.book(symbol).id for symbol in QUIET_SYMBOLS}
    assert not quiet & {each.book_id for each in calm.events if isinstance(each, OrderUpdate)}


def test_the_seed_decides_the_trades():
    def trades(seed):
        rig = Rig(seed=seed)
        rig.play(10)
        return rig.trades

    assert trades(1) == trades(1) != trades(2)


def test_a_maker_who_is_long_lowers_its_prices():
    rig = Rig()
    book = rig.book("WTLHA")  # A bond, whose value hardly moves.
    before = rig.mid("WTLHA")
    for maker in TRADERS[:2]:
        rig.holdings.inventory[book.id, maker] = 10_000
    rig.holdings.depleted.add(book.id)
    rig.play(1)
    assert rig.mid("WTLHA") < before - 0.005


def test_a_crash_takes_derivatives_with_it_and_is_followed_by_a_rebound():
    rig = Rig()
    symbols = ("CBA", "XJO27MARF", "APH7", CALL, PUT, "XTH7")
    before = {symbol: rig.mid(symbol) for symbol in symbols}
    rig.set("CRASH")
    rig.play(32)
    moves = {symbol: rig.mid(symbol) / before[symbol] for symbol in symbols}
    assert 0.88 < moves["CBA"] < 0.96 and 0.88 < moves["XJO27MARF"] < 0.96
    assert moves["APH7"] < 0.996  # Its price bands let it down a little at a time.
    assert moves[CALL] < 0.5 and moves[PUT] > 2 and moves["XTH7"] > 1
    bottom = rig.mid("XJO27MARF")
    rig.jump(f"{MONDAY} 10:33")
    rig.play(4)
    assert bottom < rig.mid("XJO27MARF") < before["XJO27MARF"]
    assert sum(rig.rejects.values()) < sum(rig.step_sizes) / 1000


def test_a_crash_can_be_aimed():
    rig = Rig()
    rig.set("CRASH", symbol="BHP")
    rig.play(30)
    assert rig.mid("BHP") < 45.10 * 0.95
    assert rig.mid("BHP27MARF") == pytest.approx(rig.mid("BHP"), rel=0.01)
    assert rig.mid("RIO") == pytest.approx(118.50, rel=0.005)


def test_orders_and_requests_stay_bounded_at_the_highest_rate():
    rig = Rig()
    rig.set("BUSY", rate=20)
    rig.play(20)
    assert rig.resting() == rig.holdings.count() < 2500
    assert MAX_REQUESTS / 2 < max(rig.step_sizes[-10:]) < MAX_REQUESTS + ONE_VISIT
    assert sum(rig.rejects.values()) < sum(rig.step_sizes) / 1000


def test_it_follows_a_whole_day_into_the_next():
    rig = Rig(demo_venue(f"{MONDAY} 09:58"))
    bhp = rig.book("BHP").id

    def auctions():
        return {
            t.time for t in rig.trades if (t.book_id, t.deal_source) == (bhp, DealSource.AUCTION)
        }

    for time, expected in [("10:01", 1), ("16:05", 1), ("16:15", 2), ("20:00", 2)]:
        rig.jump(f"{MONDAY} {time}")
        rig.play(2)
        assert len(auctions()) == expected
    assert rig.book("BHP").is_empty() and not rig.book("APH7").is_empty()
    close = rig.book("BHP").tally.last
    rig.jump("2027-03-02 10:30")
    assert rig.mid("BHP") == pytest.approx(close / 1e6, rel=0.01)
    assert rig.resting() == rig.holdings.count() < 1800
    assert not rig.rejects


def test_a_halted_book_gets_no_requests_and_emptied_books_are_refilled():
    rig = Rig()
    book = rig.book("BHP")
    rig.change(SetState(Scope(Level.SERIES, book_id=book.id), SessionState.TRADING_HALT))
    rig.change(CancelOrders())
    rig.events.clear()
    rig.play(6)
    added = [e for e in rig.events if isinstance(e, OrderUpdate) and e.reason is Reason.ADDED]
    assert book.id not in {each.book_id for each in added} and not rig.rejects
    assert rig.mid("CBA") == pytest.approx(152.30, rel=0.005)


def test_a_large_venue_is_quoted_at_a_bounded_rate(tmp_path):
    rig = Rig(own_venue(tmp_path, venue_file(shares=2500, options=1000)))
    rig.play(5)
    quoted = [book for book in rig.all_books() if book.asks.best is not None]
    assert sum(book.instrument.is_derivative for book in quoted) == MAX_DERIVATIVES
    assert len(quoted) == 2500 + MAX_DERIVATIVES
    assert max(rig.step_sizes) < MAX_REQUESTS + ONE_VISIT and max(rig.step_sizes[-5:]) < 100
    assert rig.trades and not rig.rejects


def test_shares_with_no_close_or_the_least_are_traded(tmp_path):
    new = 'NEW = { name = "N", commodity = 5001 }'
    low = 'LOW = { name = "L", commodity = 5002, close = 0.001 }'
    rig = Rig(own_venue(tmp_path, f"format = 1\n[shares]\n{new}\n{low}"))
    rig.play(20)
    assert {trade.book_id for trade in rig.trades} == {rig.book("NEW").id, rig.book("LOW").id}
    assert not rig.rejects


def test_a_venue_with_nothing_to_trade_is_left_alone(tmp_path):
    share = 'TST1 = { name = "T", commodity = 5001, close = 3 }'
    rig = Rig(own_venue(tmp_path, f"format = 1\n[shares]\n{share}"))
    rig.play(2)
    assert not any(rig.step_sizes)


def test_its_users_and_firms_can_be_nobody_elses():
    venue = demo_venue()
    venue.participants.append(Participant(998, "TAKEN"))
    assert [each.participant for each in profiles(venue, on_asx24=False)] == [999, 997, 996, 995]
    for name in TRADERS:
        for protocol in Protocol:
            with pytest.raises(WattleError):
                check_name(name, protocol)


def test_options_keep_put_call_parity_and_expire_at_what_they_are_worth():
    call, put = (option_value(right, 100, 95, 0.2, 0.5) for right in (True, False))
    assert call - put == pytest.approx(5) and put > 0
    assert [option_value(right, 100, 95, 0.2, 0) for right in (True, False)] == [5, 0]
