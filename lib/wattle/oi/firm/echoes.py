"""How a BO5 repeats the transaction behind it: as it was sent, or as it would have been."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Final, TypeVar

from wattle.oi.firm import fields
from wattle.oi.firm.fields import i64
from wattle.oi.firm.notices import Episode
from wattle.oi.firm.order_structures import OrderView
from wattle.protocols.oi import orders, vim
from wattle.protocols.oi.codes import DeltaQuantity
from wattle.protocols.oi.entries import Transaction
from wattle.protocols.oi.errors import Malformed
from wattle.protocols.oi.registry import NAMED
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import SubItemHdr
from wattle.protocols.oi.structure import Structure
from wattle.protocols.oi.transactions import MO1, MO3, MO31, MO33, MO36, MO37

Part = Structure | bytes
"""A sub-item, which is `bytes` once it has its header."""

_HEADER_SIZE: Final = SubItemHdr.LAYOUT.size

Asked = TypeVar("Asked")


def sent_as(transaction: Transaction[Asked], echo: bytes) -> Asked | None:
    if not echo.startswith(transaction.type.encode()):
        return None
    try:
        return transaction.request.decode(echo)
    except Malformed:
        return None


def verbatim(structure: type[Structure], message: bytes) -> bytes:
    """A sub-item of the client's own bytes, whichever way it padded its text."""
    header = SubItemHdr(named_struct_n=structure.LAYOUT.number, size_n=_HEADER_SIZE + len(message))
    return header.encode() + message


def quoted_series(echo: bytes) -> list[Series]:
    """Those of a block quote's items."""
    block = sent_as(MO36, echo)
    return [] if block is None else [item.series for item in block.item]


def quote_echo(echo: bytes) -> list[Part]:
    if (block := sent_as(MO36, echo)) is not None:
        items = [replace(item, delta_quantity_c=DeltaQuantity.ABSOLUTE) for item in block.item]
        return [replace(block, item=items)]
    return [] if sent_as(MO37, echo) is None else [verbatim(MO37.request.top, echo)]


def entry_echo(view: OrderView, episode: Episode, echo: bytes) -> list[Part]:
    if sent_as(MO31, echo) is not None:
        return [verbatim(orders.HvOrderTrans, echo)]
    if sent_as(MO1, echo) is not None:
        header, sub_items = vim.split(orders.SingleOrderInsert, echo)
        return _flat(header, [each for each in sub_items if _named(each) is not None])
    basic = orders.BasicOrder(
        premium_i=0 if fields.takes_its_price(view.terms) else view.premium,
        quantity_i=i64(episode.asked_quantity),
        block_n=fields.block(view.update.validity),
        time_validity_n=view.time_validity,
        exch_order_type_n=view.exch_order_type,
        order_type_c=fields.entered_type(view.terms),
        bid_or_ask_c=view.side,
    )
    return _flat(orders.SingleOrderInsert(series=view.series), [basic, *_rest(view, episode)])


def amendment_echo(view: OrderView, episode: Episode, echo: bytes) -> list[Part]:
    """It shows what the order became, rather than how the client put it."""
    if (legacy := sent_as(MO33, echo)) is not None:
        shown, total = view.volumes(episode.asked_quantity)
        return [
            replace(
                legacy,
                order_var=view.order_var(shown),
                total_volume_i=total,
                delta_quantity_c=DeltaQuantity.ABSOLUTE,
            )
        ]
    sent = sent_as(MO3, echo)
    asked = (
        orders.BasicOrderUpdate()
        if sent is None
        else sent.sub_items.require(orders.BasicOrderUpdate)
    )
    basic = orders.BasicOrderUpdate(
        premium_i=view.premium,
        quantity_i=i64(episode.asked_quantity),
        balance_quantity_i=asked.balance_quantity_i,
        time_validity_n=view.time_validity,
        exch_order_type_n=view.exch_order_type,
        delta_quantity_c=DeltaQuantity.ABSOLUTE,
    )
    header = orders.SingleOrderUpdate(
        series=view.series, order_number_u=view.update.order_id, bid_or_ask_c=view.side
    )
    return _flat(header, [basic, *_rest(view, episode)])


def _rest(view: OrderView, episode: Episode) -> list[Structure]:
    """What follows the basic structure, for the order as it was before it traded."""
    texts = view.texts
    shown, _ = view.volumes(episode.asked_quantity)
    sold_short = sum(fill.short_quantity for fill in episode.own_fills)
    return [
        *view.attributes(shown, view.order.short_quantity + sold_short),
        orders.ClearingInfo(give_up_member=texts.clearer, ex_client_s=texts.client),
        orders.FreeText(customer_info_s=texts.customer_info),
        orders.ExchangeInfo(exchange_info_s=texts.exchange_info),
    ]


def _flat(header: Structure, sub_items: Sequence[Part]) -> list[Part]:
    """A variable transaction, whose header becomes a sub-item like the others."""
    whole = vim.encode_flat(header, sub_items)
    return [verbatim(type(header), whole[: header.LAYOUT.size]), *sub_items]


def _named(sub_item: bytes) -> type[Structure] | None:
    return NAMED.get(SubItemHdr.decode(sub_item[:_HEADER_SIZE]).named_struct_n)
