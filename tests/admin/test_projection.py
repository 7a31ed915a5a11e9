"""The admin service's picture agrees with the engine through days of random trading."""

import random
from collections import Counter

import pytest

from tests.simulation.derivative_flow import DerivativeFlow
from tests.simulation.futures_flow import FuturesFlow, small_futures
from tests.simulation.test_simulation import small_venue
from tests.support.market import Market
from wattle.runtime.streams import MARKET, ORDERS
from wattle.v1.events import Header
from wattle.v1.reference import Venue
from wattle_admin.projection.counterparty import CounterpartyRules
from wattle_admin.projection.futures import Futures
from wattle_admin.projection.reference import Reference
from wattle_admin.projection.venue import PartitionView

STEPS = 1000
FUTURES_STEPS = 500


def decoded(stream, events):
    """The projection changes the events that it keeps, so it needs its own."""
    return stream.decode(stream.batch(Header(), events).to_bytes()).events


@pytest.mark.parametrize("seed", range(3))
def test_orders_baits_listings_and_pending_reports_match_the_engine(seed):
    venue = small_venue(seed, "BHP", options=2)
    reference = Reference(venue)
    view = PartitionView(None, 1, reference, CounterpartyRules())
    market, baits_seen = Market("BHP", venue), 0

    def follow(_, outcome):
        if outcome.orders:
            view.orders.apply(decoded(ORDERS, outcome.orders))
        view.market.apply(decoded(MARKET, outcome.market))
        view.trades.apply(outcome.trades, 0)

    follow(None, market.opening)
    market.observers = [follow]
    flow = DerivativeFlow(random.Random(seed), market)
    for _ in range(STEPS):
        flow.step()
        partition = market.engine.partition
        books = partition.books
        assert view.market.books.keys() == books.keys()
        listed = reference.catalogue.instruments.items()
        combinations = {book_id for book_id, each in listed if each.series.legs}
        assert combinations == {book_id for book_id, book in books.items() if book.legs}
        assert len(view.trades.pending) == len(partition.initial)
        for book_id, book in books.items():
            resting, baits = view.orders.resting[book_id], view.market.books[book_id].baits
            assert {n: (each.quantity, each.executed) for n, each in resting.items()} == {
                each.id: (each.quantity, each.executed) for each in book.orders()
            }
            assert {n: (each.price, each.quantity) for n, each in baits.items()} == {
                n: (each.price, each.quantity) for n, each in book.baits.items()
            }
            baits_seen += len(baits)
    assert baits_seen


@pytest.mark.parametrize("seed", range(4))
def test_asx_24_matches_the_engine(seed):
    market = small_futures(seed)
    futures = Futures(Venue.from_bytes(market.venue.to_bytes()))
    view = PartitionView(None, futures.partition, futures, CounterpartyRules())
    seen, dates = Counter(), set()

    def follow(_, outcome):
        if outcome.orders:
            view.apply_orders(decoded(ORDERS, outcome.orders))
        view.market.apply(decoded(MARKET, outcome.market))
        view.trades.apply(outcome.trades, 0)

    follow(None, market.opening)
    market.observers = [follow]
    market.log_in_all()
    flow = FuturesFlow(random.Random(seed), market)
    for _ in range(FUTURES_STEPS):
        flow.step()
        partition = market.engine.partition
        check_listings(view, futures, partition)
        check_orders(view, partition)
        check_members(view, futures, partition)
        check_trades(view, futures, partition)
        seen["parked"] += len(view.orders.inactive)
        seen["implied"] += sum(len(each.baits) for each in view.market.books.values())
        seen["combination trades"] += len(futures.combination_trade_ids)
        dates.add(view.orders.business_date)
    assert seen["implied"] and seen["combination trades"]
    assert seen["parked"] or market.venue.futures.always_open
    assert len(dates) > 1


def check_listings(view, futures, partition):
    assert view.market.books.keys() == partition.books.keys()
    assert futures.catalogue.symbols.keys() == partition.catalogue.symbols.keys()
    for book_id, book in partition.books.items():
        facts = view.market.books[book_id]
        assert (facts.state, facts.statistics.volume) == (book.rules.state, book.tally.volume)
        assert {n: (e.side, e.price, e.quantity, e.priority) for n, e in facts.baits.items()} == {
            n: (e.side, e.price, e.quantity, e.priority) for n, e in book.implied.items()
        }


def check_orders(view, partition):
    def terms(order):
        shared = "status", "price", "quantity", "executed", "shown", "rank", "public_id", "token"
        ticket = order.terms.ticket
        return *(getattr(order, name) for name in shared), ticket.trader, ticket.account

    assert sorted((each.order_id, terms(each)) for each in view.orders) == sorted(
        (each.id, terms(each)) for each in partition.orders.all()
    )


def check_members(view, futures, partition):
    assert view.orders.logins == {name for name, each in partition.accounts.items() if each.epoch}
    assert futures.groups == partition.asx24.groups
    limits = partition.asx24.limits.items()
    assert futures.limits == {(firm, *k): v for firm, own in limits for k, v in own.items()}


def check_trades(view, futures, partition):
    standing = {
        each.futures.trade_id: (book_id, each.match_event, each.match_group)
        for book_id, book in partition.books.items()
        for each in book.tally.prints
    }
    assert standing.items() <= futures.trade_keys.items()
    listed = {e.trade_id for e in view.trades.latest if e.key not in view.trades.reversed}
    assert listed == {n for n, key in standing.items() if not partition.books[key[0]].legs}
