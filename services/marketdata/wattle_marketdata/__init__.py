"""Market data: ITCH with its rewind server and Glimpse, and the Open Interface's public side.

It reads `market`, and `control` for the clock, and writes nothing. Sequence numbers and ITCH's
bytes follow from the streams alone, so a restart or a second replica gives the same ones.
"""
