from wattle_matching.engine.order_file import RECENT


def test_an_order_is_still_found_after_many_later_ones(market):
    old = market.buy(5, "2.90")
    for _ in range(RECENT // 2 + 1):
        market.buy(1, "3.00"), market.sell(1, "3.00")
    new = market.buy(7, "2.90")

    assert [order.id for order in market.engine.partition.orders.all()] == [old.id, new.id]
    assert new.id == old.id + RECENT + 3
    assert market.amend(old, quantity=4).report.quantity == 4
    assert market.cancel(old).reject is None
    assert market.bids == [(new.id, 7, "2.90")]
