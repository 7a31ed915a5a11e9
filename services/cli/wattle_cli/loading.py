"""Keeps the garbage collector away from what a process builds as it starts."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

STARTING_THRESHOLDS = (200_000, 100, 100)
RUNNING_THRESHOLDS = (50_000, 10, 100)
"""Most orders are then gone before any collection. A full one visits every book of a new day."""


@contextmanager
def loading() -> Iterator[None]:
    """What an import makes lasts as long as the process, so the collector need never visit it."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


@contextmanager
def starting() -> Iterator[None]:
    """As `loading`, for a venue's books. A replay makes garbage too, so collect, but seldom."""
    gc.set_threshold(*STARTING_THRESHOLDS)
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(*RUNNING_THRESHOLDS)
