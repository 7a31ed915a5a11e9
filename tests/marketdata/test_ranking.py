import random
from bisect import bisect_left

from wattle_marketdata.ranking import MAX_BLOCK, Ranking


def test_it_agrees_with_a_sorted_list_as_it_fills_and_empties():
    chance, ranking, model = random.Random(1), Ranking(), []
    keys = [each << 48 for each in chance.sample(range(-(10**9), 10**9), 5 * MAX_BLOCK)]
    for key in keys:
        model.insert(place := bisect_left(model, key), key)
        assert ranking.add(key) == place
    assert list(ranking) == model
    chance.shuffle(keys)
    for key in keys:
        assert ranking.first() == model[0]
        place = bisect_left(model, key)
        assert ranking.place(key) == place
        ranking.remove(model.pop(place))
        assert ranking.first(key) == (model[place] if place < len(model) else None)
    assert (list(ranking), ranking.first()) == ([], None)
