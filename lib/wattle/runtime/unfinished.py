"""The unfinished stream: it holds a record only while a restore or a reset has work left to do."""

from wattle.bus.checks import UnknownLogError
from wattle.bus.interface import Bus, Readable
from wattle.errors import WattleError
from wattle.runtime.streams import UNFINISHED


class UnfinishedError(WattleError):
    def __init__(self) -> None:
        super().__init__(
            "a restore or a reset of this venue has not finished: "
            "if it is no longer running, erase what it left with `wattle reset`"
        )


async def check_finished(bus: Readable) -> None:
    try:
        start, end = await bus.bounds(UNFINISHED.log())
    except UnknownLogError:
        return
    if end > start:
        raise UnfinishedError


async def mark_unfinished(bus: Bus) -> bool:
    """Whether ours is the only mark."""
    await bus.create(UNFINISHED.name, 1)
    start, _ = await bus.bounds(UNFINISHED.log())
    return await bus.append(UNFINISHED.log(), b"unfinished") == start


async def mark_finished(bus: Bus) -> None:
    await bus.trim(UNFINISHED.log(), (await bus.bounds(UNFINISHED.log())).end)
