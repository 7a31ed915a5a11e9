"""A SoupBinTCP session, which carries payloads without looking inside them."""

import asyncio
from contextlib import suppress
from typing import Self

from wattle.client.errors import ClosedError, ConnectError, cause_of
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.soup_connection import Decode, SoupConnection
from wattle.client.stream import MessageStream
from wattle.protocols import soup


class SoupClient(MessageStream[bytes]):
    """A logged-in session. Heartbeats take care of themselves while the event loop runs."""

    def __init__(
        self, connection: SoupConnection, accepted: soup.LoginAccepted, limits: Limits
    ) -> None:
        self._connection = connection
        self._session = accepted.session
        self._next_sequence = accepted.sequence_number
        self._limits = limits

    @classmethod
    async def connect(
        cls,
        host: str,
        port: int,
        username: str,
        password: str,
        *,
        session: str = "",
        sequence: int = 0,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Log in to `session` (blank: the current one) and replay from `sequence` (0: nothing)."""
        login = soup.LoginRequest(
            username=username,
            password=password,
            requested_session=session,
            requested_sequence_number=sequence,
        )
        return await cls.log_in(host, port, soup.encode(login), soup.decode_from_server, limits)

    @classmethod
    async def log_in(
        cls, host: str, port: int, request: bytes, decode: Decode, limits: Limits
    ) -> Self:
        """As `connect`, for a server whose login is its own."""
        peer = f"{host}:{port}"
        connection = SoupConnection(peer, limits, decode)
        try:
            async with asyncio.timeout(limits.response_timeout):
                await asyncio.get_running_loop().create_connection(lambda: connection, host, port)
                try:
                    return cls(connection, await connection.log_in(request), limits)
                except BaseException:
                    connection.abort(_closed())
                    raise
        except TimeoutError:
            raise ConnectError(
                f"{peer} did not answer the login within {limits.response_timeout:g} s"
            ) from None
        except OSError as error:
            raise ConnectError(f"cannot connect to {peer}: {cause_of(error)}") from error
        except UnicodeError:
            raise ConnectError(f"{host!r} is not a host name") from None

    @property
    def session(self) -> str:
        return self._session

    @property
    def next_sequence(self) -> int:
        return self._next_sequence

    async def send(self, payload: bytes) -> None:
        """Send one Unsequenced Data packet, waiting only if the server has stopped reading."""
        await self._connection.send(soup.unsequenced(payload))

    async def receive(self, timeout: float | None = None) -> bytes:
        payload = await self._connection.receive(timeout)
        self._next_sequence += 1
        return payload

    async def close(self) -> None:
        """Log out, and wait for the server to hang up, which shows that it has read everything."""
        connection = self._connection
        if connection.inbox.ending is None:
            connection.write(soup.encode(soup.LogoutRequest()))
            connection.end(_closed())
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(self._limits.response_timeout):
                    await connection.closed.wait()
        finally:
            self.abort()

    def abort(self) -> None:
        self._connection.abort(_closed())


def _closed() -> ClosedError:
    return ClosedError("the client is closed")
