"""The engine against a book that is too simple to be wrong."""

import random
from dataclasses import dataclass

import pytest

from tests.support.market import Market
from wattle.v1.orders import Side, Validity
from wattle.venue.prices import CENT, format_price


@dataclass
class Resting:
    id: int
    side: Side
    cents: int
    quantity: int
    executed: int = 0


class ReferenceBook:
    """One list in arrival order, sorted afresh whenever priority matters."""

    def __init__(self):
        self.orders = []

    def side(self, side):
        sign = -1 if side is Side.BUY else 1
        return sorted((o for o in self.orders if o.side is side), key=lambda o: sign * o.cents)

    def rows(self, side):
        return [(o.id, o.quantity, dollars(o.cents)) for o in self.side(side)]

    def enter(self, order, validity=Validity.DAY):
        if order.side is Side.BUY:
            others = [o for o in self.side(Side.SELL) if o.cents <= order.cents]
        else:
            others = [o for o in self.side(Side.BUY) if o.cents >= order.cents]
        if validity is Validity.FILL_OR_KILL and sum(o.quantity for o in others) < order.quantity:
            return []
        fills = []
        for other in others:
            if quantity := min(order.quantity, other.quantity):
                fills.append((other.id, quantity, dollars(other.cents)))
                for each in (order, other):
                    each.quantity -= quantity
                    each.executed += quantity
        if validity is Validity.DAY:
            self.orders.append(order)
        self.orders = [o for o in self.orders if o.quantity]
        return fills

    def amend(self, order, total, cents):
        quantity = total - order.executed
        if cents == order.cents and 0 < quantity <= order.quantity:
            order.quantity = quantity
            return []
        self.orders.remove(order)
        order.cents, order.quantity = cents, quantity
        return self.enter(order) if quantity > 0 else []


def dollars(cents):
    return format_price(cents * CENT)


@pytest.mark.parametrize("seed", range(8))
def test_random_flow_gives_the_reference_books_trades(seed):
    chance, market, reference = random.Random(seed), Market(), ReferenceBook()
    entries, trades = {}, 0
    for _ in range(1500):
        cents, quantity, roll = chance.randint(295, 305), chance.randint(1, 50), chance.random()
        if roll < 0.6 or not reference.orders:
            side = chance.choice([Side.BUY, Side.SELL])
            validity = Validity(chance.choices([0, 1, 2], [8, 1, 1])[0])
            outcome = market.enter(side, quantity, dollars(cents), chance.choice("AB"), validity)
            entries[outcome.id] = outcome
            expected = reference.enter(Resting(outcome.id, side, cents, quantity), validity)
        elif roll < 0.85:
            order = chance.choice(reference.orders)
            cents = chance.choice([cents, order.cents])
            outcome = market.amend(entries[order.id], quantity, dollars(cents))
            expected = reference.amend(order, quantity, cents)
        else:
            order = reference.orders.pop(chance.randrange(len(reference.orders)))
            outcome, expected = market.cancel(entries[order.id]), []

        assert outcome.reject is None
        assert outcome.fills == expected
        assert (market.bids, market.asks) == (reference.rows(Side.BUY), reference.rows(Side.SELL))
        trades += len(expected)
    assert trades > 300
