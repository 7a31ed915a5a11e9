"""Market data: a snapshot, then every message once and in order, and the books that they build.

ASX Trade has `glimpse`, `itch` and `itch_book`. ASX 24 has `glance`, `mdp` and `mdp_book`. Both
use `following`, over SoupBinTCP or over `mold`, which merges the `udp` channels and fills gaps.
"""
