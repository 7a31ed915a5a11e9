"""ASX's OUCH and ITCH messages, declared for Nasdaq's own `nasdaq-protocols` library.

They follow ASX's field tables and share nothing with Wattle's codecs, so that each checks the
other. The twelve-byte Match ID is declared as its two parts.
"""

from nasdaq_protocols import itch, ouch
from nasdaq_protocols.common import (
    Byte,
    Field,
    FixedIsoString,
    IntBE,
    Record,
    UnsignedIntBE,
    UnsignedLongBE,
    UnsignedShortBE,
)

U8, U16, U32, U64 = Byte, UnsignedShortBE, UnsignedIntBE, UnsignedLongBE
I32 = PRICE = IntBE
alpha = FixedIsoString

# The library files a message under its letter and direction, but when it decodes it looks only
# among the "outgoing" ones. So that direction must be the one that leaves the exchange.
FROM_EXCHANGE = "outgoing"
TO_EXCHANGE = "incoming"


def _record(**types):
    fields = [Field(name, type_) for name, type_ in types.items()]
    return type("BodyRecord", (Record,), {"Fields": fields})


class OuchMessage(ouch.Message, app_name="asx-ouch"):
    def __init_subclass__(cls, **kwargs):
        super().__init_subclass__(**{**kwargs, "app_name": "asx-ouch"})


class ItchMessage(itch.Message, app_name="asx-itch"):
    def __init_subclass__(cls, **kwargs):
        super().__init_subclass__(**{**kwargs, "app_name": "asx-itch"})


class EnterOrder(OuchMessage, indicator=ord("O"), direction=TO_EXCHANGE):
    BodyRecord = _record(
        order_token=alpha(14),
        order_book_id=U32,
        side=alpha(1),
        quantity=U64,
        price=PRICE,
        time_in_force=U8,
        open_close=U8,
        client_account=alpha(10),
        customer_info=alpha(15),
        exchange_info=alpha(32),
        clearing_participant=alpha(1),
        crossing_key=I32,
        regulatory_data=alpha(44),
        ouch_order_type=alpha(1),
        short_sell_quantity=U64,
        minimum_acceptable_quantity=U64,
    )


class ReplaceOrder(OuchMessage, indicator=ord("U"), direction=TO_EXCHANGE):
    BodyRecord = _record(
        existing_order_token=alpha(14),
        replacement_order_token=alpha(14),
        quantity=U64,
        price=PRICE,
        open_close=U8,
        client_account=alpha(10),
        customer_info=alpha(15),
        exchange_info=alpha(32),
        regulatory_data=alpha(44),
        short_sell_quantity=U64,
        minimum_acceptable_quantity=U64,
    )


class CancelOrder(OuchMessage, indicator=ord("X"), direction=TO_EXCHANGE):
    BodyRecord = _record(
        order_token=alpha(14),
    )


class CancelByOrderId(OuchMessage, indicator=ord("Y"), direction=TO_EXCHANGE):
    BodyRecord = _record(
        order_book_id=U32,
        side=alpha(1),
        order_id=U64,
    )


