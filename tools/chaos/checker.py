"""Judges a run by its clients' records alone. It never looks at the bus or at a service."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from tools.chaos.records import ENTRY, Fill, OrderKey, Records, Resting, Sent, Source, Stream

FILLS_A_ROUND = 5
"""The least that orders from each of OUCH, OI and FIX must get, in every round of faults."""


class Kind(StrEnum):
    LOST = "order lost"
    ORDER_DOUBLED = "order doubled"
    PHANTOM = "order never sent"
    TRADE_DOUBLED = "trade doubled"
    DISAGREEMENT = "trades differ"
    GAP = "gap"
    REPEAT = "message repeated"
    REWRITTEN = "history rewritten"
    IDLE = "too little traded"
    COMPLAINT = "client's complaint"


class Finding(NamedTuple):
    kind: Kind
    detail: str

    def __str__(self) -> str:
        return f"{self.kind}: {self.detail}"


def check(records: Records) -> list[Finding]:
    return [
        *check_market(records),
        *_unfinished(records),
        *(each for name, stream in records.streams.items() for each in _numbering(name, stream)),
        *_activity(records),
        *(Finding(Kind.COMPLAINT, text) for text in records.complaints),
    ]


def check_market(records: Records) -> list[Finding]:
    """The part that holds as soon as the snapshots are in, before the closing cancellations."""
    return [*_answers(records), *_books(records), *_doubles(records), *_agreement(records)]


def _orders(records: Records) -> dict[OrderKey, Sent]:
    """Every order that was acknowledged."""
    sent = {each.ref: each for each in records.sent}
    return {each.order: sent[each.ref] for each in records.accepted if each.ref in sent}


def _own_fills(records: Records) -> Iterator[tuple[Sent, Fill]]:
    """Each fill as the order's own sender heard of it."""
    orders = _orders(records)
    for fill in records.fills:
        sent = orders.get(fill.order)
        if sent and fill.source is (Source.BO5 if sent.source is Source.OI else sent.source):
            yield sent, fill


def _left(records: Records) -> dict[OrderKey, int]:
    left = {order: sent.quantity for order, sent in _orders(records).items()}
    for _, fill in _own_fills(records):
        left[fill.order] -= fill.quantity
    return left


def _answers(records: Records) -> Iterator[Finding]:
    """OUCH and FIX resend, so every order is accepted. An OI order in doubt may not be."""
    told = Counter((each.ref, each.source) for each in records.accepted)
    became, names = defaultdict(set), defaultdict(set)
    for each in records.accepted:
        became[each.ref].add(each.order)
        names[each.order].add(each.ref)
    for sent in records.sent:
        if sent.source is not Source.OI and not told[sent.ref, sent.source]:
            yield Finding(Kind.LOST, f"{sent.ref} was never accepted on {sent.source}")
        elif told[sent.ref, Source.OI] and not told[sent.ref, Source.BO5]:
            yield Finding(Kind.LOST, f"{sent.ref} was accepted on OI, and has no BO5")
    for (ref, source), times in told.items():
        if times > 1:
            yield Finding(Kind.ORDER_DOUBLED, f"{ref} was accepted {times} times on {source}")
    passed_on = {each.ref for each in records.sent} - set(records.unsent)
    for ref, orders in became.items():
        if len(orders) > 1:
            yield Finding(Kind.ORDER_DOUBLED, f"{ref} became {len(orders)} orders")
        if ref not in passed_on:
            yield Finding(Kind.PHANTOM, f"{ref} was accepted")
    for order, refs in names.items():
        if len(refs) > 1:
            yield Finding(Kind.LOST, f"{' and '.join(sorted(refs))} are both order {order}")
    for (source, order), times in Counter(each[:2] for each in records.cancelled).items():
        if times > 1:
            yield Finding(Kind.ORDER_DOUBLED, f"{order} was cancelled {times} times on {source}")


def _books(records: Records) -> Iterator[Finding]:
    """The snapshots hold just the orders that their owners believe are open."""
    orders, left = _orders(records), _left(records)
    gone = {each.order for each in records.cancelled if not each.closing}
    believed = Counter(
        Resting(order, left[order], sent.price)
        for order, sent in orders.items()
        if left[order] > 0 and order not in gone
    )
    shown = Counter(records.snapshot)
    for order, quantity, _ in believed - shown:
        yield Finding(Kind.LOST, f"{order} has {quantity} open, but not in the snapshot")
    for order, quantity, _ in shown - believed:
        yield Finding(Kind.PHANTOM, f"the snapshot has {quantity} of {order}, which is not open")


def _unfinished(records: Records) -> Iterator[Finding]:
    """A snapshot shows what the feed believes. Only a cancellation shows what the engine holds."""
    cancelled = {each.order for each in records.cancelled}
    for order, quantity in _left(records).items():
        if quantity > 0 and order not in cancelled:
            yield Finding(Kind.LOST, f"{order} has {quantity} open, and could not be cancelled")


