"""Generated from wattle.protocols.itch by `make generate`. Do not edit."""

from typing import final

from librt.strings import BytesWriter
from mypy_extensions import mypyc_attr

from wattle.protocols import fields


def add_order(
    *,
    nanoseconds: int = 0,
    order_id: int,
    order_book_id: int,
    side: str,
    order_book_position: int,
    quantity: int,
    price: int,
    exchange_order_type: int = 0,
    lot_type: int = 2,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 65)
    fields.write_u32(out, nanoseconds)
    fields.write_u64(out, order_id)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u32(out, order_book_position)
    fields.write_u64(out, quantity)
    fields.write_i32(out, price)
    fields.write_u16(out, exchange_order_type)
    fields.write_u8(out, lot_type)
    return out.getvalue()


def add_order_with_participant(
    *,
    nanoseconds: int = 0,
    order_id: int,
    order_book_id: int,
    side: str,
    order_book_position: int,
    quantity: int,
    price: int,
    exchange_order_type: int = 0,
    lot_type: int = 2,
    participant_id: str,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 70)
    fields.write_u32(out, nanoseconds)
    fields.write_u64(out, order_id)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u32(out, order_book_position)
    fields.write_u64(out, quantity)
    fields.write_i32(out, price)
    fields.write_u16(out, exchange_order_type)
    fields.write_u8(out, lot_type)
    fields.write_text(out, participant_id, 7)
    return out.getvalue()


def order_replace(
    *,
    nanoseconds: int = 0,
    order_id: int,
    order_book_id: int,
    side: str,
    new_order_book_position: int,
    quantity: int,
    price: int,
    exchange_order_type: int = 0,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 85)
    fields.write_u32(out, nanoseconds)
    fields.write_u64(out, order_id)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u32(out, new_order_book_position)
    fields.write_u64(out, quantity)
    fields.write_i32(out, price)
    fields.write_u16(out, exchange_order_type)
    return out.getvalue()


def order_delete(
    *,
    nanoseconds: int = 0,
    order_id: int,
    order_book_id: int,
    side: str,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 68)
    fields.write_u32(out, nanoseconds)
    fields.write_u64(out, order_id)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    return out.getvalue()


def order_executed(
    *,
    nanoseconds: int = 0,
    order_id: int,
    order_book_id: int,
    side: str,
    executed_quantity: int,
    match_event: int,
    match_group: int,
    participant_id_owner: str = '',
    participant_id_counterparty: str = '',
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 69)
    fields.write_u32(out, nanoseconds)
    fields.write_u64(out, order_id)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u64(out, executed_quantity)
    fields.write_u64(out, match_event)
    fields.write_u32(out, match_group)
    fields.write_text(out, participant_id_owner, 7)
    fields.write_text(out, participant_id_counterparty, 7)
    return out.getvalue()


def order_executed_with_price(
    *,
    nanoseconds: int = 0,
    order_id: int,
    order_book_id: int,
    side: str,
    executed_quantity: int,
    match_event: int,
    match_group: int,
    participant_id_owner: str = '',
    participant_id_counterparty: str = '',
    trade_price: int,
    occurred_at_cross: str = 'N',
    printable: str = 'Y',
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 67)
    fields.write_u32(out, nanoseconds)
    fields.write_u64(out, order_id)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u64(out, executed_quantity)
    fields.write_u64(out, match_event)
    fields.write_u32(out, match_group)
    fields.write_text(out, participant_id_owner, 7)
    fields.write_text(out, participant_id_counterparty, 7)
    fields.write_i32(out, trade_price)
    fields.write_letter(out, occurred_at_cross)
    fields.write_letter(out, printable)
    return out.getvalue()


def trade(
    *,
    nanoseconds: int = 0,
    match_event: int,
    match_group: int,
    side: str = '',
    quantity: int,
    order_book_id: int,
    trade_price: int,
    participant_id_owner: str = '',
    participant_id_counterparty: str = '',
    printable: str = 'Y',
    occurred_at_cross: str = 'N',
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 80)
    fields.write_u32(out, nanoseconds)
    fields.write_u64(out, match_event)
    fields.write_u32(out, match_group)
    fields.write_letter(out, side)
    fields.write_u64(out, quantity)
    fields.write_u32(out, order_book_id)
    fields.write_i32(out, trade_price)
    fields.write_text(out, participant_id_owner, 7)
    fields.write_text(out, participant_id_counterparty, 7)
    fields.write_letter(out, printable)
    fields.write_letter(out, occurred_at_cross)
    return out.getvalue()
