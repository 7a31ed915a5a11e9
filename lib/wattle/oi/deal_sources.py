"""The deal sources that a fill (BO5) and its trade (CB15, CB16) must both treat as dark."""

from typing import Final

from wattle.v1.orders import DealSource

CENTRE_POINT_SOURCES: Final = frozenset(
    {
        DealSource.PREFERENCE,
        DealSource.CENTRE_POINT,
        DealSource.CENTRE_POINT_BOOKING,
        DealSource.BLOCK,
        DealSource.PREFERENCE_BLOCK,
    }
)
