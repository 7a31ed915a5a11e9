"""Every key of a venue file. What one entry says of another is checked as the venue is built."""

from typing import Annotated, Literal

from pydantic import Field

from wattle.venue.file import values
from wattle.venue.file.entry import Entry
from wattle.venue.file.futures_schema import Account, FuturesEntry
from wattle.venue.prices import DOLLAR

MAX_MONTHS = 120
MAX_BANDS = 100

Asset = Literal["stock", "index", "interest_rate"]

Feature = Literal[
    "icebergs",
    "undisclosed",
    "centre_point",
    "crossing_prevention",
    "short_selling",
    "price_stabilisation",
]


class ExchangeEntry(Entry):
    number: values.Code
    name: values.Description
    country: values.Country
    currency: values.Currency


class CalendarEntry(Entry):
    usual_dates: bool
    holidays: list[values.Day]
    early_closes: list[values.Day]
    availability_hours: bool


class PartitionEntry(Entry):
    first: values.Commodity
    last: values.Commodity


class StepEntry(Entry):
    at: values.TimeOfDay
    state: values.State
    random_seconds: Annotated[int, Field(ge=0)] = 0


class BandEntry(Entry):
    low: values.Price
    high: values.Price
    tick: values.PositivePrice


class MarketEntry(Entry):
    code: values.Code
    description: values.Description = ""
    schedule: str
    anonymous: bool = False
    practice: bool = False
    asset: Asset = "stock"


class GroupEntry(Entry):
    code: values.Code
    description: values.Description = ""
    product: Literal["cash", "option", "future", "combination", "none"]
    right: Literal["call", "put"] | None = None
    style: Literal["american", "european"] | None = None
    warrant: bool = False
    future_styled: bool = False
    short_name: values.Symbol | None = None


class ClassTerms(Entry):
    """What a class may set, or its type may set for it. None leaves a term as it is."""

    tick_table: str | None = None
    lot_size: values.Size | None = None
    max_quantity: values.Quantity | None = None
    contract_size: values.Size | None = None
    price_limits: bool | None = None
    block_tier: Annotated[int, Field(ge=1, le=3)] | None = None
    min_block_value: values.Dollars | None = None
    min_undisclosed_value: values.Dollars | None = None
    strike_unit: values.StrikeUnit | None = None


class TypeEntry(ClassTerms):
    market: str
    group: str
    description: values.Description = ""
    schedule: str = ""
    features: list[Feature] = []
    purge_floor: values.PurgeFloor = None


class CouponEntry(Entry):
    percent: values.Percent
    maturity: values.Expiry
    frequency: Literal[1, 2, 4, 12] = 2
    face_value: values.PositivePrice = 100 * DOLLAR


class UnderlyingEntry(Entry):
    commodity: values.Commodity
    name: values.Name = ""
    linked: str = ""
    asset: Asset = "stock"
    issuer: values.Issuer = ""
    sector: values.Sector = ""
    isin: values.Isin = ""
    coupon: CouponEntry | None = None


class ClassEntry(ClassTerms):
    type: str
    underlying: str
    schedule: str = ""


class SeriesEntry(Entry):
    type: str
    underlying: str
    name: values.Name | None = None
    isin: values.Isin = ""
    book_id: values.BookId = 0
    modifier: values.Modifier = 0
    expiry: values.Expiry | None = None
    strike: values.PositivePrice = 0
    close: values.Price = 0
    constituents: dict[values.Symbol, values.Size] = {}


class ShareEntry(ClassTerms):
    commodity: values.Commodity
    name: values.Name = ""
    isin: values.Isin = ""
    book_id: values.BookId = 0
    close: values.Price = 0
    schedule: str = ""
    sector: values.Sector = ""


class LadderEntry(Entry):
    low: values.PositivePrice
    high: values.PositivePrice
    step: values.PositivePrice


class ChainEntry(Entry):
    underlying: str
    types: Annotated[list[str], Field(min_length=1)] = ["AACO", "AAPO"]
    months: Annotated[int, Field(ge=0, le=MAX_MONTHS)] = 0
    expiries: list[values.Expiry] = []
    strikes: list[values.PositivePrice] = []
    ladder: LadderEntry | None = None


class ParticipantEntry(Entry):
    name: values.Name = ""
    preferencing: bool = False
    clearers: dict[values.ClearerId, values.Name] = {}
    liability_limits: dict[str, values.Liability] = {}


class UserEntry(Entry):
    participant: values.FirmNumber
    password: str | None = Field(None, repr=False)
    password_env: str | None = None
    protocol: Literal["OUCH", "OI", "FIX"] = "OUCH"
    type: Literal[
        "trading", "enquiry", "market-maker", "training", "service-provider", "vendor", "index"
    ] = "trading"
    markets: list[str] = []
    nominated_by: list[values.ParticipantNumber] = []
    throttle: int = 0
    cancel_on_disconnect: Literal["never", "immediate", "14s", "21s", "180s", "all-180s"] = "never"
    reject_unconfirmed: bool = False
    firm_orders: bool = True
    accounts: list[Account] = []


class VenueFile(Entry):
    format: int
    seed: values.Seed | None = None
    schedule: str = ""
    exchange: ExchangeEntry
    calendar: CalendarEntry
    partitions: Annotated[dict[values.PartitionKey, PartitionEntry], Field(min_length=1)]
    schedules: dict[values.Label, Annotated[list[StepEntry], Field(min_length=1)]]
    tick_tables: dict[
        values.Label, Annotated[list[BandEntry], Field(min_length=1, max_length=MAX_BANDS)]
    ]
    price_units: dict[values.Label, Literal["cents", "points"]]
    markets: dict[values.Symbol, MarketEntry]
    groups: dict[values.Symbol, GroupEntry]
    types: dict[values.Symbol, TypeEntry]
    shares: dict[values.Symbol, ShareEntry] = {}
    underlyings: dict[values.Symbol, UnderlyingEntry] = {}
    classes: dict[values.Symbol, ClassEntry] = {}
    series: dict[values.Symbol, SeriesEntry] = {}
    chains: list[ChainEntry] = []
    participants: dict[values.ParticipantKey, ParticipantEntry] = {}
    users: dict[values.UserName, UserEntry] = {}
    asx24: FuturesEntry
