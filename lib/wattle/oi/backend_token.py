"""The token that admits the OI gateway and bsp-proxy to the services behind them."""

import secrets
from contextlib import aclosing

from wattle.admin_file import check_token
from wattle.runtime.service import Context
from wattle.runtime.streams import KEYS

TOKEN_BYTES = 24


async def backend_token(context: Context) -> str:
    """Unless one is given, a random one on the bus: whoever can read that can read all it guards.

    Processes that start together each offer one, and the first wins.
    """
    if (given := context.settings.backend_token) is not None:
        check_token(given, "--backend-token")
        return given
    bus, log = context.bus, KEYS.log()
    await bus.create(KEYS.name, 1)
    start, end = await bus.bounds(log)
    if start == end:
        await bus.append(log, secrets.token_bytes(TOKEN_BYTES))
    async with aclosing(bus.read(log, start)) as runs:
        first, *_ = await anext(runs)
    return first.data.hex()
