"""Price levels: BO14 and BO15, and their baselines IQ18 and IQ19, which add the statistics."""

from collections.abc import Iterable
from itertools import islice

from wattle.oi.firm.asking import Refusal
from wattle.protocols.oi import broadcasts, depth, queries, vim
from wattle.protocols.oi.api import MAX_RESPONSE_SIZE
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AnswerHdr, QueryHdr, SubItemHdr
from wattle.protocols.oi.structure import Structure
from wattle.protocols.oi.txstat import TxStat
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import LARGEST_I64
from wattle_marketdata.oi.indices import Indices
from wattle_marketdata.oi.order_changes import sequence_number
from wattle_marketdata.oi.statistics import statistics
from wattle_marketdata.picture import Queue
from wattle_marketdata.ranking import PriceLevel

DEEP = 5
TOP = 1
ANSWER_ROOM = MAX_RESPONSE_SIZE - sum(
    each.LAYOUT.size for each in (AnswerHdr, SubItemHdr, depth.ObLevelsNextQuery)
)


def broadcast(book: Book) -> bytes:
    """The markets that show their brokers are also those that have five levels."""
    kind, count = (broadcasts.BO15, TOP) if book.anonymous else (broadcasts.BO14, DEEP)
    sequence = depth.ObLevelsSequenceNumber(sequence_number_u=sequence_number(book))
    return vim.encode_broadcast(kind.type, [sequence, _name(book), *_levels(book, count)])


def answer(indices: Indices, enquiry: Enquiry, query: vim.Flat[QueryHdr]) -> bytes:
    deep = query.header.transaction_type == queries.IQ18.type
    entry, count = (queries.IQ18, DEEP) if deep else (queries.IQ19, TOP)
    segment = query.sub_items.require(depth.ObLevelsQueryData).segment_number_n
    if not segment:
        raise Refusal(TxStat.INFO_BADSEG)
    wanted = (query.sub_items.get(depth.ObLevelsId) or depth.ObLevelsId()).series
    # The first query may name any series at all, and still expects every one.
    books = enquiry.rest_of_venue(Series() if segment == 1 else query.header.series)

    onward, room = depth.ObLevelsNextQuery(instance_c=1, instance_next_c=1), ANSWER_ROOM
    parts: list[bytes] = []
    for book in (each for each in books if wanted.selects(each.series)):
        levels = _levels(book, count) if book.bids or book.asks else []
        figures = indices.statistics(book) if book.id in indices else statistics(book)
        own = [vim.encode_sub_item(each) for each in (_name(book), *levels, *figures)]
        room -= sum(map(len, own))
        if room < 0:
            onward.segment_number_n, onward.series_next = segment, book.series
            break
        parts += own
    return vim.encode_flat(AnswerHdr(transaction_type=entry.answer_type), [onward, *parts])


def _name(book: Book) -> depth.ObLevelsId:
    return depth.ObLevelsId(series=book.series)


def _levels(book: Book, count: int) -> list[Structure]:
    bids, asks = list(islice(book.bids.levels(), count)), list(islice(book.asks.levels(), count))
    bid_mask, ask_mask = (1 << len(bids)) - 1, (1 << len(asks)) - 1
    return [
        depth.ObLevelsPriceVolumes(
            bid_mask_n=bid_mask,
            ask_mask_n=ask_mask,
            premium_levels_c=count,
            demands_populated_c=YesNo.YES,
            item=[_volume(book, level) for level in bids + asks],
        ),
        depth.ObLevelsOrderNumber(
            order_number_bid_u=_first_order(book.bids), order_number_ask_u=_first_order(book.asks)
        ),
        depth.ObLevelsTotalQuantity(
            total_quantity_bid_u=min(book.bids.quantity, LARGEST_I64),
            total_quantity_ask_u=min(book.asks.quantity, LARGEST_I64),
        ),
        depth.ObLevelsNoOfOrders(
            bid_mask_n=bid_mask,
            ask_mask_n=ask_mask,
            total_no_of_bid_orders_u=len(book.bids),
            total_no_of_ask_orders_u=len(book.asks),
            premium_levels_c=count,
            item=[depth.ObLevelsNoOfOrdersItem(no_of_orders_u=each.orders) for each in bids + asks],
        ),
        depth.ObLevelsUndisclosedQuantity(
            bid_mask_n=_undisclosed_mask(bids), ask_mask_n=_undisclosed_mask(asks)
        ),
    ]


def _volume(book: Book, level: PriceLevel) -> depth.ObLevelsPriceVolumesItem:
    return depth.ObLevelsPriceVolumesItem(
        premium_i=book.premium(level.price), demand_u=min(level.quantity, LARGEST_I64)
    )


def _first_order(queue: Queue) -> int:
    return next((order.order_id for order in queue), 0)


def _undisclosed_mask(levels: Iterable[PriceLevel]) -> int:
    return sum(1 << index for index, level in enumerate(levels) if level.undisclosed)
