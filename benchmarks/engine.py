"""Commands a second through the engine, beside a bare order book on the same flow.

Both take the flow in batches, as the matching service does. Building a batch is not timed.
Seconds are of CPU time.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, islice
from time import process_time

from lightmatchingengine.lightmatchingengine import LightMatchingEngine

from wattle.chunks import split
from wattle.load.flow import BUY, Action, Step, generate
from wattle.runtime.commands import MAX_BATCH
from wattle.v1.commands import Amend, Cancel, Command, CreateCombination, Enter, Login, Relay
from wattle.v1.orders import Side
from wattle.v1.reference import Leg, Profile, Right
from wattle.venue import client_text
from wattle.venue.calendar import parse_time
from wattle.venue.catalogue import Catalogue
from wattle.venue.clock import REAL_TIME
from wattle.venue.loading import load_venue
from wattle.venue.prices import CENT
from wattle_matching.engine.engine import Engine

SYMBOL = "BHP"
MIDDLE = 4510
"""In cents, which are its ticks."""
START = "2027-03-01 10:30"
BATCH_GAP = 100_000
"""Nanoseconds of wall time between batches, so that the clock runs."""

Subject = Callable[[list[Step]], tuple[float, int]]
"""Runs a flow, and returns the seconds taken and the volume traded."""


def batches(stop: int, start: int = 0) -> Iterator[range]:
    return (range(at, min(at + MAX_BATCH, stop)) for at in range(start, stop, MAX_BATCH))


def baseline(steps: Sequence[Step]) -> tuple[float, int]:
    """Seconds taken, and the volume traded."""
    book = LightMatchingEngine()
    ids = [0] * len(steps)
    seconds, volume = 0.0, 0
    for batch in batches(len(steps)):
        plan = [
            (s.order, MIDDLE + s.ticks, s.quantity, s.side) for s in steps[batch.start : batch.stop]
        ]
        started = process_time()
        for entry, cents, quantity, side in plan:
            if ids[entry]:
                book.cancel_order(ids[entry], SYMBOL)
            if quantity:
                order, _ = book.add_order(SYMBOL, cents, quantity, side)
                ids[entry] = order.order_id
                volume += order.cum_qty
        seconds += process_time() - started
    return seconds, volume


def open_engine(clock: str = START) -> tuple[Engine, int]:
    """The demo venue's engine for the flow's share, with a buyer and a seller logged in."""
    venue = load_venue(None, wall_time=0, start=parse_time(clock), speed=REAL_TIME).venue
    instrument = Catalogue(venue).symbols[SYMBOL]
    engine = Engine(instrument.partition)
    for position, chunk in enumerate(split("venue", venue.to_bytes())):
        engine.apply(Relay(position, chunk), 0)
    for profile in (Profile("BUYER", 101), Profile("SELLER", 102)):
        engine.apply(Login(profile, "gateway"), 0)
    engine.outbox.collect()
    return engine, instrument.series.book_id


def command_for(steps: Sequence[Step], index: int, book_id: int) -> Command:
    step = steps[index]
    buys = step.side == BUY
    epoch, token, target = 1 if buys else 2, f"{index:014d}", f"{step.order:014d}"
    price, total = (MIDDLE + step.ticks) * CENT, step.quantity + step.executed
    if step.action is Action.CANCEL:
        return Cancel(epoch, target)
    if step.action is Action.AMEND:
        return Amend(epoch, token, index, target, quantity=total, price=price)
    side = Side.BUY if buys else Side.SELL
    return Enter(epoch, token, index, book_id, side, total, price, text=client_text.BLANK)


def run(engine: Engine, commands: Iterable[list[Command]]) -> float:
    """Seconds taken. Every event is built, as in the service, and then dropped."""
    seconds = 0.0
    for number, batch in enumerate(commands, start=1):
        started = process_time()
        engine.apply_all(batch, number * BATCH_GAP)
        engine.outbox.collect()
        seconds += process_time() - started
    return seconds


def add_spreads(engine: Engine, count: int) -> None:
    """Option spreads over the flow's share, each with an order resting. The share is no leg."""
    partition = engine.partition
    assert partition is not None
    calls = [
        book.id
        for book in partition.books.values()
        if book.instrument.underlying.symbol == SYMBOL and book.instrument.group.right is Right.CALL
    ]
    engine.apply(Login(Profile("SPREADER", 103), "gateway"), 0)
    epoch = partition.last_epoch
    for number, (bought, sold) in enumerate(islice(combinations(calls, 2), count)):
        spread = CreateCombination([Leg(bought, False, 1), Leg(sold, True, 1)])
        engine.apply(Relay(engine.next_change, spread), 0)
        book_id = partition.books[bought].combinations[-1].id
        engine.apply(Enter(epoch, str(number), 0, book_id, Side.BUY, 10, CENT), 0)
    assert partition.orders.count == count
    engine.outbox.collect()


def wattle(steps: Sequence[Step], spreads: int = 0) -> tuple[float, int]:
    """Seconds taken, and the volume traded."""
    engine, book_id = open_engine()
    add_spreads(engine, spreads)
    flow = ([command_for(steps, at, book_id) for at in batch] for batch in batches(len(steps)))
    seconds = run(engine, flow)
    assert engine.partition is not None
    return seconds, engine.partition.books[book_id].tally.volume


def rates(subject: Subject, commands: int, repeats: int) -> tuple[float, float]:
    """Its commands a second, and the baseline's: the best of runs taken in turn."""
    steps = generate(commands)
    runs = [(subject(steps), baseline(steps)) for _ in range(repeats)]
    (ours, our_volume), (theirs, their_volume) = map(min, zip(*runs, strict=True))
    if our_volume != their_volume:
        raise SystemExit(f"Wattle traded {our_volume}, and the baseline {their_volume}")
    return len(steps) / ours, len(steps) / theirs


def auction_entry(resting: int, timed: int = 5000) -> float:
    """Seconds for each order entered into a crossed book that awaits its opening auction."""
    engine, book_id = open_engine("2027-03-01 09:00")

    def entry(index: int) -> Command:
        side, price = Side.SELL if index % 2 else Side.BUY, (4500 + index * 5 % 21) * CENT
        return Enter(index % 2 + 1, str(index), index, book_id, side, 100, price)

    run(engine, ([entry(at) for at in batch] for batch in batches(resting)))
    return run(engine, ([entry(resting + at) for at in batch] for batch in batches(timed))) / timed
