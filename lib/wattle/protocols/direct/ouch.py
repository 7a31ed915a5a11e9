"""Generated from wattle.protocols.ouch by `make generate`. Do not edit."""

from typing import final

from librt.strings import BytesWriter
from mypy_extensions import mypyc_attr

from wattle.protocols import fields


def order_accepted(
    *,
    timestamp: int,
    order_token: str,
    order_book_id: int,
    side: str,
    order_id: int,
    quantity: int,
    price: int,
    time_in_force: int = 0,
    open_close: int = 0,
    client_account: bytes = b'',
    order_state: int = 1,
    customer_info: bytes = b'',
    exchange_info: bytes = b'',
    clearing_participant: bytes = b'',
    crossing_key: int = 0,
    regulatory_data: bytes = b'',
    ouch_order_type: str = 'Y',
    short_sell_quantity: int = 0,
    minimum_acceptable_quantity: int = 0,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 65)
    fields.write_u64(out, timestamp)
    fields.write_text(out, order_token, 14)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u64(out, order_id)
    fields.write_u64(out, quantity)
    fields.write_i32(out, price)
    fields.write_u8(out, time_in_force)
    fields.write_u8(out, open_close)
    fields.write_padded(out, client_account, 10)
    fields.write_u8(out, order_state)
    fields.write_padded(out, customer_info, 15)
    fields.write_padded(out, exchange_info, 32)
    fields.write_padded(out, clearing_participant, 1)
    fields.write_i32(out, crossing_key)
    fields.write_padded(out, regulatory_data, 44)
    fields.write_letter(out, ouch_order_type)
    fields.write_u64(out, short_sell_quantity)
    fields.write_u64(out, minimum_acceptable_quantity)
    return out.getvalue()


def order_rejected(
    *,
    timestamp: int,
    order_token: str,
    reject_code: int,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 74)
    fields.write_u64(out, timestamp)
    fields.write_text(out, order_token, 14)
    fields.write_i32(out, reject_code)
    return out.getvalue()


def order_replaced(
    *,
    timestamp: int,
    replacement_order_token: str,
    previous_order_token: str,
    order_book_id: int,
    side: str,
    order_id: int,
    quantity: int,
    price: int,
    time_in_force: int = 0,
    open_close: int = 0,
    client_account: bytes = b'',
    order_state: int = 1,
    customer_info: bytes = b'',
    exchange_info: bytes = b'',
    clearing_participant: bytes = b'',
    crossing_key: int = 0,
    regulatory_data: bytes = b'',
    ouch_order_type: str = 'Y',
    short_sell_quantity: int = 0,
    minimum_acceptable_quantity: int = 0,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 85)
    fields.write_u64(out, timestamp)
    fields.write_text(out, replacement_order_token, 14)
    fields.write_text(out, previous_order_token, 14)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u64(out, order_id)
    fields.write_u64(out, quantity)
    fields.write_i32(out, price)
    fields.write_u8(out, time_in_force)
    fields.write_u8(out, open_close)
    fields.write_padded(out, client_account, 10)
    fields.write_u8(out, order_state)
    fields.write_padded(out, customer_info, 15)
    fields.write_padded(out, exchange_info, 32)
    fields.write_padded(out, clearing_participant, 1)
    fields.write_i32(out, crossing_key)
    fields.write_padded(out, regulatory_data, 44)
    fields.write_letter(out, ouch_order_type)
    fields.write_u64(out, short_sell_quantity)
    fields.write_u64(out, minimum_acceptable_quantity)
    return out.getvalue()


def order_cancelled(
    *,
    timestamp: int,
    order_token: str,
    order_book_id: int,
    side: str,
    order_id: int,
    reason: int,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 67)
    fields.write_u64(out, timestamp)
    fields.write_text(out, order_token, 14)
    fields.write_u32(out, order_book_id)
    fields.write_letter(out, side)
    fields.write_u64(out, order_id)
    fields.write_u8(out, reason)
    return out.getvalue()


def order_executed(
    *,
    timestamp: int,
    order_token: str,
    order_book_id: int,
    traded_quantity: int,
    trade_price: int,
    match_event: int,
    match_group: int,
    deal_source: int = 1,
    match_attributes: int = 0,
) -> bytes:
    out = BytesWriter()
    fields.write_u8(out, 69)
    fields.write_u64(out, timestamp)
    fields.write_text(out, order_token, 14)
    fields.write_u32(out, order_book_id)
    fields.write_u64(out, traded_quantity)
    fields.write_i32(out, trade_price)
    fields.write_u64(out, match_event)
    fields.write_u32(out, match_group)
    fields.write_u16(out, deal_source)
    fields.write_u8(out, match_attributes)
    return out.getvalue()


@final
@mypyc_attr(acyclic=True)
class EnterOrder:
    def __init__(self, data: bytes) -> None:
        self.order_token: str = fields.read_text(data, 1, 14)
        self.order_book_id: int = fields.read_u32(data, 15)
        self.side: str = fields.read_letter(data, 19)
        self.quantity: int = fields.read_u64(data, 20)
        self.price: int = fields.read_i32(data, 28)
        self.time_in_force: int = fields.read_u8(data, 32)
        self.open_close: int = fields.read_u8(data, 33)
        self.client_account: bytes = data[34:44]
        self.customer_info: bytes = data[44:59]
        self.exchange_info: bytes = data[59:91]
        self.clearing_participant: bytes = data[91:92]
        self.crossing_key: int = fields.read_i32(data, 92)
        self.regulatory_data: bytes = data[96:140]
        self.ouch_order_type: str = fields.read_letter(data, 140)
        self.short_sell_quantity: int = fields.read_u64(data, 141)
        self.minimum_acceptable_quantity: int = fields.read_u64(data, 149)


@final
@mypyc_attr(acyclic=True)
class ReplaceOrder:
    def __init__(self, data: bytes) -> None:
        self.existing_order_token: str = fields.read_text(data, 1, 14)
        self.replacement_order_token: str = fields.read_text(data, 15, 14)
        self.quantity: int = fields.read_u64(data, 29)
        self.price: int = fields.read_i32(data, 37)
        self.open_close: int = fields.read_u8(data, 41)
        self.client_account: bytes = data[42:52]
        self.customer_info: bytes = data[52:67]
        self.exchange_info: bytes = data[67:99]
        self.regulatory_data: bytes = data[99:143]
        self.short_sell_quantity: int = fields.read_u64(data, 143)
        self.minimum_acceptable_quantity: int = fields.read_u64(data, 151)


@final
@mypyc_attr(acyclic=True)
class CancelOrder:
    def __init__(self, data: bytes) -> None:
        self.order_token: str = fields.read_text(data, 1, 14)


@final
@mypyc_attr(acyclic=True)
class CancelByOrderId:
    def __init__(self, data: bytes) -> None:
        self.order_book_id: int = fields.read_u32(data, 1)
        self.side: str = fields.read_letter(data, 5)
        self.order_id: int = fields.read_u64(data, 6)


def read(data: bytes) -> EnterOrder | ReplaceOrder | CancelOrder | CancelByOrderId | None:
    if len(data) == 157 and data[0] == 79:
        return EnterOrder(data)
    if len(data) == 159 and data[0] == 85:
        return ReplaceOrder(data)
    if len(data) == 15 and data[0] == 88:
        return CancelOrder(data)
    if len(data) == 14 and data[0] == 89:
        return CancelByOrderId(data)
    return None
