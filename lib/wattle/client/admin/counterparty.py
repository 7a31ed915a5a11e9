"""`admin.counterparty`: have new orders filled, filled in parts or rejected."""

from collections.abc import Awaitable, Callable, Iterable
from typing import TYPE_CHECKING, Any

import grpc

from wattle.client.errors import ClientError
from wattle.v1 import counterparty_pb2 as api
from wattle.v1.counterparty_pb2_grpc import CounterpartyServiceStub

if TYPE_CHECKING:
    from wattle.v1.counterparty_pb2_grpc import CounterpartyServiceAsyncStub


class CounterpartyClient:
    """A rule is for a user's orders, a symbol's, or a user's in a symbol.

        await admin.counterparty.fill(user="OUCHA1", symbol="BHP", parts=3)
        await admin.counterparty.reject(-420131, symbol="TST1", orders=None)

    `orders` is how many it is for, or None until it is cleared.
    """

    def __init__(self, channel: grpc.aio.Channel, call: Callable[..., Awaitable[Any]]) -> None:
        self._stub: CounterpartyServiceAsyncStub = CounterpartyServiceStub(channel)
        self._call = call

    async def fill(
        self,
        *,
        user: str = "",
        symbol: str = "",
        partition: int | None = None,
        orders: int | None = 1,
        parts: int = 0,
        quantities: Iterable[int] = (),
        leave: int = 0,
    ) -> api.CounterpartyRuleInfo:
        """In one trade, in equal `parts`, or in `quantities`. `leave` is how much stays open."""
        request = _request(user, symbol, partition, orders)
        request.parts, request.leave = parts, leave
        request.quantities.extend(quantities)
        return await self.set(request)

    async def reject(
        self,
        code: int | str,
        *,
        user: str = "",
        symbol: str = "",
        partition: int | None = None,
        orders: int | None = 1,
    ) -> api.CounterpartyRuleInfo:
        """The code is any negative number, or one of `wattle.venue.rejects.Reject` or its name."""
        if code == "":
            raise ClientError("a reject needs a code")
        request = _request(user, symbol, partition, orders)
        request.reject = str(code)
        return await self.set(request)

    async def set(self, request: api.SetCounterpartyRuleRequest) -> api.CounterpartyRuleInfo:
        answer: api.SetCounterpartyRuleResponse
        answer = await self._call(self._stub.SetCounterpartyRule, request)
        return answer.rule

    async def clear(self, *, user: str = "", symbol: str = "") -> int:
        """Clear the rules that name this user and symbol, or with neither all. Counts them."""
        request = api.ClearCounterpartyRulesRequest(user=user, symbol=symbol)
        return int((await self._call(self._stub.ClearCounterpartyRules, request)).cleared)

    async def list(self) -> list[api.CounterpartyRuleInfo]:
        request = api.ListCounterpartyRulesRequest()
        return list((await self._call(self._stub.ListCounterpartyRules, request)).rules)


def _request(
    user: str, symbol: str, partition: int | None, orders: int | None
) -> api.SetCounterpartyRuleRequest:
    if orders is not None and orders < 1:
        raise ClientError("a rule is for at least one order, or None until it is cleared")
    return api.SetCounterpartyRuleRequest(
        user=user,
        symbol=symbol,
        partition=partition or 0,
        orders=orders or 0,
        until_cleared=not orders,
    )
