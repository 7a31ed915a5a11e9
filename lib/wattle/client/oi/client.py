"""A session of the Open Interface: transactions, queries and broadcasts.

    async with await OiClient.connect("127.0.0.1", 15002, "OIA1", password) as oi:
        await oi.subscribe()
        for answer in await oi.query_all(QueryMarket(segment_number_n=1)):
            print(answer.decode().item)
        async for event in oi:
            print(event.code, event.decode())

The catalogue of structures is imported on first use, as that takes longer than most commands do.
"""

import asyncio
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Final, Protocol, Self

from wattle.client.errors import (
    ClientError,
    ClosedError,
    ConnectError,
    TimedOutError,
    cause_of,
)
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.oi.connection import CLOSED, OiConnection
from wattle.client.oi.errors import RefusedError
from wattle.client.stream import Receiver
from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi import api, framing, payloads

MAX_PAGES: Final = 100_000
"""The most answers that `query_all` gathers."""


class Encodable(Protocol):
    def encode(self) -> bytes: ...


Message = bytes | Encodable


@dataclass(frozen=True, slots=True)
class Answer:
    """One answer, with the query that it answers."""

    request: bytes
    data: bytes
    txstat: int

    def decode(self) -> Any:
        """For a typed result, use the query's entry: `queries.DQ7.answer.decode(answer.data)`."""
        from wattle.protocols.oi import catalogue

        entry = catalogue.find_request(self.request)
        if entry.answer is None:
            raise ProtocolError(f"{entry.code} has no answer")
        return entry.answer.decode(self.data)


@dataclass(frozen=True, slots=True)
class Event:
    """One broadcast."""

    event_type: int
    data: bytes

    @property
    def code(self) -> str:
        """Such as "BO5"."""
        return f"{self.data[:2].decode('latin-1')}{int.from_bytes(self.data[2:4], 'little')}"

    def decode(self) -> Any:
        from wattle.protocols.oi import catalogue

        return catalogue.find_broadcast(self.data).form.decode(self.data)


@dataclass(frozen=True, slots=True)
class Subscription:
    """What became of one filter. A negative `status` means that it was refused."""

    handle: int
    status: int


