import random
from bisect import bisect_left
from collections import Counter
from itertools import permutations

import pytest

from wattle.v1.events import OrderAdded
from wattle.v1.orders import Side
from wattle_marketdata.picture import MAX_RUN, Queue
from wattle_marketdata.places import Places
from wattle_marketdata.ranking import MAX_SECTION


@pytest.mark.parametrize("side", [Side.BUY, Side.SELL])
@pytest.mark.parametrize("prices", [2, 5 * MAX_SECTION])
def test_a_queue_agrees_with_a_sorted_list_as_it_fills_and_empties(side, prices):
    chance, queue, model = random.Random(1), Queue(side, Places()), []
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
        queue.remove(queue.place_of(order_id))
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


@pytest.mark.parametrize("leaving", list(permutations(range(3))))
def test_one_id_stands_in_several_books_as_an_order_and_its_baits_do(leaving):
    places = Places()
    queues = [Queue(Side.BUY, places) for _ in leaving]
    for price, queue in enumerate(queues):
        queue.add(OrderAdded(order_id=7, price=price, quantity=1))
    for price in leaving:
        place = queues[price].place_of(7)
        assert place.order.price == price
        queues[price].remove(place)
        with pytest.raises(KeyError):
            queues[price].place_of(7)


def test_resizing_leaves_the_event_alone_for_its_other_readers():
    queue, added = Queue(Side.BUY, Places()), OrderAdded(order_id=7, price=1, quantity=10)
    queue.add(added)
    queue.resize(queue.place_of(7), 4, False)
    assert (added.quantity, queue.quantity, [order.quantity for order in queue]) == (10, 4, [4])
