"""The UDP sockets of a feed: its channels, and the line to the rewind server."""

import asyncio
import socket
from collections.abc import Callable
from ipaddress import IPv4Address
from typing import Final

from wattle.client.errors import ConnectError, cause_of
from wattle.client.feeds.address import Channel

RECEIVE_BUFFER_SIZE: Final = 4 * 1024 * 1024
"""Room for a burst while the program is busy. The system may grant less."""

Handler = Callable[[bytes], None]


class _Receiver(asyncio.DatagramProtocol):
    def __init__(self, handler: Handler) -> None:
        self._handler = handler

    def datagram_received(self, data: bytes, addr: object) -> None:
        self._handler(data)


async def listen(channel: Channel, handler: Handler) -> asyncio.DatagramTransport:
    """Hand every datagram that arrives on a channel to `handler`."""
    try:
        sock = _bind(channel)
    except OSError as error:
        raise ConnectError(f"cannot listen on {channel}: {cause_of(error)}") from error
    except ValueError:
        raise ConnectError(f"cannot listen on {channel}: an IPv4 address is needed") from None
    loop = asyncio.get_running_loop()
    transport, _ = await loop.create_datagram_endpoint(lambda: _Receiver(handler), sock=sock)
    return transport


async def dial(host: str, port: int, handler: Handler) -> asyncio.DatagramTransport:
    """A socket that sends to one server, and hands its answers to `handler`."""
    try:
        transport, _ = await asyncio.get_running_loop().create_datagram_endpoint(
            # UDP cannot try each address in turn, and "localhost" often resolves to IPv6 first.
            lambda: _Receiver(handler),
            remote_addr=(host, port),
            family=socket.AF_INET,
        )
    except OSError as error:
        raise ConnectError(f"cannot reach {host}:{port}: {cause_of(error)}") from error
    return transport


def _bind(channel: Channel) -> socket.socket:
    address, interface = IPv4Address(channel.address), IPv4Address(channel.interface)
    sock = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    try:
        sock.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, RECEIVE_BUFFER_SIZE)
        if address.is_multicast:
            # Only a group's port is shared. Two unicast listeners would rob each other.
            sock.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            membership = address.packed + interface.packed
            sock.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, membership)
        sock.bind((channel.address, channel.port))
    except BaseException:
        sock.close()
        raise
    return sock
