"""What a scenario file may hold. Prices are in millionths once read."""

from contextlib import suppress
from datetime import date, time
from decimal import Decimal
from typing import Annotated, Final, Literal, Self

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from wattle.errors import WattleError
from wattle.venue.calendar import parse_time
from wattle.venue.file.entry import Entry
from wattle.venue.file.values import Price, Quantity, Seed, State, matching

FORMAT: Final = 1
MAX_STEPS: Final = 10_000
MAX_LEVELS: Final = 1_000
MAX_SECONDS: Final = 366 * 24 * 3600
MAX_WAIT: Final = 600
MAX_COUNT: Final = 1_000_000


def _moment(value: object) -> str:
    if isinstance(value, date):
        value = value.isoformat()
    try:
        if isinstance(value, str):
            parse_time(value)
            return value
    except WattleError as error:
        raise ValueError(str(error)) from None
    raise ValueError('must be a date and time in Sydney, such as "2027-03-01 10:30"')


def _moment_or_time_of_day(value: object) -> str:
    if isinstance(value, str) and ":" in value:
        with suppress(ValueError):
            value = time.fromisoformat(value.strip().zfill(len("09:30")))
    if isinstance(value, time) and value.tzinfo is None:
        return value.isoformat()
    with suppress(ValueError):
        return _moment(value)
    raise ValueError('must be a Sydney time, such as 09:59:45, "16:00" or "2027-03-02 10:30"')


def _number(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise ValueError("must be a number")
    if not Decimal(value).is_finite():
        raise ValueError("must be a finite number")
    return float(Decimal(value))


def _pair(value: object) -> tuple[object, ...]:
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("must be a quantity and a price, such as [100, 45.10]")
    return tuple(value)


def _reject(value: object) -> bool | int | str:
    if not isinstance(value, int | str) or value == "":
        raise ValueError("must be true, a reject code, or words from the reason")
    return value


def _code(value: object) -> int | str:
    if isinstance(value, bool) or not isinstance(value, int | str):
        raise ValueError("must be a reject code, or its name")
    return value


def _lower(value: object) -> object:
    return value.lower().replace("_", "-") if isinstance(value, str) else value


Lower = BeforeValidator(_lower)
Text = Annotated[str, matching(r"(?s).{1,200}", "1 to 200 characters")]
Number = Annotated[float, BeforeValidator(_number), Field(ge=0)]
Count = Annotated[int, Field(ge=0, le=MAX_COUNT)]
Total = Annotated[int, Field(ge=0)]
Duration = Annotated[int, Field(ge=1, le=MAX_SECONDS)]
Level = Annotated[tuple[Quantity, Price], BeforeValidator(_pair)]
Levels = Annotated[list[Level], Field(max_length=MAX_LEVELS)]
StateLevel = Annotated[
    Literal["series", "underlying", "linked-underlying", "market", "type", "class"], Lower
]


class Request(Entry):
    rejected: Annotated[bool | int | str, PlainValidator(_reject)] = False


class NewOrder(Request):
    symbol: Text
    quantity: Quantity
    price: Price
    validity: Annotated[Literal["day", "fak", "fok"], Lower] = "day"
    via: Annotated[Literal["ouch", "oi", "fix"], Lower] | None = None
    user: Text | None = None
    name: Text | None = None


class Amend(Request):
    order: Text
    quantity: Quantity | None = None
    price: Price | None = None

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if self.quantity is None and self.price is None:
            raise ValueError("needs a quantity, a price or both")
        return self


class Cancel(Request):
    order: Text


class SeedBook(Entry):
    symbol: Text
    bids: Levels = Field(default_factory=list)
    asks: Levels = Field(default_factory=list)


class Target(Entry):
    symbol: Text


class ClearState(Target):
    level: StateLevel = "series"


class SetState(ClearState):
    state: State
    seconds: Duration | None = None


class Resume(Target):
    auction: Duration | None = None


class Flow(Entry):
    preset: Annotated[Literal["calm", "busy", "crash", "off"], Lower]
    rate: Number | None = None
    symbol: Text | None = None


class Counterparty(Entry):
    user: Text | None = None
    symbol: Text | None = None
    orders: Annotated[Count, Field(ge=1)] = 1
    parts: Count = 0
    quantities: Annotated[list[Quantity], Field(max_length=MAX_LEVELS)] | None = None
    leave: Quantity | None = None
    reject: Annotated[int | str, PlainValidator(_code)] | None = None

    @model_validator(mode="after")
    def _fills_or_rejects(self) -> Self:
        if self.reject is not None and (self.parts or self.quantities or self.leave):
            raise ValueError("a reject cannot go with parts, quantities or leave")
        return self


class Fault(Entry):
    """As `admin.faults.inject` takes it. The venue says what suits each kind."""

    kind: Text
    user: Text | None = None
    protocol: Text | None = None
    partition: Count | None = None
    feed: Text | None = None
    market: Text | None = None
    seconds: Number | None = None
    count: Count | None = None
    probability: Number | None = None
    delay_ms: Count | None = None
    inbound: bool | None = None


class Watch(Target):
    user: Text | None = None


class Auction(Entry):
    price: Price
    quantity: Quantity | None = None


class Expect(Entry):
    symbol: Text | None = None
    state: State | None = None
    bids: Levels | None = None
    asks: Levels | None = None
    auction: Auction | None = None
    trades: Levels | None = None
    min_trades: Count | None = None
    last: Price | None = None
    last_below: Price | None = None
    last_above: Price | None = None
    volume: Total | None = None
    gap: bool | None = None
    recovered: Literal[True] | None = None
    order: Text | None = None
    remaining: Total | None = None
    within: Annotated[Number, Field(le=MAX_WAIT)] = 0

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        of_book = self.model_fields_set - {"symbol", "order", "remaining", "within"}
        if (self.order is None) != (self.remaining is None):
            raise ValueError("order and remaining go together")
        if of_book and self.symbol is None:
            raise ValueError(f"{min(of_book)} needs a symbol")
        if not of_book and self.order is None:
            raise ValueError("expects nothing: add a key such as state, bids or trades")
        return self


class Step(Entry):
    at: Annotated[str, PlainValidator(_moment_or_time_of_day)] | None = None
    after: Annotated[Number, Field(le=MAX_SECONDS)] | None = None
    say: Text | None = None

    buy: NewOrder | None = None
    sell: NewOrder | None = None
    book: SeedBook | None = None
    amend: Amend | None = None
    cancel: Cancel | None = None
    set_state: SetState | None = None
    clear_state: ClearState | None = None
    halt: Target | None = None
    resume: Resume | None = None
    flow: Flow | None = None
    counterparty: Counterparty | None = None
    fault: Fault | None = None
    clear_faults: Literal[True] | None = None
    watch: Watch | None = None

    expect: Expect | None = None

    @property
    def actions(self) -> list[str]:
        return sorted(self.model_fields_set - {"at", "after", "say", "expect"})

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        if not self.model_fields_set:
            raise ValueError("the step is empty")
        if self.at is not None and self.after is not None:
            raise ValueError("give at or after, not both")
        if len(self.actions) > 1:
            raise ValueError(f"{' and '.join(self.actions)} each need a [[step]] of their own")
        return self


class Scenario(Entry):
    format: int
    title: Text | None = None
    venue: Annotated[str, matching(r"[^\x00]{1,1000}", "the path of a venue file")] | None = None
    clock: Annotated[str, PlainValidator(_moment)] | None = None
    seed: Seed = 0
    passwords: dict[str, Text] = Field(default_factory=dict, repr=False)
    step: Annotated[list[Step], Field(min_length=1, max_length=MAX_STEPS)]
