"""The Open Interface's public prices, books and states, as a backend of its gateway.

It reads every partition's `market` stream, and the clock from `control`. `desk` takes the queries.
A `board` follows each partition, and each other module has one subject's broadcasts and queries.
"""
