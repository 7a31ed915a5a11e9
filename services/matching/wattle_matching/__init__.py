"""The matching service: one engine for each partition.

It reads `commands`, relays `control` into them, and writes `orders`, `market`, `trades` and
`snapshots`. The rules are all in `engine`; the rest keeps the engine fed and its output safe.
"""
