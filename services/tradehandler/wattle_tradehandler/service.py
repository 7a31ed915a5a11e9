"""Runs the trade handler."""

import asyncio
from collections.abc import Callable

from wattle.oi.backend import Answer, Backend
from wattle.protocols.oi.api import Status
from wattle.runtime.service import Context
from wattle.v1.reference import Profile


async def serve(context: Context, ready: Callable[[], None]) -> None:
    async with Backend(_query).listening(context, "tradehandler"):
        ready()
        await asyncio.Future()


async def _query(caller: Profile, facility: int, message: bytes) -> Answer:
    return Answer(cstatus=Status.NO_SUCH_ID)
