"""A FIX session. It never resets: each Logon has 789, and each side resends what was missed."""

import itertools
import time
from contextlib import suppress

from tools.chaos.clients.base import Floor, Trader, log
from tools.chaos.market import ACCOUNT, FUTURE
from tools.chaos.records import Numbered, OrderKey, Sent, Source
from wattle.client import ClientError, FixClient, FixSession, LogonRefusedError
from wattle.protocols.fix import DEFINITIONS, Fields, Message, MsgType, codes, tags
from wattle.protocols.fix.values import format_price, format_timestamp, parse_price
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD

HEARTBEAT = 5
SIDES = {"B": codes.Side.BUY, "S": codes.Side.SELL}
LETTERS = {str(code.value): letter for letter, code in SIDES.items()}
OUTAGE_STATUSES = (None, "7", "108")
"""In a Logout: the gateway is stopping, the engine did not answer, or we seemed silent."""
TOO_LATE = "0"
CHANGED_BY_RESENDING = (
    tags.BODY_LENGTH,
    tags.POSS_DUP_FLAG,
    tags.POSS_RESEND,
    tags.SENDING_TIME,
    tags.ORIG_SENDING_TIME,
    tags.CHECK_SUM,
)


class FixTrader(Trader):
    _client: FixClient

    def __init__(self, floor: Floor, user: str) -> None:
        super().__init__(floor, user, Source.FIX, FUTURE)
        self._session = FixSession(user)
        self._messages = self._stream(f"FIX {user}", sparse=True)
        self._cancel_numbers = itertools.count()
        self._order_ids: dict[OrderKey, str] = {}
        self._numbered: set[str] = set()

    async def replay(self) -> None:
        self._session.next_inbound = 1
        async with await self._open() as client:
            await client.logon(DEMO_PASSWORD)
            messages = await client.sync()
        self._messages.replayed = [_numbered(each) for each in messages if _is_replayed(each)]

    async def _open(self) -> FixClient:
        return await FixClient.open(LOOPBACK, self._floor.ports.fix, self._session)

    async def _visit(self) -> None:
        self._client = client = await self._open()
        try:
            await client.logon(DEMO_PASSWORD, heartbeat=HEARTBEAT)
            for order in [
                each for each in self.in_doubt.values() if each.ref not in self._numbered
            ]:
                await self._enter(order)
            await self._connected(self._listen(), self._trade())
        finally:
            client.abort()
            # The session has counted whatever is still unread, so it will not be sent again.
            await self._drain()

    def _is_outage(self, error: BaseException) -> bool:
        if isinstance(error, LogonRefusedError):
            return error.status in OUTAGE_STATUSES
        return super()._is_outage(error)

    async def _enter(self, order: Sent) -> None:
        """Once it has a number, only the session layer may send it again."""
        terms: Fields = {
            tags.ACCOUNT: ACCOUNT,
            tags.ACCOUNT_TYPE: codes.AccountType.CUSTOMER,
            tags.ORD_TYPE: codes.OrdType.LIMIT,
            tags.PRICE: format_price(order.price),
        }
        number = self._session.next_outbound
        try:
            await self._send(MsgType.NEW_ORDER_SINGLE, order.ref, order, terms)
        finally:
            if number in self._session.requests:
                self._numbered.add(order.ref)

    async def _cancel(self, order: OrderKey, sent: Sent) -> None:
        ref = f"cancel-{next(self._cancel_numbers)}"
        which: Fields = {tags.ORDER_ID: self._order_ids[order]}
        await self._send(MsgType.ORDER_CANCEL_REQUEST, ref, sent, which)

    async def _send(self, msg_type: MsgType, ref: str, order: Sent, fields: Fields) -> None:
        common: Fields = {
            tags.CL_ORD_ID: ref,
            tags.TRANSACT_TIME: format_timestamp(time.time_ns()),
            tags.SYMBOL: order.symbol,
            tags.SIDE: SIDES[order.side],
            tags.ORDER_QTY: order.quantity,
        }
        await self._client.send(msg_type, {**common, **fields})

    async def _listen(self) -> None:
        while True:
            self._take(await self._client.receive())

    async def _drain(self) -> None:
        with suppress(ClientError):
            await self._listen()

    def _take(self, message: Message) -> None:
        if _is_replayed(message):
            self._messages.heard.append(_numbered(message))
        match message.msg_type:
            case MsgType.EXECUTION_REPORT:
                self._take_report(message)
            case MsgType.ORDER_CANCEL_REJECT if message[tags.CXL_REJ_REASON] == TOO_LATE:
                pass
            case MsgType.LOGOUT if message.get(tags.SESSION_STATUS) in OUTAGE_STATUSES:
                log.debug("%s: logged out: %s", self.name, message.get(tags.TEXT))
            case MsgType.LOGON:
                pass  # It came after we had given up waiting.
            case _:
                self._complain(f"did not expect 35={message.msg_type}: {message.get(tags.TEXT)}")

    def _take_report(self, report: Message) -> None:
        exec_type, ref = report[tags.EXEC_TYPE], report[tags.CL_ORD_ID]
        if exec_type == codes.ExecType.REJECTED:
            self._refused(ref, report[tags.TEXT])
            return
        side, order_id = LETTERS[report[tags.SIDE]], int(report[tags.SECONDARY_ORDER_ID])
        order = OrderKey(report[tags.SYMBOL], side, order_id)
        if exec_type == codes.ExecType.NEW:
            self._order_ids[order] = report[tags.ORDER_ID]
            self._accepted(Source.FIX, ref, order)
        elif exec_type == codes.ExecType.TRADE:
            trade = report[tags.EXEC_ID].partition("-")[0]
            size, price = int(report[tags.LAST_QTY]), parse_price(report[tags.LAST_PX]) or 0
            self._executed(Source.FIX, trade, order, size, price)
        elif exec_type == codes.ExecType.CANCELLED and ref.startswith("cancel-"):
            self._cancelled(Source.FIX, order)
        else:
            self._complain(f"did not expect 150={exec_type} for {ref}")


def _is_replayed(message: Message) -> bool:
    return not DEFINITIONS[message.msg_type].session_level


def _numbered(message: Message) -> Numbered:
    lasting = [each for each in message.items() if each[0] not in CHANGED_BY_RESENDING]
    return Numbered.of(message.seq_num, repr(lasting).encode())
