"""The inner loop of `mold.pack`, kept apart so that mypyc can compile it."""

from collections.abc import Sequence
from typing import Final

from librt.strings import BytesWriter

from wattle.protocols.fields import write_u16

LENGTH_SIZE: Final = 2


def fill(messages: Sequence[bytes | bytearray], start: int, room: int) -> tuple[bytes, int]:
    """As many of `messages[start:]` as fit, each after its length, and how many that is."""
    blocks = BytesWriter()
    for index in range(start, len(messages)):
        message = messages[index]
        size = len(message)
        room -= LENGTH_SIZE + size
        if room < 0:
            return blocks.getvalue(), index - start
        write_u16(blocks, size)
        blocks.write(message)
    return blocks.getvalue(), len(messages) - start
