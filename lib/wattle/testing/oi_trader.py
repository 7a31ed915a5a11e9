"""Enters, amends and cancels orders over the Open Interface."""

from typing import Any, Final

from wattle.client import ConnectionLostError, OiClient, RefusedError, SessionEndedError
from wattle.client.oi import Message
from wattle.errors import WattleError
from wattle.protocols.oi import api, codes, framing, instruments, orders, queries, vim
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.reference_codes import PriceUnit
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.testing.clients import Clients
from wattle.testing.orders import Order, Rejected, millionths
from wattle.venue.prices import CENT, DOLLAR, format_price
from wattle.venue.rejects import Reject

SIDES: Final = {"buy": codes.Side.BID, "sell": codes.Side.ASK}


class OiTrader:
    def __init__(self, clients: Clients, user: str, password: str) -> None:
        self._clients = clients
        self._user = user
        self._password = password
        self._session: OiClient | None = None
        self._listings: dict[str, tuple[Series, int]] = {}
        """Each symbol's series, and what a premium of 1 is worth there."""

    async def enter(self, order: Order) -> int:
        series, premium = await self._terms(order)
        lasts = order.validity == "day"
        basic = orders.BasicOrder(
            premium_i=premium,
            quantity_i=order.quantity,
            block_n=codes.Block.FILL_OR_KILL if order.validity == "fok" else codes.Block.ORDINARY,
            time_validity_n=codes.Validity.DAY if lasts else codes.Validity.IMMEDIATE,
            order_type_c=codes.OrderType.LIMIT,
            bid_or_ask_c=SIDES[order.side],
        )
        header = orders.SingleOrderInsert(series=series)
        return (await self._transact(vim.encode_flat(header, [basic]))).order_id

    async def amend(self, order: Order, amended: Order) -> None:
        series, premium = await self._terms(amended)
        header = orders.SingleOrderUpdate(
            series=series, order_number_u=order.id, bid_or_ask_c=SIDES[order.side]
        )
        change = orders.BasicOrderUpdate(
            premium_i=premium,
            quantity_i=amended.quantity - order.quantity,
            delta_quantity_c=codes.DeltaQuantity.DIFFERENCE,
        )
        await self._change(vim.encode_flat(header, [change]))

    async def cancel(self, order: Order) -> None:
        series, _ = await self._terms(order)
        side = SIDES[order.side]
        await self._change(
            orders.DeleteTrans(series=series, order_number_u=order.id, bid_or_ask_c=side)
        )

    async def close(self) -> None:
        if self._session is not None:
            await self._session.close()

    async def _change(self, message: Message) -> None:
        # The Open Interface has no reject for a missing order: it reports that nothing was there.
        if (await self._transact(message)).txstat == 0:
            raise Rejected(Reject.ORDER_NOT_FOUND)

    async def _transact(self, message: Message) -> framing.Reply:
        try:
            return await (await self._live_session()).transact(message)
        except RefusedError as refusal:
            if refusal.cstatus != api.Status.TX_ABORTED:
                raise
            name = next((each.name for each in TxStat if each == refusal.txstat), "")
            raise Rejected(refusal.txstat, name) from None

    async def _live_session(self) -> OiClient:
        """A transaction cannot safely be sent twice, so the session is tried first."""
        if self._session is not None:
            try:
                await self._session.info(api.Info.FACTYP_E0)
                return self._session
            except (SessionEndedError, ConnectionLostError):
                self._session.abort()
        self._session = await self._clients.oi(self._user, password=self._password, forced=True)
        return self._session

    async def _terms(self, order: Order) -> tuple[Series, int]:
        if order.symbol not in self._listings:
            await self._download()
        if order.symbol not in self._listings:
            raise WattleError(f"the Open Interface shows {self._user} no series {order.symbol}")
        series, unit = self._listings[order.symbol]
        premium, rest = divmod(millionths(order.price), unit)
        if rest:
            raise WattleError(f"{order.price} is finer than {format_price(unit)}")
        return series, premium

    async def _download(self) -> None:
        units = {}
        for item in await self._items(_everything(queries.DQ122)):
            if terms := item.get(instruments.NsInstClassBasic):
                quoted = DOLLAR if terms.price_unit_premium_c == PriceUnit.POINTS else CENT
                decimals = item.all(instruments.NsPriceTick)[0].dec_in_premium_n
                units[_class_of(terms.series)] = quoted // 10**decimals
        for query in (_everything(queries.DQ124), instruments.QueryCombo(segment_number_n=1)):
            for item in await self._items(query):
                if basic := item.get(instruments.NsInstSeriesBasic):
                    self._listings[basic.ins_id_s] = basic.series, units[_class_of(basic.series)]

    async def _items(self, query: Message) -> list[vim.SubItems]:
        answers = await (await self._live_session()).query_all(query)
        return [item for answer in answers for item in answer.decode().items]


def _everything(query: Query[Any, Any]) -> instruments.QueryDelta:
    return instruments.QueryDelta(
        transaction_type=query.type, segment_number_n=1, download_ref_number_q=-1
    )


def _class_of(series: Series) -> tuple[int, int, int]:
    return series.market_c, series.instrument_group_c, series.commodity_n
