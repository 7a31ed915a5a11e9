"""How each kind of query goes on, when its answer did not hold everything."""

from dataclasses import replace
from typing import Any, Final

from wattle.protocols.oi import depth, order_events, prices, trades, vim
from wattle.protocols.oi.entries import Paging, Query
from wattle.protocols.oi.structure import Structure

_CURSOR: Final = ("series", "order_number_u", "order_index_u", "bid_or_ask_c")
"""What a coupled query copies from its answer, where a name may start with `next_`."""


class Pager:
    """Follows one query through its segments, partitions or sequence numbers."""

    def __init__(self, entry: Query[Any, Any]) -> None:
        self._entry = entry
        self._first_instance: int | None = None

    def after(self, request: bytes, answer: bytes) -> bytes | None:
        """The next request, or None if that answer was the last."""
        asked, answered = self._entry.request.decode(request), self._entry.answer.decode(answer)
        if isinstance(asked, vim.Flat):
            return _next_depth(asked, answered)
        changes = self._changes(asked, answered)
        following: Structure | None = replace(asked, **changes) if changes else None
        return None if following is None else following.encode()

    def _changes(self, asked: Any, answer: Any) -> dict[str, Any]:
        header = answer.header if isinstance(answer, vim.Grouped) else answer
        if isinstance(header, prices.AnswerTotEquilPrices):
            return self._next_equilibrium(header)
        if hasattr(asked, "segment_number_n"):
            return _next_segment(header)
        if hasattr(asked, "broadcast_type"):
            return _next_order_history(asked, answer)
        if Paging.SEQUENCED in self._entry.paging:
            return _next_trades(asked, answer)
        return _next_cursor(asked, header) if self._entry.paging else {}

    def _next_equilibrium(self, answer: prices.AnswerTotEquilPrices) -> dict[str, Any]:
        """IQ12 goes round the partitions until it would be back at the first."""
        if self._first_instance is None:
            self._first_instance = answer.instance_c
        if not answer.segment_number_n and answer.next_instance_c in (self._first_instance, 0):
            return {}
        return {"series": answer.series_next, "segment_number_n": answer.segment_number_n + 1}


def _next_segment(header: Any) -> dict[str, Any]:
    return {"segment_number_n": header.segment_number_n + 1} if header.segment_number_n else {}


def _next_cursor(asked: Any, header: Any) -> dict[str, Any]:
    cursor = {
        name: getattr(header, name if hasattr(header, name) else f"next_{name}")
        for name in _CURSOR
        if hasattr(asked, name)
    }
    return {} if cursor["series"].is_zero else cursor


def _next_order_history(asked: Any, answer: vim.Grouped[Any]) -> dict[str, Any]:
    """A last sequence number belongs to one partition, so such a range stays within it."""
    first_item = answer.items[0] if answer.items else vim.SubItems()
    onward = first_item.require(order_events.QueryOrderBroadcastNext)
    instance, first = onward.instance_next_c, onward.sequence_first_next_u
    past_range = instance != asked.instance_c or first > asked.sequence_last_u
    if not instance or (asked.sequence_last_u and past_range):
        return {}
    return {"instance_c": instance, "sequence_first_u": first}


def _next_trades(asked: Any, answer: vim.Grouped[Any]) -> dict[str, Any]:
    if not answer.header.instance_next_c or not answer.items:
        return {}
    last_item = answer.items[-1]
    if isinstance(asked, trades.ClQueryDealVar):
        name, end = "sequence_first_u", asked.sequence_last_u
        last = last_item.require(trades.ClDealBase).sequence_number_u
    else:
        name, end = "sequence_first_i", asked.sequence_last_i
        last = last_item.require(trades.ClTradeBaseApi).sequence_number_i
    return {} if 0 < end <= last else {name: last + 1}


def _next_depth(asked: vim.Flat[Any], answer: vim.Flat[Any]) -> bytes | None:
    onward = answer.sub_items.require(depth.ObLevelsNextQuery)
    if not onward.segment_number_n and onward.series_next.is_zero:
        return None
    segment = depth.ObLevelsQueryData(segment_number_n=onward.segment_number_n + 1)
    others = [each for each in asked.sub_items if not isinstance(each, depth.ObLevelsQueryData)]
    return vim.encode_flat(replace(asked.header, series=onward.series_next), [segment, *others])
