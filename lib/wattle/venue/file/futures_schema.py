"""The keys of a venue file's [asx24] section, and what each may hold."""

from typing import Annotated, Literal

from pydantic import Field

from wattle.venue.file import values
from wattle.venue.file.entry import Entry
from wattle.venue.futures.market import (
    HIGHEST_PRICE,
    MAX_CONTRACTS,
    MAX_ORDER_GROUPS,
    MAX_RATIO,
    MAX_RISK_LIMITS,
    MAX_TICK,
)
from wattle.venue.prices import DOLLAR

Code = Annotated[str, values.matching("[A-Z]{2}", "two capital letters")]
MemberCode = Annotated[str, values.matching("[A-Z0-9]{1,16}", "1 to 16 capitals or digits")]
Account = Annotated[str, values.matching("[!-~]{0,10}", "at most 10 characters, without spaces")]
Lots = Annotated[int, Field(ge=0, le=2**40)]
Ratio = Annotated[int, Field(ge=1, le=MAX_RATIO)]
Price = Annotated[values.PositivePrice, values.at_most(HIGHEST_PRICE)]
Tick = Annotated[values.PositivePrice, values.at_most(MAX_TICK)]
OptionalTick = Annotated[values.Dollars, values.at_most(MAX_TICK)]
StrikeStep = Annotated[values.PositivePrice, values.at_most(4000 * DOLLAR)]  # 32 bits on MDP.
BasisPoints = Annotated[int, Field(ge=0, le=10_000)]
Byte = Annotated[int, Field(ge=0, le=255)]


class StripEntry(Entry):
    code: Code
    first: Annotated[int, Field(ge=1)]
    count: Annotated[int, Field(ge=2, le=20)]


class OptionsEntry(Entry):
    months: Annotated[int, Field(ge=1, le=8)]
    strikes: Annotated[int, Field(ge=0, le=100)]
    strike_step: StrikeStep
    tick: Tick
    volatility: Annotated[values.Dollars, values.at_most(100 * DOLLAR)]


class ContractEntry(Entry):
    name: values.Name
    price: Price
    slope: values.Price = 0
    tick: Tick
    decimals: Annotated[int, Field(ge=0, le=6)]
    unit: values.Size
    quarterly: Annotated[int, Field(ge=1, le=32)]
    serial: Annotated[int, Field(ge=0, le=24)] = 0
    expiry_rule: Literal["third-thursday", "before-second-friday", "fifteenth", "end-of-month"]
    last_trading: values.TimeOfDay
    night_open: values.TimeOfDay
    night_close: values.TimeOfDay
    late_night_close: values.TimeOfDay
    day_open: values.TimeOfDay
    day_close: values.TimeOfDay
    thresholds: Annotated[list[BasisPoints], Field(max_length=56)] = []
    extreme_range: BasisPoints = 0
    spread_reach: Annotated[int, Field(ge=0, le=24)] = 1
    roll_tick: OptionalTick = 0
    butterflies: bool = False
    strips: Annotated[list[StripEntry], Field(max_length=20)] = []
    strip_tick: OptionalTick = 0
    options: OptionsEntry | None = None
    maturity: Byte = 0
    coupon: BasisPoints = 0
    payments_a_year: Byte = 0
    block_lot: Annotated[int, Field(ge=0, le=2**32 - 1)] = 0


class InterSpreadEntry(Entry):
    first: str
    second: str
    first_ratio: Ratio
    second_ratio: Ratio
    tick: Tick


class MemberEntry(Entry):
    number: values.MemberNumber
    clearer: MemberCode = "ASXCL"


class OrderGroupEntry(Entry):
    id: values.Size
    owner: str
    users: list[str] = []


class RiskLimitEntry(Entry):
    member: str
    account: Account = ""
    contract: str
    long: Lots
    short: Lots


class FuturesEntry(Entry):
    enabled: bool
    contracts: Annotated[dict[Code, ContractEntry], Field(min_length=1, max_length=MAX_CONTRACTS)]
    inter_spreads: Annotated[list[InterSpreadEntry], Field(max_length=100)] = []
    members: dict[MemberCode, MemberEntry] = {}
    order_groups: Annotated[list[OrderGroupEntry], Field(max_length=MAX_ORDER_GROUPS)] = []
    risk_limits: Annotated[list[RiskLimitEntry], Field(max_length=MAX_RISK_LIMITS)] = []
