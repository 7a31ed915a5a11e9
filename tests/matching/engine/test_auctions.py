from random import Random

import pytest

from tests.support.market import Market
from wattle.v1.commands import SetReferencePrice
from wattle.v1.events import Equilibrium, Executed, Trade
from wattle.venue.prices import CENT, format_price, parse_price

XYZ_BIDS = {
    "A": (4500, "8.25"),
    "B": (25000, "8.24"),
    "C": (3200, "8.24"),
    "D": (1900, "8.22"),
    "E": (49700, "8.20"),
    "F": (8000, "8.19"),
    "G": (16400, "8.18"),
    "H": (5400, "8.15"),
    "I": (900, "8.14"),
    "J": (4575, "8.12"),
}
XYZ_ASKS = {
    "K": (6600, "8.18"),
    "L": (5000, "8.18"),
    "M": (3600, "8.19"),
    "N": (17500, "8.20"),
    "O": (1900, "8.23"),
    "P": (16900, "8.24"),
    "Q": (8500, "8.25"),
    "R": (21650, "8.26"),
    "S": (11420, "8.28"),
    "T": (290, "8.31"),
}


def set_reference(market, price):
    return market.change(SetReferencePrice(market.book_id, parse_price(price)))


def indication(outcome):
    (event,) = outcome.of(Equilibrium)
    return event.price and format_price(event.price), event.bid_quantity, event.ask_quantity


@pytest.mark.parametrize(
    ("reference", "price"), [("8.00", "8.22"), ("8.22", "8.22"), ("8.23", "8.23"), ("9.00", "8.23")]
)
def test_the_xyz_example(pre_open, reference, price):
    set_reference(pre_open, reference)
    ids = {name: pre_open.buy(*order).id for name, order in XYZ_BIDS.items()}
    ids |= {name: pre_open.sell(*order).id for name, order in XYZ_ASKS.items()}
    trades = [("AK", 4500), ("BK", 2100), ("BL", 5000), ("BM", 3600), ("BN", 14300), ("CN", 3200)]
    assert pre_open.set_clock("10:00").deals == [
        (ids[buyer], ids[seller], quantity, price) for (buyer, seller), quantity in trades
    ]
    assert pre_open.bids[0] == (ids["D"], 1900, "8.22")
    assert pre_open.asks[0] == (ids["O"], 1900, "8.23")


FLAT = [(10, "3.05")], [(10, "3.01")]


@pytest.mark.parametrize(
    ("bids", "asks", "reference", "price"),
    [
        pytest.param([(30, "3.02")], [(10, "3.01"), (90, "3.02")], "3.00", "3.02", id="volume"),
        pytest.param([(10, "3.02"), (5, "3.01")], [(10, "3.01")], "3.00", "3.02", id="surplus"),
        pytest.param([(20, "3.05")], [(10, "3.01")], "3.00", "3.05", id="buyers press"),
        pytest.param([(10, "3.05")], [(20, "3.01")], "3.09", "3.01", id="sellers press"),
        pytest.param(*FLAT, "3.00", "3.01", id="reference below"),
        pytest.param(*FLAT, "3.09", "3.05", id="reference above"),
        pytest.param(*FLAT, "3.03", "3.03", id="reference on an empty tick"),
        pytest.param(*FLAT, "3.035", "3.03", id="reference halfway"),
        pytest.param(*FLAT, "3.036", "3.04", id="reference off tick"),
    ],
)
def test_each_step_decides_in_turn(pre_open, bids, asks, reference, price):
    set_reference(pre_open, reference)
    for order in bids:
        pre_open.buy(*order)
    for order in asks:
        pre_open.sell(*order)
    assert {deal[3] for deal in pre_open.set_clock("10:00").deals} == {price}


def test_the_reference_is_the_last_trade_or_else_the_previous_close(pre_open):
    pre_open.buy(10, "3.10")
    assert indication(pre_open.sell(10, "2.90"))[0] == "3.00"
    pre_open.set_clock("12:00")
    pre_open.trade(1, "3.04")
    pre_open.set_clock("16:05")
    pre_open.buy(10, "3.10")
    assert indication(pre_open.sell(10, "2.90"))[0] == "3.04"


