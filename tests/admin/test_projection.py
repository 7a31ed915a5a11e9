"""The admin service's picture agrees with the engine through days of random derivatives trading."""

import random

import pytest

from tests.simulation.derivative_flow import DerivativeFlow
from tests.simulation.test_simulation import small_venue
from tests.support.market import Market
from wattle.runtime.streams import MARKET, ORDERS
from wattle.v1.events import Header
from wattle_admin.projection.reference import Reference
from wattle_admin.projection.venue import PartitionView

STEPS = 1000


def decoded(stream, events):
    """The projection changes the events that it keeps, so it needs its own."""
    return stream.decode(stream.batch(Header(), events).to_bytes()).events


@pytest.mark.parametrize("seed", range(3))
def test_orders_baits_listings_and_pending_reports_match_the_engine(seed):
    venue = small_venue(seed, "BHP", options=2)
    reference = Reference(venue)
    view, market, baits_seen = PartitionView(None, 1, reference), Market("BHP", venue), 0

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
