"""Market data: ITCH with rewind and Glimpse, ASX 24's MDP, and the Open Interface's public side.

It reads `market`, and `control` for the clock, and writes only Glance's logins to `directory`.
The feeds' numbers and bytes follow from the streams alone, so a restart or a second replica gives
the same ones.
"""
