"""Counts one connection's bytes, for `OMNI_INFTYP_BANDWIDTH`."""

import struct
from enum import IntEnum

_INFO = struct.Struct("<Iii10I")
"""`omni_bw_info_t`."""
_INTERVAL = 1
_NO_LIMIT = -1
_MAX_U32 = 2**32 - 1


class Traffic(IntEnum):
    INBOUND = 0
    REPLIES = 1
    BROADCASTS = 2


class Meter:
    def __init__(self) -> None:
        self._seconds = 0
        self._now = [0 for _ in Traffic]
        self._last = self._total = self._peak = [0 for _ in Traffic]

    def count(self, traffic: Traffic, size: int) -> None:
        self._now[traffic] += size

    def end_second(self) -> None:
        self._seconds += 1
        self._last, self._now = self._now, [0 for _ in Traffic]
        self._total = [sum(pair) for pair in zip(self._total, self._last, strict=True)]
        self._peak = [max(pair) for pair in zip(self._peak, self._last, strict=True)]

    def encode(self) -> bytes:
        average = [total // max(self._seconds, 1) for total in self._total]
        figures = [min(each, _MAX_U32) for each in (*self._last, *average, *self._peak)]
        return _INFO.pack(_INTERVAL, _NO_LIMIT, _NO_LIMIT, *figures, self._seconds)
