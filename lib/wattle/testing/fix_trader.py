"""Enters, amends and cancels ASX 24's orders over FIX."""

import time
import uuid
from typing import Final

from wattle.client import ClientError, FixClient
from wattle.protocols.fix import Fields, Message, MsgType, codes, tags
from wattle.protocols.fix.values import format_timestamp
from wattle.testing.clients import Clients
from wattle.testing.orders import Order, Rejected

VALIDITIES: Final = {
    "day": codes.TimeInForce.DAY,
    "fak": codes.TimeInForce.IMMEDIATE_OR_CANCEL,
    "fok": codes.TimeInForce.FILL_OR_KILL,
}
REJECT_REASONS: Final = (
    tags.ORD_REJ_REASON,
    tags.CXL_REJ_REASON,
    tags.SESSION_REJECT_REASON,
    tags.BUSINESS_REJECT_REASON,
)


class FixTrader:
    def __init__(self, clients: Clients, user: str, password: str, account: str) -> None:
        self._clients = clients
        self._user = user
        self._password = password
        self._account = account
        self._session: FixClient | None = None

    async def enter(self, order: Order) -> int:
        report = await self._ask(MsgType.NEW_ORDER_SINGLE, order, self._terms(order))
        return int(report[tags.ORDER_ID])

    async def amend(self, order: Order, amended: Order) -> None:
        fields = {tags.ORDER_ID: order.id, **self._terms(amended)}
        await self._ask(MsgType.ORDER_CANCEL_REPLACE_REQUEST, amended, fields)

    async def cancel(self, order: Order) -> None:
        await self._ask(MsgType.ORDER_CANCEL_REQUEST, order, {tags.ORDER_ID: order.id})

    async def close(self) -> None:
        if self._session is not None:
            await self._session.close()

    def _terms(self, order: Order) -> Fields:
        return {
            tags.ACCOUNT: self._account,
            tags.ACCOUNT_TYPE: codes.AccountType.CUSTOMER,
            tags.ORD_TYPE: codes.OrdType.LIMIT,
            tags.PRICE: order.price,
            tags.TIME_IN_FORCE: VALIDITIES[order.validity],
        }

    async def _ask(self, msg_type: MsgType, order: Order, fields: Fields) -> Message:
        session, name = await self._live_session(), uuid.uuid4().hex
        common: Fields = {
            tags.CL_ORD_ID: name,
            tags.TRANSACT_TIME: format_timestamp(time.time_ns()),
            tags.SYMBOL: order.symbol,
            tags.SIDE: codes.Side[order.side.upper()],
            tags.ORDER_QTY: order.quantity,
        }
        seq_num = await session.send(msg_type, {**common, **fields})
        for answer in await session.sync():
            if answer.get(tags.CL_ORD_ID) == name or answer.get(tags.REF_SEQ_NUM) == str(seq_num):
                for reason in REJECT_REASONS:
                    if reason in answer:
                        raise Rejected(int(answer[reason]), answer.get(tags.TEXT) or "no text")
                return answer
        raise ClientError("the venue did not answer the FIX request")

    async def _live_session(self) -> FixClient:
        if self._session is not None:
            try:
                await self._session.sync()
                return self._session
            except ClientError:
                self._session.abort()
        self._session = await self._clients.fix(self._user, password=self._password)
        return self._session
