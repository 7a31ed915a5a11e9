"""Finds the replicas of a service behind the Open Interface, and keeps a channel to each."""

import asyncio
import socket
from collections.abc import Sequence
from dataclasses import replace

import grpc

from wattle.grpc_channel import open_channel
from wattle.tls import Trust
from wattle.v1.backend_pb2_grpc import BackendServiceStub

MAX_REPLICAS = 16
LOOK_UP_INTERVAL = 2.0
RETIRING_SECONDS = 15.0
"""Longer than any query, which would otherwise be cancelled under its caller."""
_OPTIONS = (
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.min_reconnect_backoff_ms", 1000),
    ("grpc.max_reconnect_backoff_ms", 500),
    # A machine that has vanished closes no connection.
    ("grpc.keepalive_time_ms", 20_000),
)


class Replica:
    def __init__(self, name: str, address: str, port: int, trust: Trust | None) -> None:
        self.name = name
        target = f"[{address}]:{port}" if ":" in address else f"{address}:{port}"
        # Its certificate is for the name, not for the address that the name led to.
        trust = None if trust is None else replace(trust, name=trust.name or name)
        self.channel = open_channel(target, trust, _OPTIONS)
        self.stub = BackendServiceStub(self.channel)


class Replicas:
    def __init__(self, names: Sequence[str], port: int, trust: Trust | None) -> None:
        self.changed = asyncio.Event()
        self._names = [name.strip("[]") for name in names]
        self._port = port
        self._trust = trust
        self._known: dict[str, Replica] = {}  # By address.

    def all(self) -> list[Replica]:
        return list(self._known.values())

    async def run(self) -> None:
        """Look each name up again and again, since replicas come and go."""
        try:
            async with asyncio.TaskGroup() as tasks:
                for name in self._names:
                    tasks.create_task(self._track(name))
        finally:
            for replica in self.all():
                await replica.channel.close()

    async def _track(self, name: str) -> None:
        while True:
            addresses = await look_up(name)
            for address in addresses:
                if address not in self._known and len(self._known) < MAX_REPLICAS:
                    self._known[address] = Replica(name, address, self._port, self._trust)
                    self.changed.set()
            for address, replica in list(self._known.items()):
                # One that is stopping leaves its name first, and is of use until it has gone.
                connected = replica.channel.get_state() is grpc.ChannelConnectivity.READY
                if replica.name == name and address not in addresses and not connected:
                    del self._known[address]
                    await replica.channel.close(RETIRING_SECONDS)
            await asyncio.sleep(LOOK_UP_INTERVAL)


async def look_up(name: str) -> list[str]:
    loop = asyncio.get_running_loop()
    try:
        found = await loop.getaddrinfo(name, None, type=socket.SOCK_STREAM)
    except OSError:
        return []
    return [str(address) for *_, (address, *_) in found]
