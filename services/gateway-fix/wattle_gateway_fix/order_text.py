"""The fields that an order carries through the engine only to have them reported."""

from functools import lru_cache
from typing import NamedTuple, Self

_SEPARATOR = "\x01"  # The one character that no FIX value has.


class OrderText(NamedTuple):
    customer_account: str = ""
    secondary_account: str = ""
    exchange: str = ""

    def pack(self) -> bytes:
        return _SEPARATOR.join(self).rstrip(_SEPARATOR).encode("latin-1")

    @classmethod
    @lru_cache(maxsize=1024)
    def unpack(cls, text: bytes) -> Self:
        return cls(*text.decode("latin-1").split(_SEPARATOR)[: len(cls._fields)])
