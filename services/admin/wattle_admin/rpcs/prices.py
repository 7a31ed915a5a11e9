"""The prices that an operator gives a book."""

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import Change, SetAwayMarket, SetIndex, SetReferencePrice, Settle
from wattle.v1.reference import Product, Settlement
from wattle.venue.catalogue import Instrument
from wattle.venue.prices import format_price, parse_price
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import (
    check_open,
    find_instrument,
    find_market,
    find_on_asx_trade,
    read_price,
    read_price_or_zero,
)
from wattle_admin.rpcs.instruments import describe_instrument

MAX_OPEN_INTEREST = 2**63 - 1


async def set_reference_price(
    desk: Desk, request: api.SetReferencePriceRequest
) -> api.SetReferencePriceResponse:
    instrument = find_instrument(desk, request.symbol)
    # A combination's may be zero or negative, and the engine knows its range.
    price = parse_price(request.price) if instrument.series.legs else read_price(request.price)
    change = SetReferencePrice(instrument.series.book_id, price)
    return api.SetReferencePriceResponse(instrument=await _change_book(desk, instrument, change))


async def set_away_market(
    desk: Desk, request: api.SetAwayMarketRequest
) -> api.SetAwayMarketResponse:
    instrument = find_on_asx_trade(desk, request.symbol, "away market")
    bid, ask = (read_price(text) if text else 0 for text in (request.bid, request.ask))
    change = SetAwayMarket(instrument.series.book_id, bid, ask)
    return api.SetAwayMarketResponse(instrument=await _change_book(desk, instrument, change))


async def set_index(desk: Desk, request: api.SetIndexRequest) -> api.SetIndexResponse:
    instrument = find_instrument(desk, request.symbol)
    if instrument.group.product is not Product.NONE:
        raise Invalid(f"{instrument.series.symbol} is neither an index nor an indicative value")
    value = read_price(request.value)
    _check_fits(instrument, value)
    change = SetIndex(instrument.series.book_id, value)
    return api.SetIndexResponse(instrument=await _change_book(desk, instrument, change))


async def settle(desk: Desk, request: api.SettleRequest) -> api.SettleResponse:
    if not (request.prices or request.market):
        raise Invalid("give settlement prices, or a market whose prices are to be worked out")
    change, on = Settle(is_final=request.is_final), Exchange(0)
    for given in request.prices:
        instrument = find_instrument(desk, given.symbol)
        change.prices.append(_read_settlement(desk, instrument, given))
        on |= desk.venue.exchange_of(instrument)
    if len({each.book_id for each in change.prices}) < len(change.prices):
        raise Invalid("give each symbol only once")
    if request.market:
        exchange, market = find_market(desk, request.market)
        change.market, on = market.code, on | exchange
    return api.SettleResponse(settled=await desk.act(change, on))


async def _change_book(desk: Desk, instrument: Instrument, change: Change) -> api.InstrumentInfo:
    await desk.act_on(instrument, change)
    return describe_instrument(desk, instrument)


def _read_settlement(desk: Desk, instrument: Instrument, given: api.SettlementPrice) -> Settlement:
    """Checked in full here, or one partition could refuse its prices while another took its own."""
    if instrument.series.legs:
        raise Invalid(f"{instrument.series.symbol} is a combination: only its legs settle")
    on_asx_24 = desk.venue.exchange_of(instrument) is Exchange.ASX_24
    if on_asx_24 and given.HasField("open_interest"):
        raise Invalid("ASX 24 works out its open interest from its trades")
    price = read_price(given.price) if on_asx_24 else read_price_or_zero(given.price)
    _check_fits(instrument, price)
    if given.open_interest > MAX_OPEN_INTEREST:
        raise Invalid(f"open interest is at most {MAX_OPEN_INTEREST:,}")
    earlier = check_open(desk, instrument).settlement or Settlement()
    interest = given.open_interest if given.HasField("open_interest") else earlier.open_interest
    return Settlement(instrument.series.book_id, price=price, open_interest=interest)


def _check_fits(instrument: Instrument, price: int) -> None:
    """On ASX Trade it need not be on a tick, but the Open Interface must be able to carry it."""
    step, highest = instrument.premium_unit, instrument.ticks.highest
    if price % step or price > highest:
        raise Invalid(
            f"the prices of {instrument.series.symbol} go in steps of {format_price(step)}, "
            f"up to {format_price(highest)}"
        )
