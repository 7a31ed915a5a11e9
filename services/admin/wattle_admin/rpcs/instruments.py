"""What the venue lists, and listing a share during the day."""

from collections.abc import Iterable
from itertools import count

from wattle.v1 import admin_pb2 as api
from wattle.v1 import orders_pb2, reference_pb2
from wattle.v1.commands import ListInstrument
from wattle.v1.events import Equilibrium, PriceLimits, Statistics
from wattle.v1.futures import FuturesSeries, PriceMethod
from wattle.v1.reference import Leg, Settlement
from wattle.venue.catalogue import Catalogue, Instrument
from wattle.venue.futures.listings import BOOK_IDS
from wattle.venue.prices import CENT, format_price
from wattle.venue.shares import SHARE_BOOK_IDS, USUAL_BLOCK_TIER, share_listing
from wattle.venue.wire_limits import check_text
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused
from wattle_admin.projection.market import BookFacts
from wattle_admin.rpcs.fields import (
    check_partition,
    date_text,
    find_instrument,
    first_page,
    price_text,
    read_price,
    symbol_of,
    timestamp_of,
)

USUAL_PARTITION = 1
MAX_SHARE_SYMBOL = 6
"""It names the underlying too, for which the Open Interface has no more room."""

FIRST_TEMPORARY_BOOK_ID = 4_200_000_000
"""Special markets take their IDs from here on, and combinations theirs from further up."""


async def list_instruments(
    desk: Desk, request: api.ListInstrumentsRequest
) -> api.ListInstrumentsResponse:
    if request.HasField("partition"):
        check_partition(desk, request.partition)
    prefix, partition = request.prefix.upper(), request.partition
    matches = (
        instrument
        for instrument in desk.venue.instruments()
        if instrument.series.symbol.startswith(prefix) and partition in (0, instrument.partition)
    )
    page, token = page_of_instruments(desk, matches, request.page_size, request.page_token)
    return api.ListInstrumentsResponse(instruments=page, next_page_token=token)


def page_of_instruments(
    desk: Desk, matches: Iterable[Instrument], size: int, after: str
) -> tuple[list[api.InstrumentInfo], str]:
    page, token = first_page((each for each in matches if _place(each) > after), _place, size)
    return [describe_instrument(desk, each) for each in page], token


def _place(instrument: Instrument) -> str:
    """By symbol, yet never the same for two, though both exchanges can have one symbol."""
    return instrument.series.symbol + ("" if instrument.series.futures is None else "!")


async def add_share(desk: Desk, request: api.AddShareRequest) -> api.AddShareResponse:
    if request.HasField("partition"):
        check_partition(desk, request.partition)
    if request.HasField("book_id") and request.book_id == 0:
        raise Invalid("an order book ID is never 0")
    if request.book_id >= FIRST_TEMPORARY_BOOK_ID:
        raise Invalid(f"a share's order book ID is below {FIRST_TEMPORARY_BOOK_ID}")
    check_text(request.symbol.upper(), MAX_SHARE_SYMBOL)
    _check_clear_of_asx_24(desk, request)
    await desk.confirm(await desk.write_in_turn(lambda: _listing(desk.venue.catalogue, request)))
    instrument = find_instrument(desk, request.symbol)
    return api.AddShareResponse(instrument=describe_instrument(desk, instrument))


def _check_clear_of_asx_24(desk: Desk, request: api.AddShareRequest) -> None:
    futures = desk.venue.futures
    if futures is None:
        return
    if request.partition == futures.partition or futures.catalogue.partition_of(request.commodity):
        raise Invalid(
            f"partition {futures.partition} is ASX 24, which lists only from its calendar"
        )
    if request.book_id in BOOK_IDS:
        raise Invalid(f"ASX 24 has the order book IDs {BOOK_IDS[0]} to {BOOK_IDS[-1]}")


