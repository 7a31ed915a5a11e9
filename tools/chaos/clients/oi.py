"""An Open Interface session, which also takes its firm's BO5s and CB15s.

A transaction has no token, so one in doubt is never resent: BO5 tells whether it took effect.
Broadcasts are recovered by query after a login or a notice of loss, and at no other time.
"""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager

from tools.chaos.clients.base import RETRY, Floor, Trader
from tools.chaos.clients.oi_runs import Run, bo5_run, cb15_run
from tools.chaos.market import OI_UNIT, SHARES
from tools.chaos.records import Numbered, OrderKey, Sent, Source
from wattle.client import BroadcastsLostError, LoggedOutError, OiClient, RefusedError
from wattle.protocols.oi import broadcasts, codes, instruments, orders, queries, trades, vim
from wattle.protocols.oi import order_events as events
from wattle.protocols.oi.api import EventType, InfoObject, Status
from wattle.protocols.oi.framing import Reason
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MatchId
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD

SIDES = {"B": codes.Side.BID, "S": codes.Side.ASK}
LETTERS = {int(code): letter for letter, code in SIDES.items()}
SYMBOLS = {each.partition: each.symbol for each in SHARES}
OUTAGE_STATUSES = (Status.NOBACKEND, Status.TX_TIMEOUT, Status.PART_NOT_REACHABLE)


