"""Reads ASX 24's market stream from the start of the week, and opens its channels."""

import asyncio
from collections.abc import Callable
from functools import partial

from wattle.protocols import mdp
from wattle.runtime.events import EventReader
from wattle.runtime.service import Context
from wattle.runtime.streams import MARKET
from wattle_marketdata.broadcast import Manners
from wattle_marketdata.channels import Channels
from wattle_marketdata.mdp.connections import FeedConnection, GlanceConnection
from wattle_marketdata.mdp.logins import Logins
from wattle_marketdata.mdp.projection import Projection

# A little early, since ASX promises a heartbeat at least once a second.
MANNERS = Manners(heartbeat_after=mdp.HEARTBEAT_INTERVAL * 0.9, says_farewell=False)


async def serve_mdp(context: Context, ready: Callable[[], None]) -> None:
    assert context.venue.futures is not None
    projection = Projection(context.venue)
    events = EventReader(context.bus, MARKET, context.futures)
    events.follower.gives_way = True
    logins = Logins(context.directory, context.venue.futures)

    async def up_to_date() -> Projection:
        await projection.sessions.started.wait()
        await events.catch_up()
        return projection

    channels = Channels(
        projection.sessions,
        MANNERS,
        rewind_name="Blink",
        snapshot_name="Glance",
        feed_name="MDP",
        snapshot_connection=partial(GlanceConnection, up_to_date, logins),
        feed_connection=partial(FeedConnection, up_to_date, logins),
    )
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(events.run_week(projection.apply))
        await events.catch_up()
        await channels.serve(context, context.futures, ready)
