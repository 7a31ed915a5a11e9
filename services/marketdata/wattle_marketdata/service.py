"""Opens each partition's four market data channels, and the Open Interface's backend."""

import asyncio
from collections.abc import Callable
from contextlib import AsyncExitStack
from functools import partial

from wattle.protocols import mold
from wattle.runtime.service import Context, serve_partitions
from wattle_marketdata.broadcast import Manners
from wattle_marketdata.channels import Channels
from wattle_marketdata.connections import FeedConnection, GlimpseConnection
from wattle_marketdata.feed import Feed
from wattle_marketdata.mdp.service import serve_mdp
from wattle_marketdata.oi.desk import Desk
from wattle_marketdata.stream import MarketStream

ITCH_MANNERS = Manners(heartbeat_after=mold.HEARTBEAT_INTERVAL / 2, says_farewell=True)


async def serve(context: Context, ready: Callable[[], None]) -> None:
    serves_oi = context.settings.partition in (None, 1)
    followed = (
        [each.number for each in context.venue.partitions] if serves_oi else context.partitions
    )
    streams = {each: MarketStream(context.bus, each) for each in followed}
    feeds = {each: Feed(streams[each]) for each in context.partitions}
    desk = Desk(context, list(streams.values())) if serves_oi else None
    async with asyncio.TaskGroup() as tasks, AsyncExitStack() as stack:
        for stream in streams.values():
            tasks.create_task(stream.run())
        if desk is not None:
            await stack.enter_async_context(desk.serving(tasks))
        await serve_partitions(context, ready, partial(_serve_feed, feeds), with_futures=True)


async def _serve_feed(
    feeds: dict[int, Feed], context: Context, partition: int, ready: Callable[[], None]
) -> None:
    if partition == context.futures:
        await serve_mdp(context, ready)
        return
    feed = feeds[partition]
    await feed.stream.catch_up()
    channels = Channels(
        feed.sessions,
        ITCH_MANNERS,
        rewind_name="rewind",
        snapshot_name="Glimpse",
        feed_name="ITCH",
        snapshot_connection=partial(GlimpseConnection, feed, context.directory),
        feed_connection=partial(FeedConnection, feed, context.directory),
    )
    await channels.serve(context, partition, ready)
