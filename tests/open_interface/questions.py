"""How to ask each query for everything, and how to get at the items of its answers."""

from dataclasses import fields
from operator import attrgetter

from wattle.protocols.oi import catalogue, depth, vim
from wattle.protocols.oi.instruments import NsDeltaHeader
from wattle.protocols.oi.order_events import QueryOrderBroadcastNext
from wattle.protocols.oi.shared import AUSTRALIA, Party, QueryHdr, TradingCode, Whose

YESTERDAY, TODAY = "20270301", "20270302"

_EVERYTHING = {
    "segment_number_n": 1,
    "instance_c": 1,
    "sequence_first_i": 1,
    "sequence_first_u": 1,
    "download_ref_number_q": -1,
    "series_id_s": "*",
    **dict.fromkeys(("date_s", "yyyymmdd_s", "business_date_s", "settlement_date_s"), TODAY),
    **dict.fromkeys(("from_date_s", "to_date_s", "date_trading_s"), YESTERDAY),
}


def party(firm):
    return Party(AUSTRALIA, str(firm))


def question(code, about=None, **changes):
    """`about` is a firm, for a query that has a field to name one in."""
    entry = catalogue.QUERIES[code]
    if entry.request.top is QueryHdr:
        first = depth.ObLevelsQueryData(segment_number_n=1)
        return vim.encode_flat(QueryHdr(transaction_type=entry.type), [first])
    values = _EVERYTHING | {"transaction_type": entry.type}
    if about:
        values |= {
            "party": party(about),
            "whose": Whose(trading_code=TradingCode(AUSTRALIA, str(about))),
            "country_id_s": AUSTRALIA,
            "ex_customer_s": str(about),
        }
    own = {
        each.name: values[each.name] for each in fields(entry.request.top) if each.name in values
    }
    return entry.request.top(**own | changes).encode()


def records(message):
    """The parts of a decoded message that are each about one thing."""
    if isinstance(message, vim.Grouped):
        preambles = NsDeltaHeader | QueryOrderBroadcastNext
        return [item for item in message.items if not isinstance(item[0], preambles)]
    if not isinstance(message, vim.Flat):
        return getattr(message, "item", [message])
    if not message.sub_items.get(depth.ObLevelsId):
        return [] if message.sub_items.get(depth.ObLevelsNextQuery) else [message.sub_items]
    by_series = [vim.SubItems()]
    for each in message.sub_items:
        if isinstance(each, depth.ObLevelsId):
            by_series.append(vim.SubItems())
        by_series[-1].append(each)
    return by_series[1:]


def items_of(messages):
    """Of answers or of broadcasts."""
    return [each for message in messages for each in records(message.decode())]


def pick(items, names, kind=None):
    """Some fields of each item, or of its sub-item of one kind."""
    get = attrgetter(*names.split())
    return [get(each.require(kind) if kind else each) for each in items]
