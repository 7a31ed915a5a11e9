"""Enters, amends and cancels orders over OUCH."""

from collections.abc import Callable
from typing import Final, TypeVar

from wattle.client import ConnectionLostError, OuchClient, SessionEndedError
from wattle.client.limits import DEFAULT_LIMITS
from wattle.client.tokens import unique_tokens
from wattle.protocols import ouch
from wattle.testing.clients import Clients
from wattle.testing.orders import Order, Rejected, millionths
from wattle.venue.prices import WIRE_UNIT
from wattle.venue.wire_limits import check_price

SIDES: Final = {"buy": ouch.Side.BUY, "sell": ouch.Side.SELL}
VALIDITIES: Final = {
    "day": ouch.TimeInForce.DAY,
    "fak": ouch.TimeInForce.FILL_AND_KILL,
    "fok": ouch.TimeInForce.FILL_OR_KILL,
}

Answer = TypeVar("Answer", bound=ouch.Outbound)


class OuchTrader:
    def __init__(self, clients: Clients, user: str, password: str) -> None:
        self._clients = clients
        self._user = user
        self._password = password
        self._sessions: dict[int, OuchClient] = {}
        self._new_tokens = unique_tokens()
        self._tokens: dict[int, str] = {}
        self._killed: set[int] = set()

    async def enter(self, order: Order) -> int:
        token = next(self._new_tokens)
        request = ouch.EnterOrder(
            order_token=token,
            order_book_id=order.instrument.book_id,
            side=SIDES[order.side],
            quantity=order.quantity,
            price=_wire_price(order),
            time_in_force=VALIDITIES[order.validity],
        )
        accepted = await self._ask(
            order, request, token, ouch.OrderAccepted, lambda each: each.order_token == token
        )
        self._tokens[accepted.order_id] = token
        if accepted.order_state == ouch.OrderState.NOT_ON_BOOK:
            self._killed.add(accepted.order_id)
        return accepted.order_id

    async def amend(self, order: Order, amended: Order) -> None:
        token = next(self._new_tokens)
        request = ouch.ReplaceOrder(
            existing_order_token=self._tokens[order.id],
            replacement_order_token=token,
            quantity=amended.quantity,
            price=_wire_price(amended),
        )
        await self._ask(
            order,
            request,
            token,
            ouch.OrderReplaced,
            lambda each: each.replacement_order_token == token,
        )
        self._tokens[order.id] = token

    async def cancel(self, order: Order) -> None:
        def is_answer(cancelled: ouch.OrderCancelled) -> bool:
            # News of an earlier end may still be unread. A kill has the same reason as a cancel.
            asked = cancelled.reason == ouch.CancelReason.BY_USER and order.id not in self._killed
            return asked and cancelled.order_id == order.id

        token = self._tokens[order.id]
        request = ouch.CancelOrder(order_token=token)
        await self._ask(order, request, token, ouch.OrderCancelled, is_answer)

    async def close(self) -> None:
        while self._sessions:
            await self._sessions.popitem()[1].close()

    async def _ask(
        self,
        order: Order,
        request: ouch.Inbound,
        token: str,
        kind: type[Answer],
        is_answer: Callable[[Answer], bool],
    ) -> Answer:
        async def ask(session: OuchClient) -> Answer:
            await session.send(request)
            while True:
                message = await session.receive(DEFAULT_LIMITS.response_timeout)
                if isinstance(message, ouch.OrderRejected) and message.order_token == token:
                    raise Rejected(message.reject_code)
                if isinstance(message, kind) and is_answer(message):
                    return message

        partition = order.instrument.partition
        session = self._sessions.get(partition) or await self._log_in(partition)
        try:
            return await ask(session)
        except (SessionEndedError, ConnectionLostError):
            # A request never acts twice, so one that is in doubt can be sent again.
            session.abort()
            resumed = await self._log_in(partition, session.next_sequence)
            if resumed.session != session.session:
                await resumed.close()
                resumed = await self._log_in(partition)
            return await ask(resumed)

    async def _log_in(self, partition: int, sequence: int = 0) -> OuchClient:
        self._sessions.pop(partition, None)
        self._sessions[partition] = await self._clients.ouch(
            self._user, partition=partition, password=self._password, sequence=sequence
        )
        return self._sessions[partition]


def _wire_price(order: Order) -> int:
    price = millionths(order.price)
    check_price(price)
    return price // WIRE_UNIT
