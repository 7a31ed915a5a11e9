"""Picks the rare events out of a run, which a loop in plain Python would be slow to do."""

from collections.abc import Sequence

from wattle.v1.events import Cancelled, DayOpened, Executed, OrderEvent, OrderUpdate


def besides_orders(events: list[OrderEvent]) -> list[OrderEvent]:
    return [each for each in events if not isinstance(each, (OrderUpdate, Cancelled, Executed))]


def last_opening(events: Sequence[object]) -> int | None:
    """The index of the last DayOpened."""
    openings = [index for index, event in enumerate(events) if isinstance(event, DayOpened)]
    return openings[-1] if openings else None