class OiClient(Receiver[Event]):
    """One login. Any number of tasks may use it at once.

    A negative completion code raises `RefusedError`. A `facility` counts from EP0, as
    `entries.Facility` does; without one, the catalogue supplies the message's own.
    """

    login_status: int
    """`Status.SUCCESS`, `PWD_IMPEND_EXP` or `PWD_CHANGE_REQ`."""

    event_types: tuple[int, ...]
    """Those that the user may subscribe to."""

    ep0: int

    def __init__(self, connection: OiConnection) -> None:
        self._connection = connection

    @classmethod
    async def connect(
        cls,
        host: str,
        port: int,
        username: str,
        password: str,
        *,
        forced: bool = False,
        application: str = "wattle.client",
        compression: api.OptionValue = api.OptionValue.ANY,
        keep_alive: bool = True,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Log in. Without `keep_alive`, a caller that makes no calls is logged out, as in C.

        Of the limits, this uses `response_timeout` and `max_unread`: the gateway sets the rest.
        """
        client = cls(await _open(host, port, limits, keep_alive))
        login = framing.Login(
            user=username, password=password, application=application, forced=forced
        )
        try:
            await client._log_in(framing.Hello(compression=compression), login)
        except BaseException as error:
            client.abort()
            if isinstance(error, TimedOutError):
                raise ConnectError(str(error)) from None
            raise
        return client

    async def change_password(self, old: str, new: str) -> None:
        await self._ask(framing.SetPassword(old=old, new=new))

    async def transact(self, message: Message, facility: int | None = None) -> framing.Reply:
        """The reply has the `txstat` and the `order_id`."""
        data = _encoded(message)
        return await self._ask(
            framing.Transaction(facility=self._route(data, facility), message=data)
        )

    async def query(self, message: Message, facility: int | None = None) -> Answer:
        data = _encoded(message)
        reply = await self._ask(framing.Query(facility=self._route(data, facility), message=data))
        return Answer(data, reply.data, reply.txstat)

    async def query_all(self, message: Message, facility: int | None = None) -> list[Answer]:
        """Every answer from this one on, through all segments and partitions."""
        from wattle.client.oi.paging import Pager
        from wattle.protocols.oi import catalogue, entries

        request = _encoded(message)
        entry = catalogue.find_request(request)
        if not isinstance(entry, entries.Query):
            raise ClientError(f"{entry.code} is not a query")
        pager = Pager(entry)
        answers: dict[bytes, Answer] = {}
        while request not in answers and len(answers) < MAX_PAGES:
            answer = answers[request] = await self.query(request, facility)
            following = pager.after(request, answer.data) if answer.data else None
            if following is None:
                return list(answers.values())
            request = following
        raise ProtocolError(f"the answers to {entry.code} do not come to an end")

    async def subscribe(self, event_type: int = api.EventType.GENERAL) -> None:
        """To everything of that type that the user may see."""
        await self._ask(framing.Subscribe(event_type=event_type))

    async def subscribe_to(self, *filters: api.InfoObject) -> list[Subscription]:
        """Each filter stands or falls alone, so this raises only if all were refused."""
        if not filters:
            return []
        frame = framing.Subscribe(event_type=api.EventType.GENERAL, filters=filters)
        reply = await self.request(frame)
        outcomes = payloads.Subscribed.decode(reply.data).outcomes if reply.data else ()
        if reply.cstatus < 0 and all(status < 0 for _, status in outcomes):
            raise RefusedError(reply.cstatus, reply.txstat)
        if len(outcomes) != len(filters):
            raise ProtocolError(f"{len(filters)} filters got {len(outcomes)} outcomes")
        return [Subscription(handle, status) for handle, status in outcomes]

    async def unsubscribe(self, event_type: int = api.EventType.GENERAL) -> None:
        await self._ask(framing.Unsubscribe(event_type=event_type))

    async def unsubscribe_from(self, subscriptions: Iterable[Subscription]) -> None:
        if handles := tuple(each.handle for each in subscriptions):
            await self._ask(framing.Unsubscribe(event_type=api.EventType.GENERAL, handles=handles))

    async def permissions(self) -> list[api.Permission]:
        """The filters that the user may ask for, or may narrow."""
        return api.decode_permissions(await self.info(api.EventType.SHOW_SUBSCR))

    async def info(self, subject: int) -> bytes:
        """What `omniapi_get_info_ex` gives for an `api.Info` that the gateway knows."""
        return (await self._ask(framing.GetInfo(subject=subject))).data

    async def explain(self, txstat: int) -> str:
        return (await self._ask(framing.GetMessage(code=txstat))).data.decode("latin-1")

    async def request(self, frame: framing.Request) -> framing.Reply:
        """Send any request as it is, and return its reply even if that is a refusal."""
        return await self._connection.request(frame)

    async def receive(self, timeout: float | None = None) -> Event:
        """The next broadcast. A timeout or a cancellation loses nothing.

        `BroadcastsLostError` marks a gap, and reading may go on after it. Once everything that
        arrived has been returned, this raises whatever ended the session.
        """
        frame = await self._connection.receive(timeout)
        return Event(frame.event_type, frame.message)

    async def close(self) -> None:
        """Log out. Closing twice is harmless."""
        await self._connection.log_out()

    def abort(self) -> None:
        """Drop the connection without a word, as a crash would."""
        self._connection.abort(ClosedError(CLOSED))

    async def _log_in(self, hello: framing.Hello, login: framing.Login) -> None:
        self._connection.agree(payloads.Terms.decode((await self._ask(hello)).data))
        reply = await self._ask(login)
        self.login_status = reply.cstatus
        self.event_types = payloads.decode_event_types(reply.data)
        self.ep0 = int.from_bytes(await self.info(api.Info.FACTYP_E0), "little")

    async def _ask(self, frame: framing.Request) -> framing.Reply:
        reply = await self.request(frame)
        if reply.cstatus < 0:
            raise RefusedError(reply.cstatus, reply.txstat)
        return reply

    def _route(self, message: bytes, facility: int | None) -> int:
        if facility is None:
            from wattle.protocols.oi import catalogue

            facility = catalogue.find_request(message).facilities[0]
        return self.ep0 + facility


async def _open(host: str, port: int, limits: Limits, keep_alive: bool) -> OiConnection:
    peer = f"{host}:{port}"
    try:
        async with asyncio.timeout(limits.response_timeout):
            _, connection = await asyncio.get_running_loop().create_connection(
                lambda: OiConnection(peer, limits, keep_alive), host, port
            )
    except TimeoutError:
        raise ConnectError(f"{peer} did not answer within {limits.response_timeout:g} s") from None
    except OSError as error:
        raise ConnectError(f"cannot connect to {peer}: {cause_of(error)}") from error
    except UnicodeError:
        raise ConnectError(f"{host!r} is not a host name") from None
    return connection


def _encoded(message: Message) -> bytes:
    return message if isinstance(message, bytes) else message.encode()
