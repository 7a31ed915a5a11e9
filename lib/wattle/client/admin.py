"""Operating a venue through its gRPC API. proto/wattle/v1/admin.proto describes every field."""

import re
from collections.abc import AsyncIterator, Awaitable, Callable
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING, Final, Self, TypeVar

import grpc
from google.protobuf.duration_pb2 import Duration
from google.protobuf.timestamp_pb2 import Timestamp

from wattle.client.admin_file import AdminFile, check_token
from wattle.client.errors import ClientError
from wattle.v1 import admin_pb2 as api
from wattle.v1 import commands_pb2, orders_pb2, reference_pb2
from wattle.v1.admin_pb2_grpc import AdminServiceStub
from wattle.v1.commands import Level
from wattle.v1.orders import Side, Status
from wattle.v1.reference import CancelOnDisconnect, SessionState
from wattle.venue.clock import SECOND

if TYPE_CHECKING:
    from wattle.v1.admin_pb2_grpc import AdminServiceAsyncStub

TIMEOUT: Final = 60.0
CLOCK_TIMEOUT: Final = 300.0
"""Each is longer than the service's own deadlines, whose errors say more."""

PAGE_SIZE: Final = 1000
MAX_PORT: Final = 65_535

_ADDRESS: Final = re.compile(r"(?:[\w.-]+|\[[0-9a-fA-F:.]+\]):([0-9]{1,5})", re.ASCII)

Response = TypeVar("Response")


class AdminError(ClientError):
    """A call failed. `code` is its gRPC status."""

    def __init__(self, code: grpc.StatusCode, message: str) -> None:
        super().__init__(message)
        self.code = code


