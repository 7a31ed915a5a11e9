"""Finding today's trades, and cancelling one."""

import re
from collections.abc import Callable, Iterable
from contextlib import aclosing

from wattle.v1 import admin_pb2 as api
from wattle.v1 import orders_pb2
from wattle.v1.commands import CancelTrade
from wattle.v1.events import Reversal
from wattle.v1.reports import TradeKey
from wattle.venue.catalogue import Instrument
from wattle.venue.prices import format_price
from wattle.venue.report_types import REPORT_TYPES
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound
from wattle_admin.projection.trades import Deal, Trades
from wattle_admin.rpcs.fields import (
    exchange_of_firm,
    find_futures,
    find_instrument,
    first_page,
    page_size,
    read_page_token,
    symbol_of,
    timestamp_of,
)

MAX_SEARCHED = 2_000
"""For one page from the log, so that an export never holds up the venue for long."""

Found = tuple[Deal, api.Standing.ValueType]

_STANDINGS = {
    Reversal.CANCELLED: api.STANDING_CANCELLED,
    Reversal.RELEASED: api.STANDING_RELEASED,
    Reversal.WITHDRAWN: api.STANDING_WITHDRAWN,
}
_MATCH_ID = re.compile(r"([0-9]{1,18})-([0-9]{1,9})")


async def list_trades(desk: Desk, request: api.ListTradesRequest) -> api.ListTradesResponse:
    partitions, book_id, combination_id = list(desk.venue.partitions.values()), 0, None
    if request.HasField("symbol"):
        instrument = find_instrument(desk, request.symbol)
        partitions = [desk.venue.partitions[instrument.partition]]
        book_id = instrument.series.book_id
        # On ASX 24 a combination's trade is one in its own right, which can be cancelled whole.
        combination_id = None if instrument.series.futures is None else book_id
    if request.HasField("firm"):
        exchange_of_firm(desk, request.firm)
    if request.standing not in api.Standing.values():
        raise Invalid(f"{request.standing} is not a value of Standing")
    after, firm = read_page_token(request.page_token), request.firm
    reported = request.reported if request.HasField("reported") else None
    wanted = request.standing if request.HasField("standing") else None

    def selects(deal: Deal, trades: Trades) -> bool:
        return (
            (book_id in (0, deal.key[0]) or deal.combination_id == combination_id)
            and firm in (0, deal.buyer, deal.seller)
            and reported in (None, deal.report_type is not None)
            and (wanted is None or wanted == standing_of(deal, trades))
        )

    if request.whole_day:
        return await _page_from_log(desk, selects, after, request.page_size)
    matches = (
        (deal, standing_of(deal, partition.trades))
        for partition in partitions
        for deal in partition.trades.latest
        if deal.serial > after and selects(deal, partition.trades)
    )
    trades, token = page_of_trades(desk, matches, request.page_size)
    forgotten = sum(each.trades.count - len(each.trades.latest) for each in partitions)
    return api.ListTradesResponse(trades=trades, next_page_token=token, forgotten=forgotten)


async def _page_from_log(
    desk: Desk, selects: Callable[[Deal, Trades], bool], after: int, size: int
) -> api.ListTradesResponse:
    page, searched = api.ListTradesResponse(), 0
    async with aclosing(desk.venue.trades_reader.reread(after)) as deals:
        async for deal, trades in deals:
            if len(page.trades) == page_size(size) or searched == MAX_SEARCHED:
                page.next_page_token = str(after)
                break
            after, searched = deal.serial, searched + 1
            if selects(deal, trades):
                page.trades.append(describe_trade(desk, deal, standing_of(deal, trades)))
    return page


async def cancel_trade(desk: Desk, request: api.CancelTradeRequest) -> api.CancelTradeResponse:
    if request.HasField("trade_id"):
        instrument, key = _find_trade(desk, request.trade_id, request.symbol)
    else:
        instrument = find_instrument(desk, request.symbol)
        key = read_trade_key(instrument, request.match_id)
    await desk.act_on(instrument, CancelTrade(key))
    return api.CancelTradeResponse()


def _find_trade(desk: Desk, trade_id: int, symbol: str) -> tuple[Instrument, TradeKey]:
    key = find_futures(desk).trade_keys.get(trade_id)
    if key is None:
        raise NotFound(f"ASX 24 has no trade {trade_id} on this trade date")
    instrument = desk.venue.instrument(key[0])
    if instrument is None:
        raise NotFound(f"the combination of trade {trade_id} has been removed: cancel each leg")
    if symbol and find_instrument(desk, symbol) is not instrument:
        raise NotFound(f"trade {trade_id} is in {instrument.series.symbol}, and not {symbol!r}")
    return instrument, TradeKey(*key)


def read_trade_key(instrument: Instrument, match_id: str) -> TradeKey:
    found = _MATCH_ID.fullmatch(match_id)
    if found is None:
        raise Invalid(f"{match_id!r} is not a match ID: write it like 17-1")
    return TradeKey(instrument.series.book_id, int(found[1]), int(found[2]))


def standing_of(deal: Deal, trades: Trades) -> api.Standing.ValueType:
    if deal.key in trades.reversed:
        return _STANDINGS[trades.reversed[deal.key]]
    return api.STANDING_PENDING if deal.initial else api.STANDING_STANDS


def page_of_trades(
    desk: Desk, matches: Iterable[Found], size: int
) -> tuple[list[api.TradeInfo], str]:
    page, token = first_page(matches, lambda found: found[0].serial, size)
    return [describe_trade(desk, *found) for found in page], token


def describe_trade(desk: Desk, deal: Deal, standing: api.Standing.ValueType) -> api.TradeInfo:
    book_id, match_event, match_group = deal.key
    futures, whole = desk.venue.futures, (deal.combination_id, match_event, match_group)
    return api.TradeInfo(
        symbol=symbol_of(desk, book_id),
        match_id=f"{match_event}-{match_group}",
        time=timestamp_of(deal.time),
        quantity=deal.quantity,
        price=format_price(deal.price),
        buyer=deal.buyer,
        seller=deal.seller,
        source=orders_pb2.DealSource.ValueType(deal.source),
        report_type="" if deal.report_type is None else REPORT_TYPES[deal.report_type].name,
        leg=deal.leg,
        standing=standing,
        trade_id=deal.trade_id,
        combination_trade_id=0 if futures is None else futures.combination_trade_ids.get(whole, 0),
    )
