"""The admin service's picture of the venue.

It reads `control`, `orders`, `market` and `trades`, and writes nothing. In `wattle up` it shares an
event loop with order entry, so it does little for each event, and leaves sorting to the queries.
"""
