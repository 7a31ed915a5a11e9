"""How the Open Interface names instruments, prices and people."""

from wattle.protocols.oi.series import Series, pack_expiry
from wattle.protocols.oi.shared import Party, TradingCode
from wattle.v1.events import BookListed
from wattle.v1.reference import Series as Listed
from wattle.v1.reference import Venue
from wattle.venue.calendar import date_of
from wattle.venue.catalogue import Instrument, own_catalogue
from wattle.venue.prices import CENT

USER_ID_SIZE = 5
EXTENDED_SCALE = 10_000


class Names:
    """Give it each BookListed of the stream that you read, and it knows later listings too."""

    def __init__(self, venue: Venue) -> None:
        self.catalogue = own_catalogue(venue)
        self._exchange = venue.exchange
        self._series: dict[int, Series] = {}
        self._instruments: dict[Series, Instrument] = {}
        for instrument in self.catalogue.instruments.values():
            self._index(instrument)

    def learn(self, listed: BookListed) -> None:
        if listed.series.listed_on:
            self._index(self.catalogue.learn(listed))

    def instrument(self, series: Series) -> Instrument | None:
        return self._instruments.get(series)

    def series(self, book_id: int) -> Series:
        return self._series[book_id]

    def premium(self, book_id: int, price: int) -> int:
        """Cut, not rounded: a mid-point may be finer than the instrument's decimals."""
        premium = abs(price) // self.catalogue.instruments[book_id].premium_unit
        return -premium if price < 0 else premium

    def price(self, book_id: int, premium: int) -> int:
        return premium * self.catalogue.instruments[book_id].premium_unit

    def extended_price(self, book_id: int, price: int) -> int:
        """In cents or points, with four decimals."""
        return price * EXTENDED_SCALE // self.catalogue.instruments[book_id].quoted_unit

    def party(self, participant: int) -> Party:
        return Party(self._exchange.country, f"{participant:03d}")

    def participant(self, party: Party) -> int | None:
        """None if the venue has no such firm."""
        digits = party.ex_customer_s
        number = int(digits) if digits.isascii() and digits.isdigit() else 0
        known = (
            party.country_id_s == self._exchange.country and number in self.catalogue.participants
        )
        return number if known else None

    def trading_code(self, participant: int, user: str) -> TradingCode:
        """A longer name keeps its last five characters, which is where colleagues' names differ."""
        return TradingCode(self._exchange.country, f"{participant:03d}", user[-USER_ID_SIZE:])

    def code(self, listed: Listed) -> Series:
        """Also for a removed series, whose class a reader that started later has never seen."""
        owner = self.catalogue.classes.get((listed.market, listed.group, listed.commodity))
        return Series(
            self._exchange.number,
            listed.market,
            listed.group,
            listed.modifier,
            listed.commodity,
            pack_expiry(date_of(listed.expiry) if listed.expiry else None),
            listed.strike // ((owner and owner.strike_unit) or CENT),
        )

    def _index(self, instrument: Instrument) -> None:
        listed = instrument.series
        series = self.code(listed)
        self._series[listed.book_id], self._instruments[series] = series, instrument
