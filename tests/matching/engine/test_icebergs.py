import pytest

from wattle.venue.rejects import Reject


def queue(ladder):
    """(total, shown), in priority order."""
    return [(order.quantity, order.shown) for order in ladder.orders()]


def test_the_manuals_four_steps(market):
    """Business Information 27.2."""
    small, plain = market.buy(4000, "1.00", peak=1000).id, market.buy(1500, "1.00").id
    large, last = market.buy(20_000, "1.00", peak=1750).id, market.buy(300, "1.00").id
    market.buy(6000, "0.99")
    bids, below = market.book.bids, (6000, 6000)
    assert queue(bids) == [(4000, 1000), (1500, 1500), (20_000, 1750), (300, 300), below]

    assert market.sell(100, "1.00").fills == [(small, 100, "1.00")]
    assert queue(bids) == [(3900, 900), (1500, 1500), (20_000, 1750), (300, 300), below]

    assert market.sell(1600, "1.00").fills == [(small, 900, "1.00"), (plain, 700, "1.00")]
    assert queue(bids) == [(800, 800), (20_000, 1750), (300, 300), (3000, 1000), below]

    assert market.sell(4000, "1.00").fills == [
        (plain, 800, "1.00"),
        (large, 1750, "1.00"),
        (last, 300, "1.00"),
        (small, 1000, "1.00"),
        (large, 150, "1.00"),
    ]
    assert queue(bids) == [(18_100, 1600), (2000, 1000), below]


ICEBERG = 2000, 1000


@pytest.mark.parametrize(
    ("bids", "icebergs", "trades", "left"),
    [
        pytest.param([(3000, 0)], 1, [50, 50, 2000], [(900, 900)], id="1"),
        pytest.param([(1600, 0)], 1, [50, 50, 1000, 500], [(500, 500)], id="2"),
        pytest.param([(4100, 0)], 2, [50, 50, 1000, 1000, 1000, 1000], [], id="3"),
        pytest.param(
            [(1500, 0), ICEBERG], 2, [50, 50, 1000, 400, 600, 1000, 400], [(600, 600)], id="4"
        ),
    ],
)
def test_the_manuals_auction_scenarios(pre_open, bids, icebergs, trades, left):
    """Business Information 27.3."""
    for quantity, peak in bids:
        pre_open.buy(quantity, "1.00", peak=peak)
    for quantity, peak in [(50, 0), (50, 0), *[ICEBERG] * icebergs]:
        pre_open.sell(quantity, "1.00", peak=peak)
    deals = pre_open.set_clock("10:00").deals
    assert [(quantity, price) for _, _, quantity, price in deals] == [(n, "1.00") for n in trades]
    assert queue(pre_open.book.bids) + queue(pre_open.book.asks) == left


def test_hidden_quantity_trades_before_a_worse_price(market):
    iceberg, _ = market.sell(2000, "3.00", peak=500), market.sell(500, "3.01")
    assert market.buy(1000, "3.01").fills == [(iceberg.id, 500, "3.00")] * 2


def test_the_last_refresh_shows_what_is_left_and_the_owner_hears_of_it(market):
    iceberg = market.sell(700, "3.00", peak=500)
    assert (iceberg.id, 13) in market.buy(500, "3.00").updates
    assert queue(market.book.asks) == [(200, 200)]


def test_an_incoming_iceberg_trades_in_full_and_rests_with_a_whole_peak(market):
    sell = market.sell(1200, "3.00")
    assert market.buy(5000, "3.00", peak=500).fills == [(sell.id, 1200, "3.00")]
    assert queue(market.book.bids) == [(3800, 500)]


@pytest.mark.parametrize(
    ("total", "peak", "reject"),
    [
        (5000, 499, Reject.SHOWN_TOO_SMALL),
        (500_000, 500, None),
        (500_001, 500, Reject.SHOWN_DOES_NOT_FIT_TOTAL),
        (599, 600, Reject.SHOWN_DOES_NOT_FIT_TOTAL),
    ],
)
def test_the_peak_is_at_least_500_and_a_thousandth_of_the_total(market, total, peak, reject):
    assert market.buy(total, "3.00", peak=peak).reject is reject


@pytest.mark.parametrize(
    ("change", "after"),
    [
        ({"quantity": 4000}, [(3900, 900), (1, 1)]),
        ({"quantity": 400}, [(300, 300), (1, 1)]),
        ({"peak": 500}, [(4900, 500), (1, 1)]),
        ({"peak": 2000}, [(1, 1), (4900, 2000)]),
        ({"peak": 0}, [(1, 1), (4900, 4900)]),
    ],
)
def test_showing_more_loses_the_place_and_showing_less_keeps_it(market, change, after):
    iceberg, _ = market.buy(5000, "3.00", peak=1000), market.buy(1, "3.00")
    market.sell(100, "3.00")
    market.amend(iceberg, **change)
    assert queue(market.book.bids) == after


@pytest.mark.parametrize("also", [{}, {"peak": 0}, {"peak": 2000}, {"price": "2.99"}])
def test_no_amendment_raises_the_total(market, also):
    iceberg = market.buy(5000, "3.00", peak=1000)
    assert market.amend(iceberg, 5001, **also).reject is Reject.ICEBERG_TOTAL_RAISED


def test_a_restart_keeps_a_part_traded_peak(market):
    market.buy(5000, "3.00", peak=1000)
    market.sell(100, "3.00")
    market.restart()
    assert queue(market.book.bids) == [(4900, 900)]
