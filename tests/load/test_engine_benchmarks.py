"""The engine's benchmarks run, and those claims hold that need no clock."""

import subprocess
import sys

from benchmarks import depth, engine
from wattle.load import flow
from wattle_matching.service import COMPILED


def test_a_resting_order_is_small():
    ours, bare = depth.memory(3000)
    assert bare < ours < (600 if COMPILED else 850)


def test_itch_positions_follow_the_flow():
    assert depth.cost(flow.generate(2000, resting=300), 300) > 0


def test_a_book_that_is_no_leg_never_looks_at_combinations():
    market, book_id = engine.open_engine()
    engine.add_spreads(market, 20)
    books = market.partition.books
    assert sum(bool(book.legs) for book in books.values()) >= 20
    assert not books[book_id].linked


def test_the_source_can_be_measured_whatever_the_build():
    rates = subprocess.check_output([sys.executable, "-m", "benchmarks.pure", "100", "1"])
    assert [float(rate) > 0 for rate in rates.split()] == [True, True]
