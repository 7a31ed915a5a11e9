"""The prices that an operator gives a book."""

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import Change, SetAwayMarket, SetReferencePrice
from wattle.venue.catalogue import Instrument
from wattle_admin.desk import Desk
from wattle_admin.errors import Refused
from wattle_admin.rpcs.fields import find_instrument, read_price
from wattle_admin.rpcs.instruments import describe_instrument


async def set_reference_price(
    desk: Desk, request: api.SetReferencePriceRequest
) -> api.SetReferencePriceResponse:
    instrument = find_instrument(desk, request.symbol)
    change = SetReferencePrice(instrument.series.book_id, read_price(request.price))
    return api.SetReferencePriceResponse(instrument=await _change_book(desk, instrument, change))


async def set_away_market(
    desk: Desk, request: api.SetAwayMarketRequest
) -> api.SetAwayMarketResponse:
    instrument = find_instrument(desk, request.symbol)
    bid, ask = (read_price(text) if text else 0 for text in (request.bid, request.ask))
    change = SetAwayMarket(instrument.series.book_id, bid, ask)
    return api.SetAwayMarketResponse(instrument=await _change_book(desk, instrument, change))


async def _change_book(desk: Desk, instrument: Instrument, change: Change) -> api.InstrumentInfo:
    if not await desk.act(change):
        raise Refused(f"{instrument.series.symbol} has expired, and has no book today")
    return describe_instrument(desk, instrument)
