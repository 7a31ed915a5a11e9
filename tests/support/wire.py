"""Bare sockets, for tests of what a client library would hide or refuse to send."""

import asyncio
import socket
import struct
from contextlib import suppress

from tests.support.venue import PATIENCE
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD

MOLD_HEADER = struct.Struct(">10sQH")
END_OF_SESSION = 0xFFFF


def framed(packet):
    return len(packet).to_bytes(2, "big") + packet


def unsequenced(*messages):
    return b"".join(framed(b"U" + message.encode()) for message in messages)


def login(user="OUCHA1", password=DEMO_PASSWORD, session="", sequence=1):
    return framed(f"L{user:<6}{password:<10}{session:<10}{sequence:<20}".encode("latin-1"))


def login_accepted(session, sequence):
    return f"A{session:>10}{sequence:>20}".encode()


class Wire:
    """A TCP connection that reads only when asked to. Packets come without their length."""

    def __init__(self, port, receive_buffer=None):
        self.socket = socket.socket()
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if receive_buffer:
            self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, receive_buffer)
        self.socket.connect((LOOPBACK, port))
        self.socket.setblocking(False)
        self._received = bytearray()

    async def send(self, data):
        async with asyncio.timeout(PATIENCE):
            await asyncio.get_running_loop().sock_sendall(self.socket, data)

    async def log_in(self, *details, **named):
        await self.send(login(*details, **named))
        return await self.packet()

    async def packet(self, heartbeats=False):
        """None once the server has hung up."""
        async with asyncio.timeout(PATIENCE):
            while (packet := await self._next_packet()) == b"H" and not heartbeats:
                pass
        return packet

    async def packets(self, count):
        return [await self.packet() for _ in range(count)]

    async def rest(self):
        """All that comes before the server hangs up."""
        packets = []
        while (packet := await self.packet()) is not None:
            packets.append(packet)
        return packets

    def close(self):
        self.socket.close()

    async def _next_packet(self):
        received = self._received
        while len(received) < (end := 2 + int.from_bytes(received[:2], "big")):
            data = b""
            with suppress(ConnectionResetError):
                data = await asyncio.get_running_loop().sock_recv(self.socket, 65536)
            if not data:
                return None
            received += data
        packet = bytes(received[2:end])
        del received[:end]
        return packet


class Datagram:
    """A MoldUDP64 packet."""

    def __init__(self, data):
        self.data = data
        session, self.sequence, self.count = MOLD_HEADER.unpack_from(data)
        self.session = session.decode()
        self.messages, blocks = [], data[MOLD_HEADER.size :]
        while blocks:
            end = 2 + int.from_bytes(blocks[:2], "big")
            self.messages.append(blocks[2:end])
            blocks = blocks[end:]
        assert len(self.messages) == (0 if self.count == END_OF_SESSION else self.count)


class Udp:
    """Receives a feed on a port, or, with none, asks a rewind server."""

    def __init__(self, port=0, address=LOOPBACK):
        self.socket = socket.socket(type=socket.SOCK_DGRAM)
        self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 2**20)
        self.socket.bind((address, port))
        self.socket.setblocking(False)

    def send(self, port, data):
        self.socket.sendto(data, (LOOPBACK, port))

    async def receive(self):
        async with asyncio.timeout(PATIENCE):
            return Datagram(await asyncio.get_running_loop().sock_recv(self.socket, 65536))

    async def until(self, condition):
        """The datagrams up to the first that meets a condition, and that one."""
        async with asyncio.timeout(PATIENCE):
            datagrams = [await self.receive()]
            while not condition(datagrams[-1]):
                datagrams.append(await self.receive())
        return datagrams

    async def rewind(self, port, session, sequence, count):
        self.send(port, rewind_request(session, sequence, count))
        return await self.receive()

    async def rewind_all(self, port, session, count):
        """A session's first messages."""
        messages = []
        while len(messages) < count:
            wanted = min(count - len(messages), 1000)
            messages += (await self.rewind(port, session, len(messages) + 1, wanted)).messages
        return messages

    def close(self):
        self.socket.close()


def rewind_request(session, sequence, count):
    return MOLD_HEADER.pack(session.encode(), sequence, count)
