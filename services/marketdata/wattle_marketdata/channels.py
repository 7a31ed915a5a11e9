"""The ways to one partition's feed: feeds A and B, a rewind server, snapshots, and TCP."""

import asyncio
import socket
from collections.abc import Callable
from contextlib import AsyncExitStack
from dataclasses import dataclass

from wattle.runtime.faults.site import Site, site_name
from wattle.runtime.service import Context
from wattle.runtime.sockets import bound_socket
from wattle.runtime.soup_server import HEARTBEATS, SoupConnection, soup_server
from wattle.v1.faults import FaultProtocol
from wattle_marketdata.broadcast import Broadcast, Manners
from wattle_marketdata.rewind import Rewind
from wattle_marketdata.sessions import Sessions

ANY_PORT = 0

Connect = Callable[[set[SoupConnection]], SoupConnection]


@dataclass(frozen=True)
class Channels:
    """All that differs between ITCH's and MDP's."""

    sessions: Sessions
    manners: Manners
    rewind_name: str
    snapshot_name: str
    feed_name: str
    snapshot_connection: Connect
    feed_connection: Connect

    async def serve(self, context: Context, partition: int, ready: Callable[[], None]) -> None:
        host, ports, directory = context.settings.host, context.settings.ports, context.directory
        loop = asyncio.get_running_loop()
        async with AsyncExitStack() as stack:

            def udp(purpose: str, port: int) -> socket.socket:
                return stack.enter_context(bound_socket(purpose, host, port, socket.SOCK_DGRAM))

            def site(protocol: FaultProtocol) -> Site:
                return stack.enter_context(context.faults.site(site_name(protocol, partition)))

            requests = udp(self.rewind_name, ports.rewind(partition))
            loop.add_reader(requests, Rewind(requests, self.sessions).readable)
            stack.callback(loop.remove_reader, requests)

            sender = udp("the feed", ANY_PORT)
            broadcast = Broadcast(
                sender, context.settings, partition, self.manners, site(FaultProtocol.UDP_FEED)
            )
            stack.callback(broadcast.faults.release_all)
            self.sessions.on_begin = broadcast.begin
            if self.sessions.current is not None:
                broadcast.resume(self.sessions.current)

            snapshots, tcp_feed = site(FaultProtocol.SNAPSHOT), site(FaultProtocol.TCP_FEED)
            for purpose, port, connect, faults in (
                (self.snapshot_name, ports.glimpse(partition), self.snapshot_connection, snapshots),
                ("the TCP feed", ports.tcp_feed(partition), self.feed_connection, tcp_feed),
            ):
                protocol = self.snapshot_name if faults is snapshots else self.feed_name
                taps = context.taps.opener(protocol, HEARTBEATS)
                server = soup_server(purpose, host, port, directory, connect, faults, taps)
                await stack.enter_async_context(server)
            ready()
            await broadcast.send_heartbeats()
