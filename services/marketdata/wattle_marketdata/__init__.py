"""Market data: ITCH over MoldUDP64, its rewind server, Glimpse, and the feed over TCP.

It reads `market` and writes nothing. Sequence numbers and bytes follow from that stream alone, so
a restart or a second replica gives the same ones.
"""
