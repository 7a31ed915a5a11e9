"""The fields and structures that a firm's view of a trade and the market's have in common."""

from datetime import UTC, datetime
from functools import lru_cache
from typing import Final

from wattle.oi.deal_sources import CENTRE_POINT_SOURCES
from wattle.oi.firm.fields import i32, i64
from wattle.oi.naming import EXTENDED_SCALE
from wattle.protocols.oi import trades
from wattle.protocols.oi.codes import BigAttention, TradeCondition
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.structure import Structure
from wattle.v1.orders import Side
from wattle.venue.clock import SECOND
from wattle.venue.notes import MAX_BASES
from wattle_tradehandler.deals import Deal

decode_series: Final = lru_cache(maxsize=4096)(Series.decode)


def premium(deal: Deal) -> int:
    """Cut, not rounded, where the price is finer than the instrument's decimals."""
    return i32(deal.trade.price // deal.listing.premium_unit)


def extended_price(deal: Deal) -> int:
    return i64(deal.trade.price * EXTENDED_SCALE // deal.listing.quoted_unit)


def condition(deal: Deal) -> int:
    crossing = TradeCondition.CROSSING if deal.is_crossing else 0
    return crossing | TradeCondition.BUY_WRITE if deal.derivative_leg else crossing


def report_type(deal: Deal) -> int:
    return 0 if deal.trade.report is None else deal.trade.report.report_type


def source(deal: Deal, side: Side) -> int:
    return int(deal.party(side).deal_source or deal.trade.deal_source)


def attention(deal: Deal, side: Side) -> int:
    return BigAttention.AGGRESSIVE if deal.trade.aggressor is side else 0


def extras(deal: Deal) -> list[Structure]:
    """What a report, a Centre Point trade or a leg of a mixed combination adds."""
    found: list[Structure] = []
    if (report := deal.trade.report) is not None:
        found.append(
            trades.ClDealTradeReportAsx(
                extended_price_q=extended_price(deal),
                as_of_date_s=f"{report.as_of_date:08d}",
                item=_actions(deal),
            )
        )
    elif deal.trade.deal_source in CENTRE_POINT_SOURCES:
        found.append(
            trades.ClDealExtendedPriceAsx(
                extended_price_q=extended_price(deal), item=_actions(deal)
            )
        )
    if deal.derivative_leg:
        found.append(trades.ClComboSeriesAsx(new_series=decode_series(deal.derivative_leg)))
    return found


def date_and_time(time: int) -> tuple[str, str]:
    """YYYYMMDD and HHMMSS, in UTC."""
    return _stamp(time // SECOND)


@lru_cache(maxsize=16)
def _stamp(second: int) -> tuple[str, str]:
    moment = datetime.fromtimestamp(second, UTC)
    return f"{moment:%Y%m%d}", f"{moment:%H%M%S}"


def _actions(deal: Deal) -> tuple[trades.CorpActionItem, ...]:
    return tuple(trades.CorpActionItem(deal.bases[2 * n : 2 * n + 2]) for n in range(MAX_BASES))
