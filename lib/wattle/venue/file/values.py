"""The kinds of value that a venue file holds, and how each is read."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import date, time
from decimal import Decimal
from functools import partial
from typing import Annotated, TypeVar

from pydantic import AfterValidator, Field, GetPydanticSchema
from pydantic_core import core_schema

from wattle.errors import WattleError
from wattle.ports import MAX_PARTITIONS
from wattle.v1.reference import Protocol, SessionState
from wattle.venue import users, wire_limits
from wattle.venue.calendar import HOUR, YEARS
from wattle.venue.file.expiries import Period
from wattle.venue.prices import CENT, DOLLAR, parse_price
from wattle.venue.states import parse_state

T = TypeVar("T")

MAX_DESCRIPTION = 40
MAX_EXPONENT = 30
"""Far beyond any price. It stops 1e999999 from being written out in full."""
STRIKE_UNITS = (CENT // 100, CENT // 10, CENT, DOLLAR // 10, DOLLAR)
PERIODS = {"d": Period(days=1), "w": Period(days=7), "m": Period(months=1), "y": Period(months=12)}


def _explained(function: Callable[[T], object]) -> Callable[[T], object]:
    """Pydantic notes where a ValueError arose, and lets any other error through."""

    def call(value: T) -> object:
        try:
            return function(value)
        except WattleError as error:
            raise ValueError(str(error)) from None

    return call


def _read_by(reader: Callable[[object], object]) -> GetPydanticSchema:
    schema = partial(core_schema.no_info_plain_validator_function, _explained(reader))
    return GetPydanticSchema(lambda _type, _handler: schema())


def _checked_by(check: Callable[[T], None]) -> AfterValidator:
    def keep(value: T) -> T:
        check(value)
        return value

    return AfterValidator(_explained(keep))


def _text_up_to(limit: int) -> AfterValidator:
    return _checked_by(partial(wire_limits.check_text, limit=limit))


def matching(pattern: str, description: str) -> AfterValidator:
    def check(text: str) -> None:
        if not re.fullmatch(pattern, text):
            raise WattleError(f"must be {description}")

    return _checked_by(check)


def at_most(limit: int) -> AfterValidator:
    """For a price, whose limit pydantic would give in millionths."""

    def check(price: int) -> None:
        if price > limit:
            raise WattleError(f"must be at most {limit // DOLLAR:,}")

    return _checked_by(check)


def _number_up_to(limit: int) -> GetPydanticSchema:
    """For a number that is a key, which TOML always reads as text."""

    def read(key: object) -> int:
        if not re.fullmatch(r"[1-9][0-9]{0,8}", str(key)) or int(str(key)) > limit:
            raise WattleError(f"the key must be a number from 1 to {limit}")
        return int(str(key))

    return _read_by(read)


def _dollars(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal):
        raise WattleError("must be a price, such as 45.10")
    if isinstance(value, Decimal) and abs(value.adjusted()) < MAX_EXPONENT:
        return parse_price(f"{value:f}")
    return parse_price(str(value))


def _purge_floor(value: object) -> int | None:
    """TOML has no null, so false stands for a type whose orders are never purged for price."""
    if value is False:
        return None
    floor = _dollars(value)
    _check_not_negative(floor)
    return floor


def _check_positive(amount: int) -> None:
    if amount <= 0:
        raise WattleError("must be more than 0")


def _check_not_negative(amount: int) -> None:
    if amount < 0:
        raise WattleError("must not be negative")


def _check_strike_unit(unit: int) -> None:
    if unit not in STRIKE_UNITS:
        raise WattleError("must be 0.0001, 0.001, 0.01, 0.1 or 1")


def _millionths(percent: object) -> int:
    rate, finer = divmod(_dollars(percent), 100)
    if finer or not 0 <= rate <= DOLLAR:
        raise WattleError("must be from 0 to 100, with at most four decimals")
    return rate


def _check_liability(value: int) -> None:
    if value % DOLLAR or not 0 < value <= wire_limits.MAX_LIABILITY:
        raise WattleError(f"must be 1 to {wire_limits.MAX_LIABILITY // DOLLAR:,} whole dollars")


def _check_clearer_id(text: str) -> None:
    if not re.fullmatch("[0-9A-Z]", text):
        raise WattleError("a clearing ID is one digit or capital letter")


def _day(value: object) -> date:
    if isinstance(value, str):
        with suppress(ValueError):
            value = date.fromisoformat(value)
    # A datetime is a date too, to isinstance.
    if type(value) is not date:
        raise WattleError("must be a date, such as 2027-03-01")
    if value.year not in YEARS:
        raise WattleError(f"must be in the years {YEARS[0]} to {YEARS[-1]}")
    return value


def _expiry(value: object) -> date | Period:
    if isinstance(value, date) or re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
        return _day(value)
    found = re.fullmatch(r"\+([0-9]{1,3})([dwmy])", str(value))
    if found is None:
        raise WattleError('must be a date, or a time from the start: "+30d", "+2w", "+6m", "+5y"')
    number, unit = int(found[1]), PERIODS[found[2]]
    return Period(months=number * unit.months, days=number * unit.days)


def _seconds_after_midnight(value: object) -> int:
    if isinstance(value, str) and ":" in value:
        with suppress(ValueError):
            value = time.fromisoformat(value)
    if not isinstance(value, time) or value.microsecond or value.tzinfo:
        raise WattleError('must be a Sydney time to the second, such as 09:59:45 or "16:00"')
    return value.hour * HOUR + value.minute * 60 + value.second


def _state(value: object) -> SessionState:
    return parse_state(str(value))


def _check_user_name(name: str) -> None:
    users.check_name(name.upper() if name.isascii() else name, Protocol.FIX)  # The most lenient.


Dollars = Annotated[int, _read_by(_dollars), _checked_by(_check_not_negative)]
Price = Annotated[int, _read_by(_dollars), _checked_by(wire_limits.check_price)]
PositivePrice = Annotated[Price, _checked_by(_check_positive)]
StrikeUnit = Annotated[int, _read_by(_dollars), _checked_by(_check_strike_unit)]
Liability = Annotated[int, _read_by(_dollars), _checked_by(_check_liability)]
Percent = Annotated[int, _read_by(_millionths)]
PurgeFloor = Annotated[int | None, _read_by(_purge_floor)]

Day = Annotated[date, _read_by(_day)]
Expiry = Annotated[date | Period, _read_by(_expiry)]
TimeOfDay = Annotated[int, _read_by(_seconds_after_midnight)]
State = Annotated[SessionState, _read_by(_state)]

Symbol = Annotated[str, _checked_by(wire_limits.check_symbol)]
Name = Annotated[str, _text_up_to(wire_limits.MAX_LONG_NAME)]
Label = Annotated[str, Field(min_length=1), _text_up_to(wire_limits.MAX_LONG_NAME)]
Description = Annotated[str, _text_up_to(MAX_DESCRIPTION)]
Isin = Annotated[str, _text_up_to(wire_limits.MAX_ISIN)]
Issuer = Annotated[str, _text_up_to(wire_limits.MAX_ISSUER)]
Sector = Annotated[str, _text_up_to(wire_limits.MAX_SECTOR)]
ClearerId = Annotated[str, _checked_by(_check_clearer_id)]
Country = Annotated[str, matching("[A-Z]{2}", "2 capital letters")]
Currency = Annotated[str, matching("[A-Z]{3}", "3 capital letters")]

Code = Annotated[int, Field(ge=1, le=wire_limits.MAX_CODE)]
Modifier = Annotated[int, Field(ge=0, le=wire_limits.MAX_CODE)]
Commodity = Annotated[int, Field(ge=1, le=wire_limits.MAX_COMMODITY)]
BookId = Annotated[int, Field(ge=1, le=wire_limits.MAX_BOOK_ID)]
Size = Annotated[int, Field(ge=1, le=2**32 - 1)]
Quantity = Annotated[int, Field(ge=1, le=2**63 - 1)]
Seed = Annotated[int, Field(ge=0, le=2**64 - 1)]
ParticipantNumber = Annotated[int, Field(ge=1, le=wire_limits.MAX_PARTICIPANT)]
MemberNumber = Annotated[int, Field(ge=wire_limits.MAX_PARTICIPANT + 1, le=wire_limits.MAX_MEMBER)]
FirmNumber = Annotated[int, Field(ge=1, le=wire_limits.MAX_MEMBER)]
PartitionKey = Annotated[int, _number_up_to(MAX_PARTITIONS)]
ParticipantKey = Annotated[int, _number_up_to(wire_limits.MAX_PARTICIPANT)]

UserName = Annotated[str, _checked_by(_check_user_name)]
