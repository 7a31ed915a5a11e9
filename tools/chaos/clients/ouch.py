"""An OUCH session. It logs in again at its next number, and resends every order in doubt."""

from tools.chaos.clients.base import Floor, Trader, note
from tools.chaos.clients.soup import SoupUser
from tools.chaos.market import Listing
from tools.chaos.records import OrderKey, Sent, Source
from wattle.client import LoginRejectedError, SoupClient
from wattle.protocols import ouch
from wattle.protocols.soup import RejectReason
from wattle.venue.prices import WIRE_UNIT
from wattle.venue.rejects import Reject


class OuchTrader(Trader):
    _soup: SoupClient

    def __init__(self, floor: Floor, user: str, listing: Listing) -> None:
        super().__init__(floor, f"{user}{listing.partition}", Source.OUCH, listing)
        self._user = SoupUser(floor.ports.ouch(listing.partition), user)
        self._listing = listing
        self._messages = self._stream(f"OUCH {self.name}")
        self._session = ""
        self._orders: dict[str, OrderKey] = {}

    async def replay(self) -> None:
        self._messages.replayed = await self._user.replay()

    async def _visit(self) -> None:
        heard = self._messages.heard
        self._soup = await self._user.log_in(heard[-1].sequence + 1 if heard else 1, self._session)
        self._session = self._soup.session
        try:
            for order in list(self.in_doubt.values()):
                await self._enter(order)
            await self._connected(self._listen(), self._trade())
        finally:
            self._soup.abort()

    def _is_outage(self, error: BaseException) -> bool:
        if isinstance(error, LoginRejectedError):
            return error.reason == RejectReason.SESSION_NOT_AVAILABLE
        return super()._is_outage(error)

    async def _enter(self, order: Sent) -> None:
        request = ouch.EnterOrder(
            order_token=order.ref,
            order_book_id=self._listing.book_id,
            side=order.side,
            quantity=order.quantity,
            price=order.price // WIRE_UNIT,
        )
        await self._soup.send(request.encode())

    async def _cancel(self, order: OrderKey, sent: Sent) -> None:
        await self._soup.send(ouch.CancelOrder(order_token=sent.ref).encode())

    async def _listen(self) -> None:
        while True:
            payload = await self._soup.receive()
            note(self._messages.heard, self._soup.next_sequence - 1, payload)
            self._take(ouch.decode_outbound(payload))

    def _take(self, message: ouch.Outbound) -> None:
        symbol = self._listing.symbol
        match message:
            case ouch.OrderAccepted(order_token=token):
                self._orders[token] = OrderKey(symbol, message.side, message.order_id)
                self._accepted(Source.OUCH, token, self._orders[token])
            case ouch.OrderExecuted(order_token=token) if token in self._orders:
                trade = f"{message.match_event}.{message.match_group}"
                size, price = message.traded_quantity, message.trade_price * WIRE_UNIT
                self._executed(Source.OUCH, trade, self._orders[token], size, price)
            case ouch.OrderCancelled(reason=ouch.CancelReason.BY_USER):
                self._cancelled(Source.OUCH, OrderKey(symbol, message.side, message.order_id))
            case ouch.OrderRejected(reject_code=Reject.ORDER_NOT_FOUND):
                pass  # A cancellation came too late.
            case ouch.OrderRejected():
                self._refused(message.order_token, str(message.reject_code))
            case _:
                self._complain(f"did not expect {message}")
