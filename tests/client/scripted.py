"""Servers on loopback that do only what a test tells them to."""

import asyncio
import socket

from wattle.protocols import itch, mold, soup

HOST = "127.0.0.1"
SESSION = "DAY1"
BOOK = 70000
TIMEOUT = 10


class Peer:
    """The server's end of one SoupBinTCP connection."""

    def __init__(self, reader, writer):
        self.reader, self.writer = reader, writer
        self.login = None

    async def read(self, *, heartbeats=False):
        """The client's next packet, or None once it has gone."""
        while True:
            try:
                async with asyncio.timeout(TIMEOUT):
                    size = int.from_bytes(await self.reader.readexactly(2), "big")
                    packet = soup.decode_from_client(await self.reader.readexactly(size))
            except (asyncio.IncompleteReadError, ConnectionResetError):
                return None
            if heartbeats or packet != soup.ClientHeartbeat():
                return packet

    def send(self, *packets):
        self.writer.write(b"".join(map(soup.encode, packets)))

    def publish(self, *messages):
        self.send(*(soup.SequencedData(message.encode()) for message in messages))

    def accept(self, sequence=1):
        self.send(soup.LoginAccepted(session=SESSION, sequence_number=sequence))

    def hang_up(self):
        self.writer.close()


class SoupServer:
    async def __aenter__(self):
        self._peers, self._waiting = [], asyncio.Queue()
        self._server = await asyncio.start_server(self._on_connection, HOST, 0)
        self.port = self._server.sockets[0].getsockname()[1]
        return self

    async def __aexit__(self, *_):
        self._server.close()
        for peer in self._peers:
            peer.writer.transport.abort()
        await self._server.wait_closed()

    def _on_connection(self, reader, writer):
        self._peers.append(Peer(reader, writer))
        self._waiting.put_nowait(self._peers[-1])

    async def next_login(self):
        peer = await asyncio.wait_for(self._waiting.get(), TIMEOUT)
        peer.login = await peer.read()
        return peer

    async def accept(self, sequence=1):
        peer = await self.next_login()
        peer.accept(sequence)
        return peer

    async def serve_snapshot(self, messages, next_sequence):
        peer = await self.accept()
        peer.publish(*messages, itch.EndOfSnapshot(sequence_number=next_sequence))
        peer.send(soup.EndOfSession())
        peer.hang_up()
        return peer


class MoldServer(asyncio.DatagramProtocol):
    """Sends chosen parts of `log` to a feed's port, and answers rewind requests from it."""

    def __init__(self, log):
        self.log = [message.encode() for message in log]
        self.requests = []
        self.requests_to_ignore = 0

    async def __aenter__(self):
        loop = asyncio.get_running_loop()
        self._socket, _ = await loop.create_datagram_endpoint(lambda: self, local_addr=(HOST, 0))
        self.port = self._socket.get_extra_info("sockname")[1]
        return self

    async def __aexit__(self, *_):
        self._socket.close()

    def send(self, channel, datagram):
        self._socket.sendto(datagram, (channel.address, channel.port))

    def publish(self, channel, first, last):
        for datagram in mold.pack(SESSION, first, self.log[first - 1 : last]):
            self.send(channel, datagram)

    def end(self, channel):
        self.send(channel, mold.end_of_session(SESSION, len(self.log) + 1))

    async def beat_until(self, channel, awaitable, next_sequence=1):
        """Send heartbeats, as an idle feed does, until something has happened."""
        task = asyncio.ensure_future(awaitable)
        async with asyncio.timeout(TIMEOUT):
            while not task.done():
                self.send(channel, mold.heartbeat(SESSION, next_sequence))
                await asyncio.wait([task], timeout=0.01)
        return task.result()

    def datagram_received(self, data, address):
        request = mold.decode_request(data)
        self.requests.append(request)
        if len(self.requests) > self.requests_to_ignore:
            wanted = self.log[request.sequence_number - 1 :][: request.requested_message_count]
            answer, _ = mold.pack_one(SESSION, request.sequence_number, wanted)
            self._socket.sendto(answer, address)


def free_udp_ports(count):
    sockets = [socket.socket(type=socket.SOCK_DGRAM) for _ in range(count)]
    for sock in sockets:
        sock.bind((HOST, 0))
    ports = [sock.getsockname()[1] for sock in sockets]
    for sock in sockets:
        sock.close()
    return ports


def day(length):
    """A feed that lists one book, then adds bids whose order IDs are their sequence numbers."""
    bids = [
        itch.AddOrder(
            order_id=number,
            order_book_id=BOOK,
            side="B",
            order_book_position=number - 1,
            quantity=10,
            price=30000,
        )
        for number in range(2, length + 1)
    ]
    return [itch.OrderBookDirectory(order_book_id=BOOK, symbol="TST1"), *bids]


async def drain(client):
    async with asyncio.timeout(TIMEOUT):
        return [message async for message in client]