def test_the_indicative_price_and_surplus_follow_the_orders(pre_open):
    assert indication(pre_open.buy(100, "3.02")) == (None, 0, 0)
    assert indication(pre_open.sell(30, "3.00")) == ("3.02", 100, 30)
    large = pre_open.sell(200, "3.01")
    assert indication(large) == ("3.01", 100, 230)
    assert indication(pre_open.amend(large, 150)) == ("3.01", 100, 180)
    assert indication(pre_open.cancel(large)) == ("3.02", 100, 30)


def test_hidden_quantity_counts_in_full(pre_open):
    pre_open.buy(5000, "3.00", peak=500)
    assert indication(pre_open.sell(200_000, "3.00", undisclosed=True)) == ("3.00", 5000, 200_000)


def test_an_auction_is_one_match_event_with_no_aggressor(pre_open):
    pre_open.trade(10, "3.00")
    pre_open.trade(10, "3.00")
    opening = pre_open.set_clock("10:00")
    assert [(each.match_event, each.match_group) for each in opening.of(Trade)] == [(1, 1), (1, 2)]
    assert opening.sources == [20, 20]
    assert [fill.aggressive for fill in opening.of(Executed)] == [False] * 4


def test_leftovers_keep_their_limit_and_place(pre_open):
    first, second = pre_open.buy(100, "3.00"), pre_open.buy(100, "3.00")
    pre_open.sell(30, "2.90")
    pre_open.set_clock("10:00")
    assert pre_open.bids == [(first.id, 70, "3.00"), (second.id, 100, "3.00")]


def test_the_closing_auction_comes_as_cspa_begins(market):
    market.set_clock("16:00")
    buy, sell = market.buy(10, "3.00"), market.sell(10, "3.00")
    assert market.set_clock("16:09:59").deals == []
    assert market.set_clock("16:10:30").deals == [(buy.id, sell.id, 10, "3.00")]


def test_a_halted_book_misses_the_open_and_has_its_own_auction(pre_open):
    buy, sell = pre_open.buy(10, "3.00"), pre_open.sell(10, "3.00")
    pre_open.set_state("TRADING_HALT")
    assert pre_open.set_clock("11:00").deals == pre_open.set_state("PRE_NR").deals == []
    resumed = pre_open.set_state("NONE")
    assert (resumed.deals, resumed.sources) == ([(buy.id, sell.id, 10, "3.00")], [20])


TICKS = [*range(196 * CENT, 200 * CENT, CENT // 2), *range(200 * CENT, 207 * CENT, CENT)]


def by_brute_force(bids, asks, reference):
    """The price and volume, from the four steps at every tick."""
    rows = {}
    for tick in TICKS:
        demand = sum(quantity for quantity, price in bids if price >= tick)
        supply = sum(quantity for quantity, price in asks if price <= tick)
        rows[tick] = min(demand, supply), demand - supply
    volume = max(volume for volume, _ in rows.values())
    if volume == 0:
        return None, 0
    surpluses = {tick: surplus for tick, (traded, surplus) in rows.items() if traded == volume}
    least = min(map(abs, surpluses.values()))
    left = [tick for tick, surplus in surpluses.items() if abs(surplus) == least]
    positive = [tick for tick in left if surpluses[tick] > 0]
    negative = [tick for tick in left if surpluses[tick] < 0]
    if positive == left:
        return max(left), volume
    if negative == left:
        return min(left), volume
    low, high = (max(positive), min(negative)) if least else (min(left), max(left))
    between = [tick for tick in TICKS if low <= tick <= high]
    return min(between, key=lambda tick: abs(tick - reference)), volume


@pytest.mark.parametrize("seed", range(5))
def test_random_books_uncross_as_brute_force_says(seed):
    random, market = Random(seed), Market()
    for _ in range(100):
        bids, asks = (
            [(random.randint(1, 3), random.choice(TICKS)) for _ in range(random.randint(1, 5))]
            for _ in range(2)
        )
        reference = random.randrange(195 * CENT, 208 * CENT, CENT // 4)
        market.set_state("PRE_NR", purge=True)
        set_reference(market, format_price(reference))
        for quantity, price in bids:
            market.buy(quantity, format_price(price))
        for quantity, price in asks:
            market.sell(quantity, format_price(price))

        trades = market.set_state("NONE").of(Trade)
        price, volume = by_brute_force(bids, asks, reference)
        assert {trade.price for trade in trades} == {price} - {None}
        assert sum(trade.quantity for trade in trades) == volume
