"""Opens each partition's four market data channels."""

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
from wattle_marketdata.rewind import Rewind

ANY_PORT = 0


async def serve(context: Context, ready: Callable[[], None]) -> None:
    await serve_partitions(context, ready, _serve_partition)


async def _serve_partition(context: Context, partition: int, ready: Callable[[], None]) -> None:
    host, ports, directory = context.settings.host, context.settings.ports, context.directory
    loop = asyncio.get_running_loop()
    feed = Feed(context.bus, partition)
    async with asyncio.TaskGroup() as tasks, AsyncExitStack() as stack:
        tasks.create_task(feed.run())
        await feed.events.catch_up()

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
