"""Creating, listing and removing combinations."""

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import CreateCombination, RemoveCombination
from wattle.v1.orders import Side
from wattle.v1.reference import Leg
from wattle.venue.catalogue import Instrument
from wattle.venue.derivatives import MAX_LEGS
from wattle.venue.futures.market import Kind
from wattle.venue.prices import parse_price
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import check_partition, find_instrument, find_legs, read_choice
from wattle_admin.rpcs.instruments import describe_instrument, page_of_instruments

MAX_USER_DEFINED_LEGS = 6


async def list_combinations(
    desk: Desk, request: api.ListCombinationsRequest
) -> api.ListCombinationsResponse:
    book_id = find_instrument(desk, request.leg).series.book_id if request.HasField("leg") else 0
    if request.HasField("partition"):
        check_partition(desk, request.partition)
    matches = (
        instrument
        for instrument in desk.venue.instruments()
        if request.partition in (0, instrument.partition)
        and any(book_id in (0, leg.book_id) for leg in instrument.series.legs)
    )
    page, token = page_of_instruments(desk, matches, request.page_size, request.page_token)
    return api.ListCombinationsResponse(combinations=page, next_page_token=token)


async def create_combination(
    desk: Desk, request: api.CreateCombinationRequest
) -> api.CreateCombinationResponse:
    parts = find_legs(desk, [leg.symbol for leg in request.legs])
    on_asx_24 = bool(parts) and desk.venue.exchange_of(parts[0]) is Exchange.ASX_24
    most = MAX_USER_DEFINED_LEGS if on_asx_24 else MAX_LEGS
    if not 2 <= len(parts) <= most:
        raise Invalid(f"a combination has 2 to {most} legs")
    if request.fixed_price and not on_asx_24:
        raise Invalid("only on ASX 24 can a leg's price be fixed")
    fixed_price = parse_price(request.fixed_price) if request.fixed_price else None
    legs = [_read_leg(leg, part) for leg, part in zip(request.legs, parts, strict=True)]
    answer = await desk.act_on(parts[0], CreateCombination(legs, fixed_price))
    created = desk.venue.instrument(answer.last_listed)
    if created is None:
        raise Refused("the combination was created, and has been removed since")
    return api.CreateCombinationResponse(instrument=describe_instrument(desk, created))


async def remove_combination(
    desk: Desk, request: api.RemoveCombinationRequest
) -> api.RemoveCombinationResponse:
    instrument = find_instrument(desk, request.symbol)
    series = instrument.series
    if not series.legs:
        raise Invalid(f"{series.symbol} is not a combination")
    if series.futures is not None and series.group not in (Kind.UDC, Kind.OPTION_UDC):
        raise Invalid(f"ASX 24 itself lists {series.symbol}: only a user-defined one can go")
    await desk.act_on(instrument, RemoveCombination(series.book_id))
    return api.RemoveCombinationResponse()


def _read_leg(leg: api.LegInfo, instrument: Instrument) -> Leg:
    side = read_choice(Side, leg.side)
    if side is Side.NONE:
        raise Invalid(f"say whether the combination buys or sells {instrument.series.symbol}")
    return Leg(instrument.series.book_id, side is Side.SELL, leg.ratio)
