"""What each deal source means for a match."""

from typing import Final

from wattle.v1.orders import DealSource

AUCTIONS: Final = (DealSource.AUCTION, DealSource.AUCTION_BOOKING)
BLOCKS: Final = (DealSource.BLOCK, DealSource.PREFERENCE_BLOCK)
BOOKINGS: Final = (
    DealSource.CONTINUOUS_BOOKING,
    DealSource.AUCTION_BOOKING,
    DealSource.CENTRE_POINT_BOOKING,
    DealSource.POST_CLOSE_BOOKING,
)


class Meaning:
    def __init__(self, source: DealSource) -> None:
        self.auction = source in AUCTIONS
        self.booking = source in BOOKINGS
        self.centre_point = DealSource.PREFERENCE <= source <= DealSource.PREFERENCE_BLOCK
        # A block adds to volume and value alone, and a booking to nothing.
        self.sets_prices = not self.booking and source not in BLOCKS


MEANINGS: Final[dict[DealSource, Meaning]] = {source: Meaning(source) for source in DealSource}
