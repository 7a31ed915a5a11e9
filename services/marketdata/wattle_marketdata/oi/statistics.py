"""A traded series' day so far, and BD2."""

from wattle.protocols.oi import broadcasts, depth, vim
from wattle.protocols.oi.shared import BroadcastHdr
from wattle.protocols.oi.structure import Structure
from wattle.venue.prices import CENT
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.fields import LARGEST_I64, LARGEST_U32, utc


def broadcast(book: Book, figures: list[Structure]) -> bytes:
    item = [depth.MarketInfoSeries(series=book.series), *figures]
    return vim.encode_grouped(BroadcastHdr(broadcast_type=broadcasts.BD2.type), [item])


def statistics(book: Book) -> list[Structure]:
    """Only the structures that have something to say."""
    close = book.picture.listing.series.previous_close
    return [*(_today(book) if book.statistics.time else []), *closing(book, close)]


def closing(book: Book, close: int) -> list[Structure]:
    """Open interest is known only from the day after its settlement."""
    interest = book.settled_before.settlement.open_interest if book.settled_before else 0
    if not (close or interest):
        return []
    price, balance = book.premium(close or None), min(interest, LARGEST_I64)
    return [depth.ObLevelsClosing(closing_price_i=price, open_balance_u=balance)]


def _today(book: Book) -> list[Structure]:
    day = book.statistics
    trades, value = min(day.trades, LARGEST_U32), day.value_cents * CENT
    return [
        depth.MarketInfoBase(
            opening_price_i=book.premium(day.open),
            high_price_i=book.premium(day.high),
            low_price_i=book.premium(day.low),
            last_price_i=book.premium(day.last),
            volume_u=min(book.last_quantity, LARGEST_I64),
            turnover_u=min(day.volume, LARGEST_I64),
            number_of_deals_u=trades,
            hhmmss_s=utc(day.time)[1],
            trend_indicator_c=book.trend,
            deal_source_c=book.last_source,
        ),
        depth.MarketInfoAsx(
            number_of_trades_u=trades,
            turnover_value_q=min(value // book.instrument.premium_unit, LARGEST_I64),
        ),
        depth.MarketInfoAsxExtended(
            extended_opening_price_i=book.extended(day.open),
            extended_high_price_i=book.extended(day.high),
            extended_low_price_i=book.extended(day.low),
            extended_last_price_i=book.extended(day.last),
        ),
    ]
