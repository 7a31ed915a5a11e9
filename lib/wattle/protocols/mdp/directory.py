"""MDP's reference data: the messages that list futures, options and combinations."""

from dataclasses import dataclass
from typing import Annotated, Final

from wattle.protocols.layout import Message, message
from wattle.protocols.mdp.codes import PriceMethod
from wattle.protocols.mdp.common import AboutBook, Price
from wattle.protocols.wire_types import U8, U16, U32, U64, Alpha, Letter

MAX_COMBINATION_LEGS: Final = 6
MAX_BUNDLE_LEGS: Final = 20

Code = Annotated[str, Alpha(6)]
Currency = Annotated[str, Alpha(3)]


@message()
class _Named(AboutBook):
    symbol_name: Annotated[str, Alpha(32)]
    long_name: Annotated[str, Alpha(60)] = ""


@message()
class _Contract(_Named):
    isin: Annotated[str, Alpha(12)] = ""
    exchange: Code = "XSFE"
    instrument: Code
    cfi_code: Code
    expiry_year: U16
    expiry_month: U8


@message("f")
class FutureSymbolDirectory(_Contract):
    """Lists a future. Its two dates are Unix seconds, as ASX sends them, and not days."""

    price_display_decimals: U8
    price_fractional_denominator: U32
    price_minimum_tick: U32
    last_trading_date: U32
    prior_day_settlement: Price = 0
    currency: Currency = "AUD"
    lot_size_or_face_value: U64
    maturity_value: U8 = 0
    coupon_rate: U16 = 0
    payments_per_year: U8 = 0
    block_lot_size: U32 = 0
    expiry_date: U32


@message("h")
class OptionSymbolDirectory(_Contract):
    """Lists an option. Its two dates are Unix seconds, as ASX sends them, and not days."""

    option_type: Letter
    strike: Price
    underlying_tradeable_instrument_id: U32 = 0
    price_display_decimals: U8
    price_fractional_denominator: U32
    price_minimum_tick: U32
    strike_price_decimal_position: U8
    strike_price_fractional_denominator: U32
    strike_price_minimum_tick: U32
    last_trading_date: U32
    prior_day_settlement: Price = 0
    volatility: U64 = 0
    currency: Currency = "AUD"
    lot_size_or_face_value: U64
    maturity_value: U8 = 0
    coupon_rate: U16 = 0
    payments_per_year: U8 = 0
    block_lot_size: U32 = 0
    expiry_date: U32
    basis_of_quotation: Annotated[str, Alpha(10)] = ""


@message()
class Leg(Message):
    """Only the first leg of a user-defined combination can have a price."""

    tradeable_instrument_id: U32
    side: Letter
    ratio: U32
    price: Price = 0


_LEG_SIZE: Final = Leg.LAYOUT.size
_NO_LEG: Final = Leg(tradeable_instrument_id=0, side="", ratio=0).encode()


@dataclass(frozen=True, slots=True)
class Legs:
    """A wire type: one byte that counts the legs, then a fixed number of places for them."""

    places: int

    @property
    def name(self) -> str:
        return "legs"

    @property
    def format(self) -> str:
        return f"{1 + self.places * _LEG_SIZE}s"

    def packed(self, value: str) -> str:
        return f"message._pack_legs({value}, {self.places})"

    def unpacked(self, raw: str) -> str:
        return f"message._unpack_legs({raw}, {self.places})"

    def guard(self, value: str) -> str:
        return f"len({value}) <= {self.places}"

    def complaint(self, value: object) -> str | None:
        if not isinstance(value, tuple) or not all(isinstance(leg, Leg) for leg in value):
            return "must be a tuple of Leg"
        if len(value) > self.places:
            return f"has {len(value)} legs, but the message holds {self.places}"
        return None


@message()
class _Combination(_Named):
    cfi_code: Code
    price_method: U8 = PriceMethod.NET_PRICE
    price_display_decimals: U8
    price_fractional_denominator: U32
    price_minimum_tick: U32

    @staticmethod
    def _pack_legs(legs: tuple[Leg, ...], places: int) -> bytes:
        used = b"".join(leg.encode() for leg in legs)
        return bytes([len(legs)]) + used + _NO_LEG * (places - len(legs))

    @staticmethod
    def _unpack_legs(raw: bytes, places: int) -> tuple[Leg, ...]:
        starts = range(1, 1 + min(raw[0], places) * _LEG_SIZE, _LEG_SIZE)
        return tuple(Leg.decode(raw[start : start + _LEG_SIZE]) for start in starts)


@message("M")
class CombinationSymbolDirectory(_Combination):
    """Lists a combination of up to six legs, after the legs themselves."""

    legs: Annotated[tuple[Leg, ...], Legs(MAX_COMBINATION_LEGS)]


@message("m")
class BundlesSymbolDirectory(_Combination):
    """Lists a combination of more than six legs."""

    legs: Annotated[tuple[Leg, ...], Legs(MAX_BUNDLE_LEGS)]
