"""Starts the simulator. It always covers every partition, and reads none while the flow is off."""

import asyncio
import logging
import uuid
from collections.abc import Callable
from contextlib import suppress

from wattle.runtime.clock import VenueClock
from wattle.runtime.flow import FlowLog
from wattle.runtime.service import Context
from wattle.v1.flow import FlowAnswer
from wattle_simulator.player import Player, playing

STEP_SECONDS = 0.25
OPENING_STEP_SECONDS = 0.05
"""Of wall time, on a running clock."""

log = logging.getLogger(__name__)


class Simulator:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._name = uuid.uuid4().hex
        self._flow = FlowLog(context.bus, context.venue)
        self._clock = VenueClock(context)
        self._news = asyncio.Event()
        self._flow.on_setting = self._clock.on_setting = self._news.set
        self._answered = -1
        self._starts = 0

    async def run(self, ready: Callable[[], None]) -> None:
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._flow.run())
            tasks.create_task(self._clock.run())
            may_have_orders = await self._take_over()
            ready()
            while self._is_in_charge():
                self._news.clear()
                position = self._flow.position
                if self._flow.setting.enabled or may_have_orders:
                    await self._trade()
                    may_have_orders = False
                elif position > self._answered:
                    await self._answer(FlowAnswer(position))
                else:
                    await self._news.wait()
            log.warning("another simulator has started, so this one stands aside")

    async def _take_over(self) -> bool:
        """Returns whether an earlier simulator may have left orders."""
        await self._flow.catch_up()
        earlier, setting = self._flow.setting, self._flow.setting.copy()
        setting.enabled = self._context.settings.flow and not earlier.switched_off
        self._starts = setting.starts = earlier.starts + 1
        setting.simulator = self._name
        await self._flow.write(setting)
        return earlier.enabled or earlier.switched_off

    def _is_in_charge(self) -> bool:
        setting = self._flow.setting
        return (setting.starts, setting.simulator) <= (self._starts, self._name)

    async def _trade(self) -> None:
        await self._clock.catch_up()
        async with playing(self._context, self._clock) as player:
            while self._is_in_charge() and self._flow.setting.enabled:
                await self._take_turn(player)
            if self._is_in_charge():
                await player.withdraw()

    async def _take_turn(self, player: Player) -> None:
        self._news.clear()
        position, setting = self._flow.position, self._flow.setting
        if position > self._answered:
            # The time before a setting is played without it, however soon it follows a move.
            await self._clock.catch_up()
            await player.play()
            await player.adopt(setting)
            await self._answer(player.answer(position))
        else:
            await player.play()
        pause = OPENING_STEP_SECONDS if player.is_opening else STEP_SECONDS
        with suppress(TimeoutError):
            async with asyncio.timeout(None if self._clock.frozen else pause):
                await self._news.wait()

    async def _answer(self, answer: FlowAnswer) -> None:
        self._answered = answer.position
        await self._flow.write(answer)


async def serve(context: Context, ready: Callable[[], None]) -> None:
    await Simulator(context).run(ready)
