"""Opens each partition's four market data channels, and the Open Interface's backend."""

import asyncio
import socket
from collections.abc import Callable
from contextlib import AsyncExitStack
from functools import partial

from wattle.runtime.service import Context, serve_partitions
from wattle.runtime.sockets import bound_socket
from wattle.runtime.soup_server import soup_server
from wattle_marketdata.broadcast import Broadcast
from wattle_marketdata.connections import FeedConnection, GlimpseConnection
from wattle_marketdata.feed import Feed
from wattle_marketdata.oi.desk import Desk
from wattle_marketdata.rewind import Rewind
from wattle_marketdata.stream import MarketStream

ANY_PORT = 0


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
        await serve_partitions(context, ready, partial(_serve_feed, feeds))


async def _serve_feed(
    feeds: dict[int, Feed], context: Context, partition: int, ready: Callable[[], None]
) -> None:
    host, ports, directory = context.settings.host, context.settings.ports, context.directory
    loop = asyncio.get_running_loop()
    feed = feeds[partition]
    await feed.stream.catch_up()
    async with AsyncExitStack() as stack:
        port = ports.rewind(partition)
        requests = stack.enter_context(bound_socket("rewind", host, port, socket.SOCK_DGRAM))
        loop.add_reader(requests, Rewind(requests, feed).readable)
        stack.callback(loop.remove_reader, requests)

        sender = stack.enter_context(bound_socket("the feed", host, ANY_PORT, socket.SOCK_DGRAM))
        broadcast = Broadcast(sender, context.settings, partition)
        feed.on_new_session = broadcast.begin
        if feed.today is not None:
            broadcast.resume(feed.today.journal)

        for purpose, port, connection in (
            ("Glimpse", ports.glimpse(partition), GlimpseConnection),
            ("the TCP feed", ports.tcp_feed(partition), FeedConnection),
        ):
            connect = partial(connection, feed, directory)
            await stack.enter_async_context(soup_server(purpose, host, port, directory, connect))
        ready()
        await broadcast.send_heartbeats()
