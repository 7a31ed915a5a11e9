"""Which prices a tick table allows."""

from wattle.v1.reference import TickBand


class Ticks:
    def __init__(self, bands: list[TickBand]) -> None:
        self.bands = bands
        self.lowest = bands[0].low
        self.highest = _floor_within(bands[-1], bands[-1].high)

    def allows(self, price: int) -> bool:
        for band in self.bands:
            if price <= band.high:
                return price >= band.low and (price - band.low) % band.tick == 0
        return False

    def floor(self, price: int) -> int:
        """The highest tick at or below a price, or else the lowest tick."""
        for band in reversed(self.bands):
            if price >= band.low:
                return _floor_within(band, min(price, band.high))
        return self.lowest

    def ceiling(self, price: int) -> int:
        """The lowest tick at or above a price, or else the highest tick."""
        for band in self.bands:
            tick = max(band.low, price + (band.low - price) % band.tick)
            if tick <= band.high:
                return tick
        return self.highest

    def next(self, price: int, direction: int) -> int:
        """The first tick above (1) or below (-1) a price. The table's ends go no further."""
        return self.ceiling(price + 1) if direction > 0 else self.floor(price - 1)

    def nearest(self, price: int) -> int:
        """The lower tick wins a tie."""
        below, above = self.floor(price), self.ceiling(price)
        return below if price - below <= above - price else above


def _floor_within(band: TickBand, price: int) -> int:
    return price - (price - band.low) % band.tick