def _doubles(records: Records) -> Iterator[Finding]:
    sides = Counter((f.source, f.order.symbol, f.trade, f.order.side) for f in records.fills)
    for (source, symbol, trade, _), times in sides.items():
        if times > 1:
            yield Finding(Kind.TRADE_DOUBLED, f"{source} has {times} of {symbol} trade {trade}")
    for order, quantity in _left(records).items():
        if quantity < 0:
            yield Finding(Kind.TRADE_DOUBLED, f"{order} was filled {-quantity} beyond its size")


def _agreement(records: Records) -> Iterator[Finding]:
    """CB15 and FIX tell both sides of every trade. All other sources are held against them."""
    orders = _orders(records)
    told: dict[Source, set[_Side]] = {source: set() for source in Source}
    for fill in records.fills:
        told[fill.source].add(_Side(fill.trade, fill.order, fill.quantity, fill.price))
        if fill.order not in orders:
            yield Finding(Kind.PHANTOM, f"{fill.source} has a fill of {fill.order}")
    by_ouch = {order for order, sent in orders.items() if sent.source is Source.OUCH}
    cleared = told[Source.CB15]
    yield from _same("OUCH", told[Source.OUCH], "CB15", {s for s in cleared if s.order in by_ouch})
    yield from _same("BO5", told[Source.BO5], "CB15", cleared)
    for feed, private in ((Source.ITCH, Source.CB15), (Source.MDP, Source.FIX)):
        for side in told[feed] - told[private]:
            yield Finding(Kind.DISAGREEMENT, f"{feed} has {side}, and {private} has not")
        printed = _by_trade(told[feed])
        for trade, sides in _by_trade(told[private]).items():
            if not _is_pair(sides):
                yield Finding(Kind.DISAGREEMENT, f"{private} has no buyer and seller for {trade}")
            if not printed[trade]:
                yield Finding(Kind.DISAGREEMENT, f"{private} has {trade}, and {feed} has not")
            elif len(printed[trade]) > 1:
                yield Finding(Kind.TRADE_DOUBLED, f"{feed} has {trade} more than once")


class _Side(NamedTuple):
    trade: str
    order: OrderKey
    quantity: int
    price: int

    def __str__(self) -> str:
        return f"trade {self.trade} of {self.order}, {self.quantity} at {self.price}"


def _same(one: str, its: set[_Side], other: str, theirs: set[_Side]) -> Iterator[Finding]:
    for side in its - theirs:
        yield Finding(Kind.DISAGREEMENT, f"{one} has {side}, and {other} has not")
    for side in theirs - its:
        yield Finding(Kind.DISAGREEMENT, f"{other} has {side}, and {one} has not")


def _by_trade(sides: Iterable[_Side]) -> defaultdict[str, list[_Side]]:
    trades = defaultdict(list)
    for side in sides:
        trades[f"{side.order.symbol} trade {side.trade}"].append(side)
    return trades


def _is_pair(sides: list[_Side]) -> bool:
    terms = {(each.quantity, each.price) for each in sides}
    return sorted(each.order.side for each in sides) == ["B", "S"] and len(terms) == 1


def _numbering(name: str, stream: Stream) -> Iterator[Finding]:
    last = 0
    for sequence, _ in stream.heard:
        if sequence <= last:
            yield Finding(Kind.REPEAT, f"{name} gave {sequence} after {last}")
        elif sequence > last + 1 and not stream.sparse:
            yield Finding(Kind.GAP, f"{name} went from {last} to {sequence}")
        last = max(last, sequence)
    heard, replayed = dict(stream.heard), dict(stream.replayed)
    if missed := replayed.keys() - heard.keys():
        yield Finding(Kind.GAP, f"{name} never gave {len(missed)}, from {min(missed)}")
    if changed := [each for each, digest in stream.heard if replayed.get(each) != digest]:
        yield Finding(Kind.REWRITTEN, f"{name} replays {len(changed)} otherwise, from {changed[0]}")


def fills_by_round(records: Records) -> Counter[tuple[Source, int]]:
    return Counter((sent.source, fill.round) for sent, fill in _own_fills(records))


def _activity(records: Records) -> Iterator[Finding]:
    """A venue that does nothing breaks no other rule."""
    fills = fills_by_round(records)
    for source in ENTRY:
        if idle := [n for n in range(records.rounds + 1) if fills[source, n] < FILLS_A_ROUND]:
            detail = f"{source} orders had under {FILLS_A_ROUND} fills in round {idle[0]}"
            yield Finding(Kind.IDLE, detail)
    if not records.streams:
        yield Finding(Kind.IDLE, "no stream was recorded")
    for name, stream in records.streams.items():
        if not stream.heard:
            yield Finding(Kind.IDLE, f"{name} gave nothing")
