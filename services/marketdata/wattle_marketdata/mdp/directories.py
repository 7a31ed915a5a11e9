"""The messages that list a future, an option or a combination."""

from datetime import date

from wattle.protocols import mdp
from wattle.protocols.mdp.common import AboutBook
from wattle.v1.events import BookListed
from wattle.v1.futures import Contract
from wattle.v1.reference import Series, Venue
from wattle.venue.calendar import BusinessDays, date_of, time_on
from wattle.venue.clock import SECOND
from wattle.venue.futures.listings import terms_of
from wattle.venue.futures.market import EXCHANGE, Kind
from wattle.venue.prices import DOLLAR
from wattle_marketdata.mdp.book import About
from wattle_marketdata.mdp.fields import alpha

# ISO 10962. Futures settle in cash, and an option delivers its future.
INDEX_FUTURE = "FFICSX"
DEBT_FUTURE = "FFDCSX"
OPTIONS = {Kind.CALL: "OCAFPS", Kind.PUT: "OPAFPS"}
COMBINATION = "MCMXXX"


class _Priced(About):
    symbol_name: str
    long_name: str
    price_display_decimals: int
    price_fractional_denominator: int
    price_minimum_tick: int


class _Outright(_Priced):
    exchange: str
    instrument: str
    expiry_year: int
    expiry_month: int
    last_trading_date: int
    prior_day_settlement: int
    currency: str
    lot_size_or_face_value: int
    maturity_value: int
    coupon_rate: int
    payments_per_year: int
    block_lot_size: int
    expiry_date: int


class Directories:
    def __init__(self, venue: Venue) -> None:
        assert venue.futures is not None, "the venue has no ASX 24"
        self._contracts = {contract.code: contract for contract in venue.futures.contracts}
        self._days = BusinessDays(venue.calendar)

    def contract_of(self, series: Series) -> Contract:
        return self._contracts[terms_of(series).contract]

    def message(self, about: About, listing: BookListed) -> AboutBook:
        series, tick = listing.series, listing.ticks[0].tick
        contract = self.contract_of(series)
        priced: _Priced = {
            **about,
            "symbol_name": series.symbol,
            "long_name": alpha(series.long_name),
            "price_display_decimals": _decimals(contract, tick),
            "price_fractional_denominator": DOLLAR,
            "price_minimum_tick": tick,
        }
        if series.legs:
            return _combination(priced, series)
        outright = self._outright(priced, listing, contract)
        if series.group == Kind.FUTURE:
            cfi_code = DEBT_FUTURE if contract.maturity else INDEX_FUTURE
            return mdp.FutureSymbolDirectory(**outright, cfi_code=cfi_code)
        return _option(outright, series, contract)

    def _outright(self, priced: _Priced, listing: BookListed, contract: Contract) -> _Outright:
        series = listing.series
        year, month = divmod(terms_of(series).month, 100)
        last_day = date_of(series.expiry)
        return {
            **priced,
            "exchange": EXCHANGE,
            "instrument": contract.code,
            "expiry_year": year,
            "expiry_month": month,
            "last_trading_date": _midnight(last_day),
            "prior_day_settlement": series.previous_close,
            "currency": listing.currency,
            "lot_size_or_face_value": contract.unit * mdp.SCALE,
            "maturity_value": contract.maturity,
            "coupon_rate": contract.coupon,
            "payments_per_year": contract.payments_a_year,
            "block_lot_size": contract.block_lot,
            "expiry_date": _midnight(self._days.after(last_day)),
        }


def _option(outright: _Outright, series: Series, contract: Contract) -> AboutBook:
    terms, kind = contract.options, Kind(series.group)
    assert terms is not None
    return mdp.OptionSymbolDirectory(
        **outright,
        cfi_code=OPTIONS[kind],
        option_type=mdp.OptionType[kind.name],
        strike=series.strike,
        underlying_tradeable_instrument_id=terms_of(series).underlying_id,
        strike_price_decimal_position=_decimals(contract, terms.strike_step),
        strike_price_fractional_denominator=DOLLAR,
        strike_price_minimum_tick=terms.strike_step,
        volatility=terms.volatility,
    )


def _combination(priced: _Priced, series: Series) -> AboutBook:
    terms = terms_of(series)
    legs = tuple(
        mdp.Leg(
            tradeable_instrument_id=leg.book_id,
            side=mdp.Side.SELL if leg.sell else mdp.Side.BUY,
            ratio=leg.ratio,
            price=0 if index else terms.fixed_price,
        )
        for index, leg in enumerate(series.legs)
    )
    fits = len(legs) <= mdp.MAX_COMBINATION_LEGS
    message = mdp.CombinationSymbolDirectory if fits else mdp.BundlesSymbolDirectory
    return message(**priced, cfi_code=COMBINATION, price_method=int(terms.price_method), legs=legs)


def _decimals(contract: Contract, step: int) -> int:
    """The contract's own, or as many more as it takes to show a step."""
    return max(contract.decimals, len(f"{step % DOLLAR:06d}".rstrip("0")))


def _midnight(day: date) -> int:
    """Unix seconds at the start of a day in Sydney, as ASX sends its dates."""
    return time_on(day, 0) // SECOND