class OiTrader(Trader):
    _client: OiClient

    def __init__(self, floor: Floor, user: str) -> None:
        super().__init__(floor, user, Source.OI, *SHARES)
        self._series: dict[str, Series] = {}
        self._cb15 = cb15_run(self._stream(f"CB15 {user}"), self._take_cb15)
        self._bo5 = {
            partition: bo5_run(self._stream(f"BO5 {user}{partition}"), self._take_bo5, partition)
            for partition in SYMBOLS
        }
        self._runs = [self._cb15, *self._bo5.values()]

    async def replay(self) -> None:
        async with await self._log_in() as client:
            for run in self._runs:
                messages = await run.fetch(client, 1)
                run.stream.replayed = [Numbered.of(run.number(each), each) for each in messages]

    async def _log_in(self) -> OiClient:
        port = self._floor.ports.oi
        return await OiClient.connect(LOOPBACK, port, self.name, DEMO_PASSWORD, forced=True)

    async def _visit(self) -> None:
        self._client = client = await self._log_in()
        try:
            self._series = self._series or await _download(client)
            await client.subscribe(EventType.NETWORK)
            await client.subscribe_to(*WANTED)
            for run in self._runs:
                run.start_again()
            await self._connected(self._listen(), self._trade(), *map(self._recover, self._runs))
        finally:
            client.abort()
            self.in_doubt.clear()

    def _is_outage(self, error: BaseException) -> bool:
        if isinstance(error, RefusedError):
            return error.cstatus in OUTAGE_STATUSES
        if isinstance(error, LoggedOutError):
            return error.reason in (Reason.SHUTDOWN, Reason.CUT_OFF)
        return super()._is_outage(error)

    async def _enter(self, order: Sent) -> None:
        self._tasks.create_task(self._transact_entry(order))

    async def _cancel(self, order: OrderKey, sent: Sent) -> None:
        self._tasks.create_task(self._transact_deletion(order))

    async def _transact_entry(self, order: Sent) -> None:
        basic = orders.BasicOrder(
            premium_i=order.price // OI_UNIT,
            quantity_i=order.quantity,
            block_n=codes.Block.ORDINARY,
            time_validity_n=codes.Validity.DAY,
            order_type_c=codes.OrderType.LIMIT,
            bid_or_ask_c=SIDES[order.side],
        )
        header = orders.SingleOrderInsert(series=self._series[order.symbol])
        mo1 = vim.encode_flat(header, [basic, orders.FreeText(customer_info_s=order.ref)])
        try:
            reply = await self._client.transact(mo1)
            self._accepted(Source.OI, order.ref, OrderKey(order.symbol, order.side, reply.order_id))
        except RefusedError as refusal:
            if refusal.cstatus == Status.PART_NOT_REACHABLE:
                self._records.unsent.append(order.ref)
            elif not self._is_outage(refusal):
                self._refused(order.ref, str(refusal))
        finally:
            self.in_doubt.pop(order.ref, None)

    async def _transact_deletion(self, order: OrderKey) -> None:
        mo4 = orders.DeleteTrans(
            series=self._series[order.symbol],
            order_number_u=order.order_id,
            bid_or_ask_c=SIDES[order.side],
        )
        with self._excusing_outage():
            if (await self._client.transact(mo4)).txstat:
                self._cancelled(Source.OI, order)

    @contextmanager
    def _excusing_outage(self) -> Iterator[None]:
        """The session outlasts a service behind the gateway."""
        try:
            yield
        except RefusedError as refusal:
            if not self._is_outage(refusal):
                raise

    async def _recover(self, run: Run) -> None:
        while True:
            await run.doubted.wait()
            with self._excusing_outage():
                await run.recover(self._client)
            await asyncio.sleep(RETRY)

    async def _listen(self) -> None:
        while True:
            try:
                event = await self._client.receive()
            except BroadcastsLostError:
                for run in self._runs:
                    run.doubt()
                continue
            if event.code == "CB15":
                self._cb15.hear(event.data)
            elif event.code == "BO5":
                opening = event.decode().sub_items.require(events.SegmentInstanceNumber)
                self._bo5[opening.instance_c].hear(event.data)

    def _take_cb15(self, message: bytes) -> None:
        side = broadcasts.CB15.form.decode(message).sub_items.require(trades.ClTradeBaseApi)
        symbol = next(name for name, series in self._series.items() if series == side.series)
        order = OrderKey(symbol, LETTERS[side.bought_or_sold_c], side.order_number_u)
        price = side.deal_price_i * OI_UNIT
        self._filled(Source.CB15, _trade(side.match_id), order, side.trade_quantity_i, price)

    def _take_bo5(self, message: bytes) -> None:
        parts = broadcasts.BO5.form.decode(message).sub_items
        symbol = SYMBOLS[parts.require(events.SegmentInstanceNumber).instance_c]
        if entry := parts.get(events.OrderReturnInfo):
            side = LETTERS[parts.require(orders.BasicOrder).bid_or_ask_c]
            order = OrderKey(symbol, side, entry.order_number_u)
            text = parts.get(orders.FreeText)
            if text and text.customer_info_s:  # The firm's OUCH orders have none.
                self._accepted(Source.BO5, text.customer_info_s, order)
        else:
            change = parts.require(events.OrderChangeSeparate)
            order = OrderKey(symbol, LETTERS[change.bid_or_ask_c], change.order_number_u)
            if change.change_reason_c == codes.ChangeReason.DELETED:
                self._cancelled(Source.BO5, order)
        for fill in parts.all(events.OrderTradeInfo):
            price = fill.trade_price_i * OI_UNIT
            self._executed(Source.BO5, _trade(fill.match_id), order, fill.trade_quantity_i, price)


WANTED = (InfoObject.instrument_dedicated("BO5"), InfoObject.dedicated("CB15"))


def _trade(match_id: MatchId) -> str:
    return f"{match_id.execution_event_nbr_u}.{match_id.match_group_nbr_u}"


async def _download(client: OiClient) -> dict[str, Series]:
    everything = instruments.QueryDelta(
        transaction_type=queries.DQ124.type, segment_number_n=1, download_ref_number_q=-1
    )
    items = [item for page in await client.query_all(everything) for item in page.decode().items]
    listed = [item.get(instruments.NsInstSeriesBasic) for item in items]
    return {each.ins_id_s: each.series for each in listed if each}
