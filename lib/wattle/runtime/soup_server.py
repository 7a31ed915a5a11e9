"""The server's end of SoupBinTCP: login, heartbeats, and replay at the client's own pace."""

import asyncio
import logging
import socket
from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Awaitable, Callable, Coroutine
from contextlib import asynccontextmanager, suppress
from functools import partial
from typing import Any, cast

from wattle.errors import WattleError
from wattle.protocols import soup
from wattle.protocols.errors import ProtocolError
from wattle.runtime.directory import Directory
from wattle.runtime.faults.line import Line
from wattle.runtime.faults.site import Site
from wattle.runtime.journal import Journal
from wattle.runtime.sockets import BACKLOG, bound_socket
from wattle.runtime.taps import OpenTap, Tap
from wattle.runtime.telemetry.hooks import watching_connections
from wattle.v1.reference import Protocol, User

MAX_CONNECTIONS = 1000
"""On one port."""
MAX_PACKET_SIZE = 1024
WRITE_SIZE = 64 * 1024
SEND_BUFFER_SIZE = 128 * 1024
"""Left to itself the system holds megabytes, and a slow reader then looks like a stopped one."""

LOGIN_TIMEOUT = 1.0
"""For the client to ask."""
ADMISSION_TIMEOUT = 10.0
"""For the venue to answer."""
LINGER = 1.0
"""After a journal's end. Some clients fail if the server hangs up just as they have logged in."""
PARTING_TIMEOUT = 60.0
"""From then, for the client to read the rest and hang up."""
STOPPING_LINGER = 0.5
"""For clients to take their last answers from a service that is stopping, and hang up."""
LAST_LOOK = 0.01
"""Long enough for the event loop to read its sockets once more."""

HEARTBEAT = soup.encode(soup.ServerHeartbeat())
HEARTBEATS = (HEARTBEAT, soup.encode(soup.ClientHeartbeat()))

log = logging.getLogger(__name__)


