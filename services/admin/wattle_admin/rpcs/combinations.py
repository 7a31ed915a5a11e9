"""Creating standard combinations, and listing and removing those of either kind."""

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import CreateCombination, RemoveCombination
from wattle.v1.orders import Side
from wattle.v1.reference import Leg
from wattle.venue.catalogue import Instrument
from wattle.venue.derivatives import MAX_LEGS
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused
from wattle_admin.rpcs.fields import find_instrument, find_legs, first_page, read_choice
from wattle_admin.rpcs.instruments import describe_instrument


async def list_combinations(
    desk: Desk, request: api.ListCombinationsRequest
) -> api.ListCombinationsResponse:
    book_id = find_instrument(desk, request.leg).series.book_id if request.HasField("leg") else 0
    matches = (
        instrument
        for symbol, instrument in desk.venue.catalogue.symbols.items()
        if any(book_id in (0, leg.book_id) for leg in instrument.series.legs)
        and symbol > request.page_token
    )
    page, token = first_page(matches, lambda each: each.series.symbol, request.page_size)
    return api.ListCombinationsResponse(
        combinations=[describe_instrument(desk, each) for each in page], next_page_token=token
    )


async def create_combination(
    desk: Desk, request: api.CreateCombinationRequest
) -> api.CreateCombinationResponse:
    if not 2 <= len(request.legs) <= MAX_LEGS:
        raise Invalid(f"a combination has 2 to {MAX_LEGS} legs")
    parts = find_legs(desk, [leg.symbol for leg in request.legs])
    legs = [_read_leg(leg, part) for leg, part in zip(request.legs, parts, strict=True)]
    await desk.act_on(parts[0], CreateCombination(legs))
    for instrument in desk.venue.catalogue.instruments.values():
        if [Leg(each.book_id, each.sell, each.ratio) for each in instrument.series.legs] == legs:
            return api.CreateCombinationResponse(instrument=describe_instrument(desk, instrument))
    raise Refused("the combination was created, and has been removed since")


async def remove_combination(
    desk: Desk, request: api.RemoveCombinationRequest
) -> api.RemoveCombinationResponse:
    instrument = find_instrument(desk, request.symbol)
    if not instrument.series.legs:
        raise Invalid(f"{instrument.series.symbol} is not a combination")
    await desk.act_on(instrument, RemoveCombination(instrument.series.book_id))
    return api.RemoveCombinationResponse()


def _read_leg(leg: api.LegInfo, instrument: Instrument) -> Leg:
    side = read_choice(Side, leg.side)
    if side is Side.NONE:
        raise Invalid(f"say whether the combination buys or sells {instrument.series.symbol}")
    return Leg(instrument.series.book_id, side is Side.SELL, leg.ratio)
