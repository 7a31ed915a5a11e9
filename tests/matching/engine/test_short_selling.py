import pytest

from wattle.v1.events import Executed, Trade
from wattle.venue.rejects import Reject


def sell_short(market, quantity, short):
    return market.sell(quantity, "3.00", short_sell=True, short_quantity=short)


def test_the_part_that_is_not_short_trades_first(market):
    """Business Information 29.4."""
    sell = sell_short(market, 10_000, 3000)
    (trade,) = market.buy(5000, "3.00").of(Trade)
    report = market.amend(sell).report
    assert (trade.seller.short_quantity, report.quantity) == (0, 5000)
    assert report.terms.short_quantity == 3000


def test_the_manuals_table_of_fills(market):
    """Business Information 29.5."""
    sell = sell_short(market, 100_000, 40_000)
    for traded, left, short_left, traded_short in [
        (20_000, 80_000, 40_000, 0),
        (40_000, 40_000, 40_000, 0),
        (15_000, 25_000, 25_000, 15_000),
        (10_000, 15_000, 15_000, 10_000),
        (15_000, 0, 0, 15_000),
    ]:
        (fill,) = [each for each in market.buy(traded, "3.00").of(Executed) if each.owner == "B"]
        assert (fill.remaining, fill.short_quantity) == (left, traded_short)
        if left:
            assert market.amend(sell).report.terms.short_quantity == short_left


def test_one_fill_may_be_partly_short(market):
    market.buy(80, "3.00")
    sell = sell_short(market, 100, 50)
    assert [trade.seller.short_quantity for trade in sell.of(Trade)] == [30]
    assert sell.report.terms.short_quantity == 20


@pytest.mark.parametrize("short", [0, 101])
def test_the_short_quantity_is_from_one_to_the_total(market, short):
    assert sell_short(market, 100, short).reject is Reject.INVALID_SHORT_QUANTITY
    amended = market.amend(sell_short(market, 100, 50), short_quantity=short)
    assert amended.reject is Reject.INVALID_SHORT_QUANTITY


def test_the_total_goes_below_the_short_quantity_only_if_that_goes_too(market):
    sell = sell_short(market, 100, 50)
    assert market.amend(sell, 49).reject is Reject.INVALID_SHORT_QUANTITY
    assert market.amend(sell, 49, short_quantity=49).reject is None


@pytest.mark.parametrize("short", [10, 90])
def test_a_new_short_quantity_keeps_the_place(market, short):
    first, _ = sell_short(market, 100, 50), market.sell(100, "3.00")
    assert market.amend(first, short_quantity=short).report.terms.short_quantity == short
    assert market.buy(1, "3.00").fills == [(first.id, 1, "3.00")]


def test_an_order_that_an_amendment_ends_has_nothing_left_to_sell_short(market):
    sell = sell_short(market, 100, 50)
    market.buy(20, "3.00")
    report = market.amend(sell, 20).report
    assert (report.quantity, report.terms.short_quantity) == (0, 0)
