"""Order tokens that need no coordination between programs."""

import base64
import secrets
from collections.abc import Iterator
from typing import Final

from wattle.protocols.ouch import TOKEN_SIZE

PREFIX_SIZE: Final = 10
COUNTER_SIZE: Final = TOKEN_SIZE - PREFIX_SIZE


def unique_tokens() -> Iterator[str]:
    """An endless series of tokens: a random prefix, then a counter in hexadecimal.

    A prefix has 50 random bits, so the chance that any two of ten thousand coincide is below one
    in ten million. Process IDs and clocks repeat far more often than that, across containers.
    """
    while True:
        prefix = base64.b32encode(secrets.token_bytes(PREFIX_SIZE)).decode()[:PREFIX_SIZE]
        for count in range(16**COUNTER_SIZE):
            yield f"{prefix}{count:0{COUNTER_SIZE}X}"
