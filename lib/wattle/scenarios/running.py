"""Plays a scenario from start to end, on a private venue or a running one."""

import asyncio
from collections.abc import Callable
from contextlib import AsyncExitStack, closing, suppress
from pathlib import Path

from wattle.admin_file import AdminFile
from wattle.errors import WattleError
from wattle.scenarios.loading import Script
from wattle.scenarios.outcome import Miss, Missed, Outcome, Played
from wattle.scenarios.player import Player
from wattle.testing.clients import Clients
from wattle.testing.desk import Desk
from wattle.testing.process import DEFAULT_CLOCK, VenueProcess
from wattle.text_file import FileError

Tell = Callable[[Played], None]


def run_scenario(
    script: Script,
    *,
    seed: int | None = None,
    against: Path | None = None,
    tell: Tell | None = None,
) -> Outcome:
    """`against` is a running venue's data folder. `tell` hears of each step as it ends."""
    if against is not None:
        return asyncio.run(play(script, against, seed=seed, tell=tell))
    scenario = script.scenario
    file = None if scenario.venue is None else script.file.parent / scenario.venue
    with closing(VenueProcess(file, scenario.clock or DEFAULT_CLOCK, speed=0)) as venue:
        return asyncio.run(play(script, venue.data, seed=seed, tell=tell))


async def play(
    script: Script, data: Path, *, seed: int | None = None, tell: Tell | None = None
) -> Outcome:
    """It stops at the first miss. A step that cannot be taken at all raises `FileError`."""
    scenario, miss = script.scenario, None
    seed = scenario.seed if seed is None else seed
    steps: list[Played] = []
    location = AdminFile.find(data)
    if location is None:
        raise WattleError(f"{data} is not the data folder of a venue: `wattle up` makes one")
    async with AsyncExitStack() as stack:
        desk = Desk(Clients(location), scenario.passwords)
        stack.push_async_callback(desk.close)
        player = Player(desk, seed)
        stack.push_async_callback(_close, player)
        await player.tape.start()
        for number, (step, line) in enumerate(zip(scenario.step, script.lines, strict=True), 1):
            account: list[str] = []
            try:
                await player.play(step, account)
            except Missed as missed:
                miss = Miss(number, line, missed.expected, missed.actual)
                account += [f"MISS: expected {miss.expected}", f"       but got {miss.actual}"]
            except WattleError as error:
                raise FileError(script.file, f"step {number}: {error}", line) from None
            steps.append(Played(number, line, await desk.now(), account))
            if tell is not None:
                tell(steps[-1])
            if miss is not None:
                break
        await player.tape.catch_up()
    return Outcome(script.title, seed, miss is None, miss, steps, player.tape.in_order())


async def _close(player: Player) -> None:
    # If the venue has gone, the step that found that out has the error to tell.
    with suppress(WattleError):
        await player.close()