class AdminClient:
    """A connection to the admin service, which is made at the first call.

        async with AdminClient.from_data(Path(".wattle")) as admin:
            await admin.set_state("BHP", SessionState.TRADING_HALT)

    Prices are decimal strings, and times are nanoseconds since the Unix epoch on the venue clock.
    """

    def __init__(self, address: str, token: str) -> None:
        found = _ADDRESS.fullmatch(address)
        if found is None or not 0 < int(found[1]) <= MAX_PORT:
            raise ClientError(f"{address!r} is not an address: write it like 127.0.0.1:15000")
        check_token(token)
        self._address = address
        self._metadata = (("authorization", f"Bearer {token}"),)
        options = [
            # A proxy from the environment would see the token, and cannot reach our loopback.
            ("grpc.enable_http_proxy", 0),
            # Otherwise a new client inherits the back-off of an old one whose venue has stopped.
            ("grpc.use_local_subchannel_pool", 1),
        ]
        self._channel = grpc.aio.insecure_channel(f"dns:///{address}", options)
        self._stub: AdminServiceAsyncStub = AdminServiceStub(self._channel)

    @classmethod
    def from_data(cls, data: Path) -> Self:
        """Find the address and token in a venue's data folder."""
        file = AdminFile.read(data)
        return cls(file.address, file.token)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        await self.close()

    async def close(self) -> None:
        await self._channel.close()

    async def status(self) -> api.GetStatusResponse:
        return await self._call(self._stub.GetStatus, api.GetStatusRequest())

    # Instruments

    async def instruments(
        self, prefix: str = "", *, partition: int | None = None
    ) -> AsyncIterator[api.InstrumentInfo]:
        request = api.ListInstrumentsRequest(
            prefix=prefix, partition=partition, page_size=PAGE_SIZE
        )
        while True:
            page = await self._call(self._stub.ListInstruments, request)
            for instrument in page.instruments:
                yield instrument
            if not page.next_page_token:
                return
            request.page_token = page.next_page_token

    async def add_share(self, request: api.AddShareRequest) -> api.InstrumentInfo:
        return (await self._call(self._stub.AddShare, request)).instrument

    async def set_reference_price(self, symbol: str, price: str) -> api.InstrumentInfo:
        request = api.SetReferencePriceRequest(symbol=symbol, price=price)
        return (await self._call(self._stub.SetReferencePrice, request)).instrument

    async def set_away_market(
        self, symbol: str, bid: str = "", ask: str = ""
    ) -> api.InstrumentInfo:
        """An empty price is none."""
        request = api.SetAwayMarketRequest(symbol=symbol, bid=bid, ask=ask)
        return (await self._call(self._stub.SetAwayMarket, request)).instrument

    # Orders

    async def book(self, symbol: str, *, depth: int = 0) -> api.GetBookResponse:
        return await self._call(self._stub.GetBook, api.GetBookRequest(symbol=symbol, depth=depth))

    async def orders(
        self,
        *,
        symbol: str | None = None,
        user: str | None = None,
        firm: int | None = None,
        order_id: int | None = None,
        side: Side = Side.NONE,
        status: Status | None = None,
        page_size: int = 0,
        page_token: str = "",
    ) -> api.ListOrdersResponse:
        """One page."""
        request = api.ListOrdersRequest(
            filter=api.OrderFilter(symbol=symbol, user=user, firm=firm, order_id=order_id),
            side=orders_pb2.Side.ValueType(side),
            status=None if status is None else orders_pb2.Status.ValueType(status),
            page_size=page_size,
            page_token=page_token,
        )
        return await self._call(self._stub.ListOrders, request)

    async def cancel(
        self,
        *,
        symbol: str | None = None,
        user: str | None = None,
        firm: int | None = None,
        order_id: int | None = None,
        everything: bool = False,
    ) -> int:
        """Cancel the orders that match all that is given, and count them."""
        wanted = api.OrderFilter(symbol=symbol, user=user, firm=firm, order_id=order_id)
        request = api.CancelOrdersRequest(filter=wanted, all=everything)
        return (await self._call(self._stub.CancelOrders, request)).cancelled

    # The clock

    async def clock(self) -> api.ClockInfo:
        return (await self._call(self._stub.GetClock, api.GetClockRequest())).clock

    async def set_clock(self, time: int) -> api.ClockInfo:
        request = api.SetClockRequest(time=_timestamp(time))
        return (await self._call(self._stub.SetClock, request, CLOCK_TIMEOUT)).clock

    async def set_speed(self, speed: float) -> api.ClockInfo:
        request = api.SetClockSpeedRequest(speed=speed)
        return (await self._call(self._stub.SetClockSpeed, request)).clock

    async def next_day(self, at: str = "") -> api.ClockInfo:
        return (await self._call(self._stub.StartNextDay, api.StartNextDayRequest(at=at))).clock

    # Session states

    async def set_state(
        self,
        target: str,
        state: SessionState,
        *,
        level: Level = Level.SERIES,
        until: int | None = None,
        seconds: int | None = None,
        purge: bool = False,
    ) -> api.StateOutcome:
        """The state clears itself at `until`, or after `seconds` on the venue clock."""
        if until is not None and seconds is not None:
            raise ClientError("a state lasts either until a time or for some seconds, not both")
        request = api.SetStateRequest(
            target=target,
            level=commands_pb2.Level.ValueType(level),
            state=reference_pb2.SessionState.ValueType(state),
            until=None if until is None else _timestamp(until),
            duration=None if seconds is None else Duration(seconds=seconds),
            purge=purge,
        )
        return (await self._call(self._stub.SetState, request)).outcome

    async def clear_state(self, target: str, *, level: Level = Level.SERIES) -> api.StateOutcome:
        request = api.ClearStateRequest(target=target, level=commands_pb2.Level.ValueType(level))
        return (await self._call(self._stub.ClearState, request)).outcome

    # Users

    async def users(self) -> list[api.UserInfo]:
        return list((await self._call(self._stub.ListUsers, api.ListUsersRequest())).users)

    async def add_user(
        self,
        name: str,
        firm: int,
        password: str,
        *,
        throttle: int = 0,
        cancel_on_disconnect: CancelOnDisconnect = CancelOnDisconnect.NEVER,
        reject_unconfirmed: bool = False,
        firm_orders: bool = True,
    ) -> api.UserInfo:
        request = api.AddUserRequest(
            name=name,
            firm=firm,
            password=password,
            throttle=throttle,
            cancel_on_disconnect=reference_pb2.CancelOnDisconnect.ValueType(cancel_on_disconnect),
            reject_unconfirmed=reject_unconfirmed,
            firm_orders=firm_orders,
        )
        return (await self._call(self._stub.AddUser, request)).user

    async def lock_user(self, name: str) -> api.UserInfo:
        return (await self._call(self._stub.LockUser, api.LockUserRequest(name=name))).user

    async def unlock_user(self, name: str) -> api.UserInfo:
        return (await self._call(self._stub.UnlockUser, api.UnlockUserRequest(name=name))).user

    async def reset_password(self, name: str, password: str) -> api.UserInfo:
        request = api.ResetPasswordRequest(name=name, password=password)
        return (await self._call(self._stub.ResetPassword, request)).user

    async def _call(
        self, rpc: Callable[..., Awaitable[Response]], request: object, timeout: float = TIMEOUT
    ) -> Response:
        try:
            return await rpc(request, metadata=self._metadata, timeout=timeout)
        except grpc.aio.AioRpcError as error:
            raise AdminError(error.code(), self._explain(error, timeout)) from None

    def _explain(self, error: grpc.aio.AioRpcError, timeout: float) -> str:
        """The service's own errors are plain already. Those of the transport are not."""
        code, connected = error.code(), self._channel.get_state() is grpc.ChannelConnectivity.READY
        if code is grpc.StatusCode.DEADLINE_EXCEEDED:
            return f"the admin service at {self._address} did not answer within {timeout:g} s"
        if code is grpc.StatusCode.UNAVAILABLE and not connected:
            return f"cannot reach the admin service at {self._address}: is the venue running?"
        return error.details() or code.name


def _timestamp(time: int) -> Timestamp:
    return Timestamp(seconds=time // SECOND, nanos=time % SECOND)
