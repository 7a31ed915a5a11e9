"""Market making: MO36, MO37 and DC87, and the requests MC2 and MC4."""

from wattle.protocols.oi import quotes
from wattle.protocols.oi.codes import DeltaQuantity, OrderType
from wattle.protocols.oi.transactions import MC2
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import Quote, QuoteItem, QuoteSide, RequestQuote, SetProtection
from wattle.v1.orders import Validity
from wattle.v1.reference import Protection
from wattle.venue.catalogue import Instrument
from wattle.venue.rejects import Reject
from wattle_gateway_oi.refusals import Aborted
from wattle_gateway_oi.transactions import fields
from wattle_gateway_oi.transactions.sender import Sender, Step, UnknownSeries, one_partition

_TwoSided = quotes.HvPrice2Trans | quotes.BlockPriceTransItem
_NO_BOOK = 2**32 - 1
"""Less an item's number, it stands in for an unknown series, so that only that item fails."""


def quote(sender: Sender, request: quotes.HvPrice2Trans) -> list[Step]:
    instrument = sender.instrument(request.series)
    return [Step(instrument.partition, Quote([_item(instrument, request, request)]))]


def quote_block(sender: Sender, request: quotes.BlockPriceTrans) -> list[Step]:
    if not request.item:
        raise Aborted(Reject.TOO_MANY_ITEMS)
    if any(each.delta_quantity_c not in (0, DeltaQuantity.ABSOLUTE) for each in request.item):
        raise Aborted(TxStat.MP_MATCH_INV_DELTA_QUANTITY)
    instruments = [sender.names.instrument(each.series) for each in request.item]
    known = [each for each in instruments if each is not None]
    if not known:
        raise UnknownSeries
    items = [
        QuoteItem(_NO_BOOK - index) if instrument is None else _item(instrument, asked, request)
        for index, (instrument, asked) in enumerate(zip(instruments, request.item, strict=True))
    ]
    return [Step(one_partition(known), Quote(items))]


def set_protection(sender: Sender, request: quotes.SetMmProtection) -> list[Step]:
    asked, catalogue = request.da87, sender.names.catalogue
    if asked.commodity_n not in catalogue.underlyings:
        raise UnknownSeries(Reject.UNKNOWN_UNDERLYING)
    if asked.ex_customer_s not in (
        "",
        sender.names.party(sender.profile.participant).ex_customer_s,
    ):
        raise Aborted(Reject.NOT_AUTHORISED)
    protection = Protection(
        commodity=asked.commodity_n,
        quantity=fields.quantity(asked.quantity_protection_q),
        delta=fields.quantity(asked.delta_protection_q),
        interval=fields.quantity(asked.exposure_time_interval_i, Reject.VALIDITY_NOT_ALLOWED),
        frozen=fields.quantity(asked.frozen_time_i, Reject.VALIDITY_NOT_ALLOWED),
        include_futures=fields.yes(asked.includes_futures_c, TxStat.MP_MATCH_INV_ALTER),
    )
    return [Step(catalogue.partition_of(asked.commodity_n), SetProtection(protection))]


def request_quote(sender: Sender, request: quotes.QuoteRequest) -> list[Step]:
    instrument = sender.instrument(request.series)
    action = RequestQuote(
        instrument.series.book_id,
        fields.side_or_both(request.bid_or_ask_c),
        fields.quantity(request.mp_quantity_i),
        crossing=request.transaction_type == MC2.type,
    )
    return [Step(instrument.partition, action)]


def _item(
    instrument: Instrument, asked: _TwoSided, whole: quotes.HvPrice2Trans | quotes.BlockPriceTrans
) -> QuoteItem:
    bid = fields.volumes(asked.bid_quantity_i, asked.bid_total_volume_i)
    ask = fields.volumes(asked.ask_quantity_i, asked.ask_total_volume_i)
    if any((*bid, *ask)):
        _check_terms(asked)
    return QuoteItem(
        instrument.series.book_id,
        QuoteSide(asked.bid_premium_i * instrument.premium_unit, *bid),
        QuoteSide(asked.ask_premium_i * instrument.premium_unit, *ask),
        fields.text(
            asked.ex_client_s,
            whole.customer_info_s,
            whole.exchange_info_s,
            whole.give_up_member,
            whole.regulatory_data_s,
        ),
    )


def _check_terms(asked: _TwoSided) -> None:
    if asked.order_type_c != OrderType.LIMIT:
        raise Aborted(Reject.UNKNOWN_ORDER_TYPE)
    validity, _ = fields.validity(asked.time_validity_n, asked.block_n)
    if validity is not Validity.DAY:
        raise Aborted(Reject.VALIDITY_NOT_ALLOWED)
