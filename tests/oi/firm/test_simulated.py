"""Seeded random days: BO5 alone keeps a firm's book right, however the events are read."""

import os
import random

import pytest

from tests.oi.firm.desk import Desk, Projection
from tests.simulation.derivative_flow import DerivativeFlow
from tests.simulation.flow import Flow
from tests.simulation.test_simulation import small_venue
from wattle.protocols.oi import order_events as events
from wattle.protocols.oi import orders
from wattle.protocols.oi.broadcasts import BO5
from wattle.protocols.oi.order_queries import QueryOrderPrivateFilter
from wattle.v1.events import DayOpened
from wattle.v1.orders import Status

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 2)))
STEPS = 800


class ClientBook:
    """Open quantities as a client keeps them from echoes and changes, without the summaries."""

    def __init__(self):
        self.open = {}
        self._incoming = 0

    def read(self, message):
        for part in BO5.form.decode(message).sub_items:
            match part:
                case events.OrderReturnInfo():
                    self._incoming = part.order_number_u
                case orders.BasicOrder():
                    self.open[self._incoming] = part.quantity_i
                case events.OrderChangeCombined():
                    self.open[self._incoming] = part.total_volume_i or part.mp_quantity_i
                case events.OrderChangeSeparate():
                    self.open[part.order_number_u] = part.total_volume_i or part.mp_quantity_i
                case events.OrderInfo() if part.order_state_u == 10:
                    told = part.total_volume_i or part.display_quantity_i
                    assert self.open.get(part.order_number_u, told) == told


def check(desk, client):
    on_file = [o for o in desk.engine.partition.orders.all() if o.account.participant == 101]
    quotes = {order.id for order in on_file if order.is_quote()}
    assert {n: left for n, left in client.open.items() if left and n not in quotes} == {
        o.id: o.quantity for o in on_file if o.status is Status.RESTING and o.id not in quotes
    }
    answered = [item[0] for item in desk.firm.items(QueryOrderPrivateFilter())]
    assert {o.order_number_u: o.quantity_i for o in answered} == {o.id: o.quantity for o in on_file}
    places = {
        order.id: place
        for book in desk.engine.partition.books.values()
        for side in (book.bids, book.asks)
        for place, order in enumerate(side.orders(), 1)
        if order.parent is None
    }
    assert [o.ob_position_u for o in answered] == [
        places.get(o.order_number_u, 0) for o in answered
    ]


def in_runs(venue, stream, chance):
    firm, start = Projection(venue), 0
    while start < len(stream):
        size = chance.choice([1, 1, 2, 50])
        firm.apply(1, stream[start : start + size])
        start += size
    return firm


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("symbol", "kind"), [("TST1", Flow), ("BHP", DerivativeFlow)])
def test_a_client_keeps_up_and_any_reader_gives_the_same_bytes(symbol, kind, seed):
    chance, desk = random.Random(seed), Desk(symbol, small_venue(seed, symbol, options=2))
    flow, client, read = kind(chance, desk), ClientBook(), 0
    for step in range(STEPS):
        flow.step()
        if step % 40 == 0:
            messages = desk.firm.messages(101)
            for message in messages[read:]:
                client.read(message)
            read = len(messages)
            check(desk, client)

    assert in_runs(desk.venue, desk.events, chance).sent == desk.firm.sent
    mornings = [at for at, event in enumerate(desk.events) if isinstance(event, DayOpened)]
    today = str(desk.events[mornings[-1]].business_date)
    restarted = in_runs(desk.venue, desk.events[mornings[-2:][0] :], chance)
    recovered = restarted.recovered(date=today)
    assert recovered == desk.firm.messages(101)[-len(recovered) :]
    assert BO5.form.decode(recovered[0]).sub_items[0].sequence_number_u == 1
