"""The compiled build's own reader and writer of bus records must agree with protobuf's."""

from tools.fuzz import asx_trade, asx_trade_scripts, script
from tools.fuzz.target import Target
from wattle.record import FORMAT, Record, RecordError, decode, encode
from wattle.v1.commands import Amend, CommandBatch, Enter, Revision, Transaction
from wattle.v1.events import MarketBatch, OrderBatch, TradeBatch
from wattle.v1.orders import Terms

KINDS: tuple[type[Record], ...] = (OrderBatch, MarketBatch, TradeBatch, CommandBatch)


def check(data: bytes) -> None:
    """The first byte chooses the stream."""
    kind, stored = KINDS[sum(data[:1]) % len(KINDS)], data[1:]
    try:
        ours = decode(kind, stored)
    except (LookupError, ValueError):
        ours = None  # It leaves the judgement to protobuf.
    try:
        theirs = kind.from_bytes(stored)
    except RecordError:
        assert ours is None
        return
    assert ours is None or ours == theirs
    assert encode(theirs) == theirs.to_proto().SerializeToString()


def seeds() -> list[bytes]:
    venues = map(asx_trade.check, map(script.write, asx_trade_scripts.trading()))
    batches = [batch for venue in venues for each in venue.history for batch in each]
    unlike: dict[object, Record] = {frozenset(map(type, each.events)): each for each in batches}
    order = Enter(1, "T", 2**31, 105_001, price=-1, text=b"text", terms=Terms(peak=2**63))
    amendment = Transaction(1, 2, b"echo", Amend(quantity=0, revision=Revision(crossing_key=-1)))
    records = [*unlike.values(), CommandBatch(FORMAT, 1, [order, amendment])]
    return [bytes([KINDS.index(type(each))]) + each.to_bytes() for each in records]


TARGET = Target(check, seeds, runs=20_000)