def _listing(catalogue: Catalogue, request: api.AddShareRequest) -> ListInstrument:
    symbol, commodity = request.symbol.upper(), request.commodity
    if not request.HasField("commodity"):
        commodity = _free_commodity(catalogue, request.partition or USUAL_PARTITION)
    elif request.partition not in (0, catalogue.partition_of(commodity)):
        raise Invalid(f"partition {request.partition} does not trade commodity {commodity}")
    book_ids = count(SHARE_BOOK_IDS + commodity)
    listing = share_listing(
        symbol,
        name=request.name or symbol,
        commodity=commodity,
        close=read_price(request.previous_close) if request.previous_close else 0,
        isin=request.isin,
        book_id=request.book_id or next(n for n in book_ids if n not in catalogue.instruments),
        block_tier=request.block_tier if request.HasField("block_tier") else USUAL_BLOCK_TIER,
        price_limits=request.price_limits or not request.HasField("price_limits"),
    )
    # An engine knows only its own partition, so a clash with another must be caught here.
    catalogue.check(listing)
    return listing


def _free_commodity(catalogue: Catalogue, number: int) -> int:
    partition = next(each for each in catalogue.venue.partitions if each.number == number)
    for commodity in range(partition.first_commodity, partition.last_commodity + 1):
        if commodity not in catalogue.underlyings:
            return commodity
    raise Refused(f"partition {number} has no free commodity code")


def describe_instrument(desk: Desk, instrument: Instrument) -> api.InstrumentInfo:
    series = instrument.series
    facts = desk.venue.facts_of(instrument) or BookFacts(previous_close=0)
    terms = series.futures or FuturesSeries()
    is_fixed = terms.price_method is PriceMethod.INDIVIDUAL
    return api.InstrumentInfo(
        symbol=series.symbol,
        name=series.long_name,
        isin=series.isin,
        book_id=series.book_id,
        partition=instrument.partition,
        commodity=series.commodity,
        market=instrument.market.name,
        instrument_type=instrument.type.name,
        instrument_class=instrument.instrument_class.name,
        underlying=instrument.underlying.symbol,
        expiry=date_text(series.expiry),
        state=reference_pb2.SessionState.ValueType(facts.state),
        previous_close=price_text(facts.previous_close or None),
        statistics=_describe_statistics(facts.statistics, in_dollars=series.futures is None),
        auction=_describe_auction(facts.equilibrium),
        price_limits=_describe_limits(facts.limits),
        notes=sorted(note.code for note in facts.notes),
        settlement=_describe_settlement(facts.settlement),
        legs=[_describe_leg(desk, leg) for leg in series.legs],
        last_trading=timestamp_of(terms.last_trading) if terms.last_trading else None,
        fixed_price=price_text(terms.fixed_price if is_fixed else None),
    )


def _describe_leg(desk: Desk, leg: Leg) -> api.LegInfo:
    return api.LegInfo(
        symbol=symbol_of(desk, leg.book_id),
        side=orders_pb2.SIDE_SELL if leg.sell else orders_pb2.SIDE_BUY,
        ratio=leg.ratio,
        multiplier=leg.multiplier,
    )


def _describe_settlement(settlement: Settlement | None) -> api.SettlementInfo | None:
    if settlement is None:
        return None
    return api.SettlementInfo(
        price=format_price(settlement.price),
        business_date=date_text(settlement.business_date),
        is_final=settlement.is_final,
        open_interest=settlement.open_interest,
    )


def _describe_statistics(day: Statistics, *, in_dollars: bool) -> api.StatisticsInfo:
    return api.StatisticsInfo(
        open=price_text(day.open),
        high=price_text(day.high),
        low=price_text(day.low),
        last=price_text(day.last),
        volume=day.volume,
        value=price_text(day.value_cents * CENT if in_dollars else None),
        trades=day.trades,
    )


def _describe_auction(call: Equilibrium) -> api.AuctionInfo | None:
    if call.price is None:
        return None
    return api.AuctionInfo(
        price=format_price(call.price),
        bid_quantity=call.bid_quantity,
        ask_quantity=call.ask_quantity,
    )


def _describe_limits(limits: PriceLimits | None) -> api.PriceLimitsInfo | None:
    if limits is None:
        return None
    return api.PriceLimitsInfo(
        reference=format_price(limits.reference),
        low=format_price(limits.low),
        high=format_price(limits.high),
        range_low=price_text(limits.range_low or None),
        range_high=price_text(limits.range_high or None),
    )
