"""What a fuzzer needs to know of the thing that it tries to break."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from tools.fuzz.mutation import damage


class Target(NamedTuple):
    check: Callable[[bytes], object]
    """Raises only if the product is at fault. It keeps nothing from one input to the next."""
    seeds: Callable[[], list[bytes]]
    runs: int
    """In a search of the usual length."""
    mutate: Callable[[bytes, Random], bytes] = damage
    blind_share: float = 0.7
    """Of a search's changes, those that libFuzzer makes instead."""