class OrderAccepted(OuchMessage, indicator=ord("A"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        timestamp=U64,
        order_token=alpha(14),
        order_book_id=U32,
        side=alpha(1),
        order_id=U64,
        quantity=U64,
        price=PRICE,
        time_in_force=U8,
        open_close=U8,
        client_account=alpha(10),
        order_state=U8,
        customer_info=alpha(15),
        exchange_info=alpha(32),
        clearing_participant=alpha(1),
        crossing_key=I32,
        regulatory_data=alpha(44),
        ouch_order_type=alpha(1),
        short_sell_quantity=U64,
        minimum_acceptable_quantity=U64,
    )


class OrderRejected(OuchMessage, indicator=ord("J"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        timestamp=U64,
        order_token=alpha(14),
        reject_code=I32,
    )


class OrderReplaced(OuchMessage, indicator=ord("U"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        timestamp=U64,
        replacement_order_token=alpha(14),
        previous_order_token=alpha(14),
        order_book_id=U32,
        side=alpha(1),
        order_id=U64,
        quantity=U64,
        price=PRICE,
        time_in_force=U8,
        open_close=U8,
        client_account=alpha(10),
        order_state=U8,
        customer_info=alpha(15),
        exchange_info=alpha(32),
        clearing_participant=alpha(1),
        crossing_key=I32,
        regulatory_data=alpha(44),
        ouch_order_type=alpha(1),
        short_sell_quantity=U64,
        minimum_acceptable_quantity=U64,
    )


class OrderCancelled(OuchMessage, indicator=ord("C"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        timestamp=U64,
        order_token=alpha(14),
        order_book_id=U32,
        side=alpha(1),
        order_id=U64,
        reason=U8,
    )


class OrderExecuted(OuchMessage, indicator=ord("E"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        timestamp=U64,
        order_token=alpha(14),
        order_book_id=U32,
        traded_quantity=U64,
        trade_price=PRICE,
        match_event=U64,
        match_group=U32,
        deal_source=U16,
        match_attributes=U8,
    )


class Seconds(ItchMessage, indicator=ord("T"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        second=U32,
    )


class OrderBookDirectory(ItchMessage, indicator=ord("R"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_book_id=U32,
        symbol=alpha(32),
        long_name=alpha(32),
        isin=alpha(12),
        financial_product=U8,
        trading_currency=alpha(3),
        price_decimals=U16,
        nominal_value_decimals=U16,
        odd_lot_size=U32,
        round_lot_size=U32,
        block_lot_size=U32,
        nominal_value=U64,
    )


class CombinationDirectory(ItchMessage, indicator=ord("M"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_book_id=U32,
        symbol=alpha(32),
        long_name=alpha(32),
        isin=alpha(12),
        financial_product=U8,
        trading_currency=alpha(3),
        price_decimals=U16,
        nominal_value_decimals=U16,
        odd_lot_size=U32,
        round_lot_size=U32,
        block_lot_size=U32,
        nominal_value=U64,
        leg_1_symbol=alpha(32),
        leg_1_side=alpha(1),
        leg_1_ratio=U32,
        leg_2_symbol=alpha(32),
        leg_2_side=alpha(1),
        leg_2_ratio=U32,
        leg_3_symbol=alpha(32),
        leg_3_side=alpha(1),
        leg_3_ratio=U32,
        leg_4_symbol=alpha(32),
        leg_4_side=alpha(1),
        leg_4_ratio=U32,
    )


class TickSize(ItchMessage, indicator=ord("L"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_book_id=U32,
        tick_size=U64,
        price_from=PRICE,
        price_to=PRICE,
    )


class SystemEvent(ItchMessage, indicator=ord("S"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        event_code=alpha(1),
    )


class OrderBookState(ItchMessage, indicator=ord("O"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_book_id=U32,
        state_name=alpha(20),
    )


class AddOrder(ItchMessage, indicator=ord("A"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_id=U64,
        order_book_id=U32,
        side=alpha(1),
        order_book_position=U32,
        quantity=U64,
        price=PRICE,
        exchange_order_type=U16,
        lot_type=U8,
    )


class AddOrderWithParticipant(ItchMessage, indicator=ord("F"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_id=U64,
        order_book_id=U32,
        side=alpha(1),
        order_book_position=U32,
        quantity=U64,
        price=PRICE,
        exchange_order_type=U16,
        lot_type=U8,
        participant_id=alpha(7),
    )


class ItchOrderExecuted(ItchMessage, indicator=ord("E"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_id=U64,
        order_book_id=U32,
        side=alpha(1),
        executed_quantity=U64,
        match_event=U64,
        match_group=U32,
        participant_id_owner=alpha(7),
        participant_id_counterparty=alpha(7),
    )


class OrderExecutedWithPrice(ItchMessage, indicator=ord("C"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_id=U64,
        order_book_id=U32,
        side=alpha(1),
        executed_quantity=U64,
        match_event=U64,
        match_group=U32,
        participant_id_owner=alpha(7),
        participant_id_counterparty=alpha(7),
        trade_price=PRICE,
        occurred_at_cross=alpha(1),
        printable=alpha(1),
    )


class OrderReplace(ItchMessage, indicator=ord("U"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_id=U64,
        order_book_id=U32,
        side=alpha(1),
        new_order_book_position=U32,
        quantity=U64,
        price=PRICE,
        exchange_order_type=U16,
    )


class OrderDelete(ItchMessage, indicator=ord("D"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_id=U64,
        order_book_id=U32,
        side=alpha(1),
    )


class Trade(ItchMessage, indicator=ord("P"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        match_event=U64,
        match_group=U32,
        side=alpha(1),
        quantity=U64,
        order_book_id=U32,
        trade_price=PRICE,
        participant_id_owner=alpha(7),
        participant_id_counterparty=alpha(7),
        printable=alpha(1),
        occurred_at_cross=alpha(1),
    )


class EquilibriumPriceUpdate(ItchMessage, indicator=ord("Z"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        nanoseconds=U32,
        order_book_id=U32,
        bid_quantity=U64,
        ask_quantity=U64,
        equilibrium_price=PRICE,
        best_bid_price=PRICE,
        best_ask_price=PRICE,
        best_bid_quantity=U64,
        best_ask_quantity=U64,
    )


class EndOfSnapshot(ItchMessage, indicator=ord("G"), direction=FROM_EXCHANGE):
    BodyRecord = _record(
        sequence_number=alpha(20),
    )
