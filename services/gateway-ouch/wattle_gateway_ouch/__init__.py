"""The OUCH gateway: one port for each partition.

It writes clients' requests and logins to `commands`, and projects `orders` into each account's
sequenced stream. It holds nothing that it cannot rebuild from the bus.
"""
