"""Reference data on the Open Interface: the queries about what a venue lists, and its updates.

It reads the venue and the listings, removals and notes on the market streams, and writes answers
and broadcasts. It does no I/O: its host feeds it, and passes on what it delivers.
"""

from wattle_marketdata.reference.data import ReferenceData

__all__ = ["ReferenceData"]
