"""Holds a firm to its clearers (DQ55) and its special liability limits (DQ56)."""

from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import Amend, Enter, Quote, Report, Revision
from wattle.venue import client_text
from wattle_gateway_oi.refusals import Aborted
from wattle_gateway_oi.transactions.sender import Sender, Step

_NO_CLEARER = (b"", b" ", client_text.KEEP)


def check_limits(sender: Sender, step: Step) -> None:
    action, firm = step.action, sender.profile.participant
    if isinstance(action, Enter):
        _check_clearer(sender, firm, action.text)
        _check_value(sender, action.book_id, action.quantity, action.price)
    elif isinstance(action, Amend):
        _check_clearer(sender, firm, action.text)
        _check_amendment(sender, step.partition, action)
    elif isinstance(action, Quote):
        for item in action.items:
            _check_clearer(sender, firm, item.text)
            for side in (item.bid, item.ask):
                _check_value(sender, item.book_id, side.quantity, side.price)
    elif isinstance(action, Report):
        for report in action.reports:
            for party in (report.buyer, report.seller):
                _check_clearer(sender, party.participant, party.text)


def depends_on_records(sender: Sender, step: Step) -> bool:
    """Whether checking it needs an order as it now stands."""
    action = step.action
    key = action.key if isinstance(action, Amend) else None
    return key is not None and _limit(sender, key.book_id) is not None


def _check_clearer(sender: Sender, participant: int, text: bytes) -> None:
    named = text[client_text.CLEARING_PARTICIPANT]
    if named not in _NO_CLEARER:
        clearers = sender.names.catalogue.participants[participant].clearers
        if all(named != each.id.encode() for each in clearers):
            raise Aborted(TxStat.MP_MATCH_INV_CLEARING_PART)


def _check_amendment(sender: Sender, partition: int, action: Amend) -> None:
    key, revision = action.key, action.revision or Revision()
    order = key and sender.records.order(partition, sender.profile.participant, key.order_id)
    if not key or not order:
        return
    quantity = revision.open_quantity or order.quantity + (revision.quantity_change or 0)
    price = order.update.price if action.price is None else action.price
    # An order that is over the limit, as one from OUCH may be, can still be cut.
    if quantity > order.quantity or abs(price) > abs(order.update.price):
        _check_value(sender, key.book_id, quantity, price)


def _check_value(sender: Sender, book_id: int, quantity: int, price: int) -> None:
    limit = _limit(sender, book_id)
    if limit is None:
        return
    instrument = sender.names.catalogue.instruments[book_id]
    # The gateway sees no book, so an order without a price is valued at the previous close.
    each = abs(price or instrument.series.previous_close)
    if quantity * instrument.instrument_class.contract_size * each > limit:
        raise Aborted(TxStat.MP_MATCH_ORDER_VALUE_TOO_LARGE)


def _limit(sender: Sender, book_id: int) -> int | None:
    instrument = sender.names.catalogue.instruments.get(book_id)
    return None if instrument is None else sender.liability_limits.get(instrument.series.market)
