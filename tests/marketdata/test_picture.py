import random
from bisect import bisect_left
from collections import Counter

import pytest

from wattle.v1.events import OrderAdded
from wattle.v1.orders import Side
from wattle_marketdata.picture import MAX_RUN, Queue
from wattle_marketdata.ranking import MAX_SECTION


@pytest.mark.parametrize("side", [Side.BUY, Side.SELL])
@pytest.mark.parametrize("prices", [2, 5 * MAX_SECTION])
def test_a_queue_agrees_with_a_sorted_list_as_it_fills_and_empties(side, prices):
    chance, queue, model = random.Random(1), Queue(side), []
    worse = -1 if side is Side.BUY else 1

    def add(order_id):
        price = chance.randrange(prices) - prices // 2
        model.insert(at := bisect_left(model, (price * worse, order_id)), (price * worse, order_id))
        assert queue.add(OrderAdded(order_id=order_id, price=price, quantity=1)) == at + 1

    def remove():
        # Often the best or the worst, so that whole runs and sections go.
        at = chance.choice([0, len(model) - 1, len(model) // 2, chance.randrange(len(model))])
        key, order_id = model.pop(at)
        assert queue.position(order_id) == at + 1
        queue.remove(queue[order_id])
        behind = next(queue.levels(behind=key * worse), None)
        following = model[bisect_left(model, (key + 1,)) :][:1]
        assert ([behind.price * worse] if behind else []) == [each for each, _ in following]

    count = 12 * MAX_RUN
    for turn, left in enumerate([count // 4, 0, 0]):
        for order_id in range(turn * count, (turn + 1) * count):
            add(order_id)
        assert [order.order_id for order in queue] == [order_id for _, order_id in model]
        totals = Counter(key * worse for key, _ in model)
        assert [(level.price, level.quantity) for level in queue.levels()] == list(totals.items())
        while len(model) > left:
            remove()
    assert (list(queue), list(queue.levels()), queue.quantity) == ([], [], 0)
