"""Puts the time in an ITCH or MDP message that is already encoded."""

from librt.strings import BytesWriter

from wattle.protocols.fields import write_u8, write_u32


def stamped(message: bytes, nanoseconds: int) -> bytes:
    """They follow the type letter, in every message that has them."""
    out = BytesWriter()
    write_u8(out, message[0])
    write_u32(out, nanoseconds)
    out.write(message[5:])
    return out.getvalue()
