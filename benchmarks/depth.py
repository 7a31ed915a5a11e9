"""What a deep book costs: time for each command, and memory for each resting order."""

import gc
import tracemalloc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from time import process_time

from lightmatchingengine.lightmatchingengine import LightMatchingEngine

from benchmarks.engine import BATCH_GAP, MIDDLE, SYMBOL, batches, command_for, open_engine, run
from wattle.load import flow
from wattle.load.flow import Step
from wattle.v1.commands import Command, Enter
from wattle.v1.events import BookListed
from wattle.v1.reference import Series
from wattle_cli.loading import RUNNING_THRESHOLDS
from wattle_marketdata.pictures import Pictures


@contextmanager
def collecting_as_a_service_does() -> Iterator[None]:
    gc.collect()  # The last run's book is no cost of this one.
    usual = gc.get_threshold()
    gc.set_threshold(*RUNNING_THRESHOLDS)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@collecting_as_a_service_does()
def cost(steps: Sequence[Step], resting: int) -> float:
    """CPU seconds for each step after the first `resting`, which fill the book.

    It counts the engine, and the market data service finding each order's ITCH position. Encoding
    costs the same at any depth, and would only flatter the ratio.
    """
    engine, book_id = open_engine()
    pictures = Pictures()
    pictures.apply([BookListed(series=Series(book_id=book_id))])
    parts = [*batches(resting), *batches(len(steps), start=resting)]
    seconds = 0.0
    for number, batch in enumerate(parts, start=1):
        commands = [command_for(steps, at, book_id) for at in batch]
        started = process_time()
        engine.apply_all(commands, number * BATCH_GAP)
        pictures.apply(engine.outbox.collect()[1])
        if batch.start >= resting:
            seconds += process_time() - started
    return seconds / (len(steps) - resting)


def memory(resting: int) -> tuple[float, float]:
    """Bytes for each resting order in the engine, with its token and text, and in the baseline."""
    steps = flow.generate(0, resting)
    engine, book_id = open_engine()
    book = LightMatchingEngine()

    def entry(index: int) -> Command:
        command = command_for(steps, index, book_id)
        assert isinstance(command, Enter)
        command.text = bytes(bytearray(command.text))  # Its own, as when it is read from the bus.
        return command

    def fill_engine() -> None:
        run(engine, ([entry(at) for at in batch] for batch in batches(resting)))

    def fill_baseline() -> None:
        for step in steps:
            book.add_order(SYMBOL, MIDDLE + step.ticks, step.quantity, step.side)

    ours, theirs = bytes_kept(fill_engine), bytes_kept(fill_baseline)
    assert engine.partition is not None and engine.partition.orders.count == resting
    return ours / resting, theirs / resting


def bytes_kept(work: Callable[[], None]) -> int:
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