class SoupConnection(asyncio.Protocol, ABC):
    """Nothing is queued for a client: a connection is just a place in a journal."""

    transport: asyncio.Transport
    site: Site
    """Its port's faults."""
    open_tap: OpenTap
    tap: Tap
    _line: Line
    last_words = soup.encode(soup.EndOfSession())
    """What follows a journal that has ended."""

    def __init__(self, siblings: set["SoupConnection"]) -> None:
        self.user: User | None = None
        self.logged_out = False
        self.framer = soup.Framer(MAX_PACKET_SIZE)
        self.loop = asyncio.get_running_loop()
        self.gone: asyncio.Future[None] = self.loop.create_future()
        self._siblings = siblings
        self._admission: asyncio.Task[None] | None = None
        self._journal: Journal | None = None
        self._next_sequence = 0
        self._told_of_end = False
        self._parted = False
        self._deaf = False
        self._timer: asyncio.TimerHandle | None = None
        self._opened = self._last_sent = self._last_heard = self.loop.time()
        self._blocked_since: float | None = None

    # What a dialect of the login supplies

    @property
    def login_timeout(self) -> float:
        return LOGIN_TIMEOUT

    @abstractmethod
    def handle_login_packet(self, packet: bytes) -> None:
        """One that came before any login. A request leads to `consider`."""

    @abstractmethod
    def handle_session_packet(self, packet: bytes) -> None:
        """One that came after the login was accepted."""

    @abstractmethod
    def acceptance(self, session: str, sequence: int) -> bytes:
        """The framed Login Accepted."""

    @abstractmethod
    def turn_away(self) -> None:
        """Refuse a request that the venue cannot answer just now."""

    def lock_out(self) -> None:
        self.close("the user was locked")

    def read_session(self) -> None:
        """Handle what an accepted client has sent. Unless overridden, that is never data."""
        while self.is_open and self._journal and (packet := self.framer.next_packet()) is not None:
            self.handle_session_packet(packet)

    # What a service uses

    @property
    def is_open(self) -> bool:
        return not self.transport.is_closing()

    def identify(self, user: User) -> None:
        """Once the password has been checked. A fault may then close the connection."""
        self.user = user
        self.site.attach(self._line, user.profile.name)

    def accept(self, journal: Journal, sequence: int) -> None:
        """Send a journal from a sequence number on. 0, or one too high, means what comes next."""
        latest = journal.next_sequence
        self._journal, self._next_sequence = journal, min(sequence or latest, latest)
        self._write(self.acceptance(journal.session, self._next_sequence))
        journal.followers.append(self._send_journal)
        self._set_timer(soup.HEARTBEAT_INTERVAL, self._keep_alive)
        self._send_journal()
        self.resume_reading()

    def consider(self, answer: Callable[[], Coroutine[Any, Any, None]]) -> None:
        """Stop all else for a request, whose answer must lead to `accept` or `close_with`."""
        if self._parted:
            self.close()  # No answer could be sent.
            return
        self._leave_journal()
        # Whatever the client sent behind its request waits for the answer.
        self.transport.pause_reading()
        self._set_timer(ADMISSION_TIMEOUT, self.turn_away)
        self._admission = self.loop.create_task(answer())

    def close_with(self, packets: bytes) -> None:
        if self.is_open:
            self._leave_journal()
            if not self._parted:
                self._write(packets)
            self.tap.closing("the venue hung up after its answer")
            self.close()

    def stop_reading(self) -> None:
        """The service is stopping. Whatever the client sends from now on is dropped."""
        self._deaf = True

    def part(self) -> None:
        """Send what there is, and leave the client to hang up."""
        self._send_journal()
        self._leave_journal()
        self._part()

    def resume_reading(self) -> None:
        if self.is_open:
            self.transport.resume_reading()
            self._read()

    def close(self, cause: str = "") -> None:
        if not self.is_open:
            return
        self.tap.closing(cause or "the client logged out")
        if cause:
            who = "a client" if self.user is None else self.user.profile.name
            port = self.transport.get_extra_info("sockname")[1]
            log.warning("disconnected %s from port %d: %s", who, port, cause)
        self._send_journal()
        self._line.flush()
        self.transport.close()
        # Closing waits for the client to take what was written, which it may never do.
        self._set_timer(soup.SILENCE_LIMIT, self.transport.abort)

    # What asyncio calls

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self.tap = self.open_tap(transport)
        self._line = Line(self.transport, self.tap.closing)
        self._siblings.add(self)
        self._set_timer(self.login_timeout, self._login_overdue)
        if len(self._siblings) > MAX_CONNECTIONS:
            # Silent connections must not keep users out. With no other, this one goes.
            silent = [each for each in self._siblings if each._admission is None]
            oldest = min(silent, key=lambda each: (each._opened, each is self))
            self._siblings.discard(oldest)
            oldest.close(f"the port already has {MAX_CONNECTIONS} connections")

    def data_received(self, data: bytes) -> None:
        self._last_heard = self.loop.time()
        self.tap.received(data, self.framer.buffered)
        if self._deaf:
            return
        self.framer.feed(data)
        self._read()

    def pause_writing(self) -> None:
        self._blocked_since = self.loop.time()

    def resume_writing(self) -> None:
        self._blocked_since = None
        self._send_journal()

    def connection_lost(self, error: Exception | None) -> None:
        self._siblings.discard(self)
        self.gone.set_result(None)
        self.tap.close(error)
        self.site.detach(self._line)
        for pending in (self._timer, self._admission):
            if pending is not None:
                pending.cancel()
        self._leave_journal()

    def _leave_journal(self) -> None:
        if self._journal is not None:
            self._journal.followers.remove(self._send_journal)
            self._journal = None

    def _read(self) -> None:
        try:
            if self._journal is not None:
                self.read_session()
            else:
                self._read_login()
        except ProtocolError as error:
            self.close(str(error))

    def _read_login(self) -> None:
        while self.is_open and not self._admission:
            if (packet := self.framer.next_packet()) is None:
                return
            self.handle_login_packet(packet)

    def _login_overdue(self) -> None:
        # If it is this process that was held up, the login is waiting in the socket.
        self._set_timer(LAST_LOOK, lambda: self.close(f"no login within {self.login_timeout:g} s"))

    def _send_journal(self) -> None:
        journal = self._journal
        while journal is not None and self._blocked_since is None and self.is_open:
            if self._next_sequence < journal.next_sequence:
                packets, self._next_sequence = journal.packets(self._next_sequence, WRITE_SIZE)
                self._write(packets)
                continue
            if journal.ended and not self._told_of_end:
                self._told_of_end = True
                self.tap.closing("its snapshot or session had ended")
                self._write(self.last_words)
                self._set_timer(LINGER + self._line.delay, self._part)
            return

    def _part(self) -> None:
        """Stop writing only. A closed socket meets a heartbeat with a reset, and drops the rest."""
        self._parted = True
        self._line.flush()
        self._set_timer(PARTING_TIMEOUT, self.transport.abort)
        with suppress(OSError):  # The client has gone already.
            self.transport.write_eof()

    def _keep_alive(self) -> None:
        now = self.loop.time()
        if not self.transport.is_reading():
            self._last_heard = now  # The silence is ours.
        if now - self._last_heard >= soup.SILENCE_LIMIT:
            self.close(f"silent for {soup.SILENCE_LIMIT:g} s")
        elif self._blocked_since is not None and now - self._blocked_since >= soup.SILENCE_LIMIT:
            self.close(f"read nothing for {soup.SILENCE_LIMIT:g} s")
            self.transport.abort()
        elif self.is_open:
            # Timers are rounded to the millisecond, and may come that much early.
            if now - self._last_sent >= soup.HEARTBEAT_INTERVAL - 0.002:
                self._write(b"" if self._line.silent else HEARTBEAT)
            self._set_timer(self._last_sent + soup.HEARTBEAT_INTERVAL - now, self._keep_alive)

    def _write(self, data: bytes | bytearray) -> None:
        self._last_sent = self.loop.time()
        self.tap.sent(data)
        self._line.write(data)

    def _set_timer(self, delay: float, action: Callable[[], None]) -> None:
        if self._timer is not None:
            self._timer.cancel()
        self._timer = self.loop.call_later(delay, action)


