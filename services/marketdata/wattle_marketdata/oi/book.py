"""One series: its picture, and what only the Open Interface shows of it."""

from wattle.oi.naming import Names
from wattle.protocols.oi.codes import DealSource
from wattle.protocols.oi.reference_codes import Trend
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import NO_EXTENDED_PRICE, NO_PRICE, Party
from wattle.v1.events import HiddenTrade, OrderTraded, PriceLimits, Settled, Statistics
from wattle.v1.reference import SessionState
from wattle_marketdata.oi.fields import i32
from wattle_marketdata.picture import Picture

UNKNOWN_SOURCE = 0


def series_order(series: Series) -> tuple[int, ...]:
    """The commodity comes first, so that one by itself marks the start of a partition."""
    kind = series.market_c, series.instrument_group_c, series.modifier_c
    return series.commodity_n, *kind, series.expiration_date_n, series.strike_price_i


class Book:
    def __init__(self, picture: Picture, names: Names) -> None:
        self.picture = picture
        self.id = picture.listing.series.book_id
        self.series = names.series(self.id)
        self.subject = self.series.encode()
        self.order = series_order(self.series)
        self.instrument = names.catalogue.instruments[self.id]
        self.anonymous = self.instrument.market.anonymous
        self.bids, self.asks = picture.bids, picture.asks

        self.statistics = Statistics(book_id=self.id)  # Its time is 0 until the first arrives.
        self.last_quantity = 0
        self.last_source = UNKNOWN_SOURCE
        self.trend = Trend.NONE
        self.limits: PriceLimits | None = None
        self.settled: Settled | None = None
        """Today."""
        self.settled_before: Settled | None = None
        self._names = names

    def premium(self, price: int | None) -> int:
        return NO_PRICE if price is None else i32(self._names.premium(self.id, price))

    def extended(self, price: int | None) -> int:
        return NO_EXTENDED_PRICE if price is None else self._names.extended_price(self.id, price)

    def party(self, participant_id: str) -> Party:
        """From an ID such as AU101, which is empty in an anonymous market."""
        country = self._names.catalogue.venue.exchange.country
        return Party(country, participant_id.removeprefix(country)) if participant_id else Party()

    def record(self, new: Statistics) -> None:
        old, self.statistics = self.statistics, new
        self.trend = _trend(old.last, new.last)
        printed, self.picture.last_print = self.picture.last_print, None
        if printed is not None:
            self.last_quantity, self.last_source = printed.quantity, self._source(printed)
        elif new.volume > old.volume:
            self.last_quantity, self.last_source = new.volume - old.volume, DealSource.REPORTED
        elif new.volume < old.volume:
            self.last_quantity, self.last_source = 0, UNKNOWN_SOURCE  # It may be the one cancelled.

    def _source(self, printed: OrderTraded | HiddenTrade) -> int:
        """The public stream does not tell Centre Point's trades from other hidden ones."""
        if printed.auction:
            return DealSource.AUCTION
        if self.picture.state is SessionState.POST_CLOSE:
            return DealSource.POST_CLOSE
        return DealSource.CONTINUOUS if isinstance(printed, OrderTraded) else UNKNOWN_SOURCE


def _trend(before: int | None, now: int | None) -> Trend:
    if before is None or now is None:
        return Trend.NONE
    return Trend.UP if now > before else Trend.DOWN if now < before else Trend.SAME
