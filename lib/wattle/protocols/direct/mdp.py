"""Generated from wattle.protocols.mdp by `make generate`. Do not edit."""

from typing import final

from librt.strings import BytesWriter
from mypy_extensions import mypyc_attr

from wattle.protocols import fields


def order_added(
    *,
    timestamp: int = 0,
    trade_date: int,
    tradeable_instrument_id: int,
    side: str,
    order_id: int,
    order_book_priority: int,
    quantity: int,
    price: int,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 65)
    fields.write_u32(out, timestamp)
    fields.write_u16(out, trade_date)
    fields.write_u32(out, tradeable_instrument_id)
    fields.write_letter(out, side)
    fields.write_u64(out, order_id)
    fields.write_u64(out, order_book_priority)
    fields.write_u32(out, quantity)
    fields.write_i64(out, price)
    return out.getvalue()


def order_deleted(
    *,
    timestamp: int = 0,
    trade_date: int,
    tradeable_instrument_id: int,
    side: str,
    order_id: int,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 68)
    fields.write_u32(out, timestamp)
    fields.write_u16(out, trade_date)
    fields.write_u32(out, tradeable_instrument_id)
    fields.write_letter(out, side)
    fields.write_u64(out, order_id)
    return out.getvalue()
