"""The simulated market. A seed, venue times and the engine's events go in, and requests come out.

It does no I/O and reads no clock. Taking in an event draws no random number, so the order in which
different streams are read makes no difference.
"""