class StockConnection(SoupConnection):
    """With SoupBinTCP's own login, which is ASX Trade's: for OUCH users."""

    def __init__(self, directory: Directory, siblings: set[SoupConnection]) -> None:
        super().__init__(siblings)
        self._directory = directory

    @abstractmethod
    async def admit(self, user: User, request: soup.LoginRequest) -> None:
        """Lead to `accept` or `reject`, for a user whose password was right."""

    def reject(self, reason: soup.RejectReason) -> None:
        self.close_with(soup.encode(soup.LoginRejected(reject_reason_code=reason)))

    def turn_away(self) -> None:
        self.reject(soup.RejectReason.SESSION_NOT_AVAILABLE)

    def acceptance(self, session: str, sequence: int) -> bytes:
        return soup.encode(soup.LoginAccepted(session=session, sequence_number=sequence))

    def handle_login_packet(self, packet: bytes) -> None:
        message = soup.decode_from_client(packet)
        if isinstance(message, soup.Debug):
            return
        if not isinstance(message, soup.LoginRequest):
            raise ProtocolError(f"{type(message).__name__} before login")
        if message.requested_sequence_number < 0:
            raise ProtocolError("the requested sequence number is not a number")
        self.consider(partial(self._log_in, message))

    def handle_session_packet(self, packet: bytes) -> None:
        message = soup.decode_from_client(packet)
        if isinstance(message, soup.LogoutRequest):
            self.logged_out = True
            self.close()
        elif not isinstance(message, soup.ClientHeartbeat | soup.Debug):
            raise ProtocolError(f"unexpected {type(message).__name__} after login")

    async def _log_in(self, request: soup.LoginRequest) -> None:
        name, password = request.username.strip(" "), request.password
        try:
            user = await self._directory.authenticate(name, password, Protocol.OUCH)
            if user is None:
                self.reject(soup.RejectReason.NOT_AUTHORISED)
                return
            self.identify(user)
            if self.is_open:
                await self.admit(user, request)
        except WattleError as error:
            log.warning("could not log %r in: %s", name, error)
            self.turn_away()


async def _drain(connections: set[SoupConnection], drain: Callable[[], Awaitable[None]]) -> None:
    for connection in tuple(connections):
        connection.stop_reading()
    await drain()
    if users := [each.gone for each in connections if each.user is not None]:
        await asyncio.wait(users, timeout=STOPPING_LINGER)


@asynccontextmanager
async def soup_server(
    purpose: str,
    host: str,
    port: int,
    directory: Directory,
    connect: Callable[[set[SoupConnection]], SoupConnection],
    site: Site,
    open_tap: OpenTap,
    drain: Callable[[], Awaitable[None]] | None = None,
) -> AsyncIterator[None]:
    """Listen on a port. Locking a user closes their connections, and leaving closes them all.

    On leaving, `drain` is awaited between the last request that is read and the close.
    """
    connections: set[SoupConnection] = set()

    def new_connection() -> SoupConnection:
        connection = connect(connections)
        connection.site, connection.open_tap = site, open_tap
        return connection

    def drop_if_locked(user: User) -> None:
        for connection in tuple(connections) if user.locked else ():
            if connection.user is not None and connection.user.profile.name == user.profile.name:
                connection.lock_out()

    with bound_socket(purpose, host, port, socket.SOCK_STREAM) as sock:
        # Each connection inherits these.
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        sock.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, SEND_BUFFER_SIZE)
        server = await asyncio.get_running_loop().create_server(
            new_connection, sock=sock.dup(), backlog=BACKLOG
        )
    directory.watchers.append(drop_if_locked)
    try:
        with watching_connections(purpose, lambda: len(connections)):
            yield
    finally:
        directory.watchers.remove(drop_if_locked)
        server.close()
        if drain is not None:
            await _drain(connections, drain)
        for connection in tuple(connections):
            connection.close()
            connection.transport.abort()
        await asyncio.sleep(0)  # The transports report their loss on the next turn.
