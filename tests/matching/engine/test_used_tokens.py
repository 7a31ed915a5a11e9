import random

import pytest

from wattle_matching.engine.used_tokens import PAGE_SIZE, Request, UsedTokens

COUNT = 3 * PAGE_SIZE + 7
RISING = [f"{number:08d}" for number in range(COUNT)]
ORDERS = {
    "rising": RISING,
    "falling": RISING[::-1],
    "unpadded": [str(number) for number in range(COUNT)],
    "shuffled": random.Random(1).sample(RISING, COUNT),
    "gaps filled later": RISING[::2] + RISING[1::2],
}


@pytest.mark.parametrize("order", ORDERS)
def test_every_token_is_claimed_once_in_whatever_order_they_come(order):
    used, requests = UsedTokens(), {token: Request(1, 0) for token in ORDERS[order]}
    for token, request in requests.items():
        assert used.get(token) is None
        assert used.claim(token, request) is request
    for token, request in requests.items():
        assert used.claim(token, Request(2, 0)) is used.get(token) is request
    assert dict(zip(*used.all(), strict=True)) == requests

    restored = UsedTokens()
    for token, request in zip(*used.all(), strict=True):
        restored.claim(token, request)
    assert restored.all() == used.all()
