"""ASX's figures for combinations, quotes and crossings, which the engine keeps and queries give."""

from typing import Final

DERIVATIVES_MARKETS: Final = (1, 2)
QUOTE_DISPLAY_BOARD: Final = 57

TAILOR_MADE_GROUP: Final = "TMC"
STANDARD_GROUP: Final = "STC"
COMBINATION_TICKS: Final = "combinations"
POINT_COMBINATION_TICKS: Final = "index-combinations"

MAX_LEGS: Final = 4
MAX_RATIO: Final = 100
MAX_RATIO_BETWEEN_LEGS: Final = 4

MAX_QUOTE_ITEMS: Final = 14

CROSSING_WAIT: Final = 15
"""Seconds from a crossing request until the firm may cross."""
CROSSING_WINDOW: Final = 15
"""Seconds that it then has in which to do so."""
