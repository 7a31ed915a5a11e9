"""Every client, pointed at one venue."""

from __future__ import annotations  # So that only the clients in use are loaded.

from typing import Any

from wattle import client
from wattle.admin_file import AdminFile
from wattle.client.admin import AdminClient
from wattle.ports import Ports
from wattle.venue.users import DEMO_PASSWORD


class Clients:
    """Asyncio clients, which belong to the event loop that opens them.

    The users are the demo venue's by default. `options` go to the client's own constructor.
    """

    def __init__(self, location: AdminFile) -> None:
        self._location = location
        self.host = location.host
        self.ports = Ports(location.base_port)

    def admin(self) -> AdminClient:
        return AdminClient(self._location.address, self._location.token, self._location.trust)

    async def ouch(
        self,
        /,
        user: str = "OUCHA1",
        *,
        partition: int = 1,
        password: str = DEMO_PASSWORD,
        **options: Any,
    ) -> client.OuchClient:
        port = self.ports.ouch(partition)
        return await client.OuchClient.connect(self.host, port, user, password, **options)

    async def feed(
        self,
        /,
        user: str = "OUCHA1",
        *,
        partition: int = 1,
        udp: bool = False,
        password: str = DEMO_PASSWORD,
        **options: Any,
    ) -> client.FeedClient:
        """ITCH. TCP leaves the UDP ports to the software under test."""
        join = client.FeedClient.over_udp if udp else client.FeedClient.over_tcp
        return await join(self.feed_address(partition), user, password, **options)

    async def oi(
        self, /, user: str = "OIA1", *, password: str = DEMO_PASSWORD, **options: Any
    ) -> client.OiClient:
        return await client.OiClient.connect(self.host, self.ports.oi, user, password, **options)

    async def fix(
        self,
        /,
        user: str | client.FixSession = "ABCO1",
        *,
        password: str = DEMO_PASSWORD,
        **options: Any,
    ) -> client.FixClient:
        return await client.FixClient.connect(self.host, self.ports.fix, user, password, **options)

    async def mdp(
        self,
        /,
        user: str = "ABCO1",
        *,
        member: str = "ABC",
        partition: int = 5,
        udp: bool = False,
        password: str = DEMO_PASSWORD,
        **options: Any,
    ) -> client.MdpClient:
        join = client.MdpClient.over_udp if udp else client.MdpClient.over_tcp
        return await join(self.feed_address(partition), member, user, password, **options)

    def feed_address(self, partition: int = 1) -> client.FeedAddress:
        return client.FeedAddress.of(self.host, partition, self.ports.base)
