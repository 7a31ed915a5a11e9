"""A firm's orders as they now stand: MQ8, MQ9 and MQ92, and a provider's forms of them."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any, Final

from wattle.oi.firm import fields
from wattle.oi.firm.asking import Enquiry, order_index, page
from wattle.oi.firm.fields import Texts
from wattle.oi.firm.ledger import Ledger
from wattle.oi.firm.notices import Standing
from wattle.oi.firm.order_structures import OrderView
from wattle.protocols.oi import queries, vim
from wattle.protocols.oi.codes import OrderFilter
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.order_queries import (
    AnswerOrderHdr,
    AnswerTotOrder,
    QueryOrderPrivateFilter,
    QueryTotOrder,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import Whose
from wattle.v1.events import BaitMoved, OrderUpdate
from wattle.v1.orders import Side, Status

FULL_PAGE: Final = 200
"""Orders in an answer to MQ92. That many fit even if each has every optional structure."""

_EVERY_KIND: Final = ~0


def brief_orders(enquiry: Enquiry, entry: Query[Any, Any], query: QueryTotOrder) -> bytes:
    enquiry.check_own(query.whose)
    inactive = entry.answer_type == queries.MQ9.answer_type
    kinds = OrderFilter.INACTIVE if inactive else ~OrderFilter.INACTIVE
    partition = enquiry.partition_at(query.series)
    own = {order_index(key): order for key, order in _own(enquiry, partition).items()}
    wanted = partial(_selected, enquiry, kinds, query.whose, Series())
    orders, left_off = page(own, query.order_index_u, entry.max_items or 0, wanted)
    items = [view.brief(place) for view, place in _placed(enquiry, partition, orders)]
    series, index = enquiry.onward(partition, left_off)
    return AnswerTotOrder(
        transaction_type=entry.answer_type, series=series, order_index_u=index, item=items
    ).encode()


def full_orders(enquiry: Enquiry, entry: Query[Any, Any], query: QueryOrderPrivateFilter) -> bytes:
    enquiry.check_own(query.whose)
    partition = enquiry.partition_at(query.series)
    kinds = query.order_filter_i or _EVERY_KIND
    wanted = partial(_selected, enquiry, kinds, query.whose, query.search_series)
    orders, left_off = page(_own(enquiry, partition), query.order_number_u, FULL_PAGE, wanted)
    items = [view.full(place) for view, place in _placed(enquiry, partition, orders)]
    series, number = enquiry.onward(partition, left_off)
    header = AnswerOrderHdr(
        transaction_type=entry.answer_type, next_series=series, next_order_number_u=number
    )
    return vim.encode_grouped(header, items)


def _own(enquiry: Enquiry, partition: int) -> dict[int, Standing]:
    orders, firm = enquiry.ledgers[partition].orders, enquiry.participant
    return {key: order for key, order in orders.items() if order.update.participant == firm}


def _kinds(order: Standing) -> int:
    if order.status is Status.INACTIVE:
        return OrderFilter.INACTIVE
    if order.terms.quote:
        return OrderFilter.QUOTES
    if not order.in_centre_point:
        return OrderFilter.ACTIVE
    return OrderFilter.CENTRE_POINT | order.is_lit * OrderFilter.ACTIVE


def _selected(enquiry: Enquiry, kinds: int, whose: Whose, search: Series, order: Standing) -> bool:
    if not int(_kinds(order)) & kinds:
        return False
    update = order.update
    series = fields.series(enquiry.names, update.book_id)
    owner = enquiry.names.trading_code(update.participant, update.owner)
    client = Texts.of(update.text).client if whose.ex_client_s else ""
    return enquiry.may_see(series) and search.selects(series) and whose.selects(owner, client)


def _placed(
    enquiry: Enquiry, partition: int, orders: list[Standing]
) -> Iterator[tuple[OrderView, int]]:
    """Each with its place in the lit book, or 0 if it has none."""
    books = {order.update.book_id for order in orders}
    places = _places(enquiry.ledgers[partition], books) if books else {}
    for order in orders:
        update = order.update
        yield OrderView(enquiry.names, order), places.get((update.book_id, update.order_id), 0)


def _places(ledger: Ledger, books: set[int]) -> dict[tuple[int, int], int]:
    """By book and order ID, since a bait has the ID of its combination order."""
    queued: list[OrderUpdate | BaitMoved] = [
        order.update
        for order in ledger.orders.values()
        if order.update.book_id in books and order.is_lit and order.status is Status.RESTING
    ]
    queued += [bait for bait in ledger.baits.values() if bait.book_id in books]
    queues: defaultdict[tuple[int, Side], list[tuple[int, int, int]]] = defaultdict(list)
    for each in queued:
        price = -each.price if each.side is Side.BUY else each.price
        queues[each.book_id, each.side].append((price, each.rank, each.order_id))
    return {
        (book_id, order_id): place
        for (book_id, _), queue in queues.items()
        for place, (_, _, order_id) in enumerate(sorted(queue), 1)
    }
