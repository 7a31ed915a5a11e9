"""A small venue with every service, and the messages that tests send to it."""

from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
from pathlib import Path

import pytest

from tests.admin.support import operated
from tests.support.venue import ALL_SERVICES, PATIENCE, settings_for
from wattle.client.oi.errors import LoggedOutError, RefusedError
from wattle.oi.naming import Names
from wattle.protocols.oi import orders, quotes, reports, vim
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.codes import Block, DeltaQuantity, OrderType, Side, Validity
from wattle.protocols.oi.order_queries import BasicOrderBookOrder, QueryOrderPrivateFilter
from wattle.protocols.oi.shared import Party
from wattle.v1.reference import Protocol
from wattle.venue.users import DEMO_PASSWORD

VENUE = Path(__file__).with_name("venue.toml")
BUY, SELL = Side.BID, Side.ASK
THREE_DOLLARS = 3000
FIRM_A, FIRM_B = Party("AU", "101"), Party("AU", "102")
TWO_SIDED = {
    "bid_premium_i": 100,
    "ask_premium_i": 200,
    "bid_quantity_i": 10,
    "ask_quantity_i": 10,
    "block_n": 1,
    "time_validity_n": Validity.DAY,
    "order_type_c": OrderType.LIMIT,
}


class Venue:
    def __init__(self, access, stack):
        self.access = access
        self.admin = access.admin
        self.context = access.context
        self.names = Names(access.context.venue)
        self._stack = stack
        self.tst1, self.tst2 = self.series("TST1"), self.series("TST2")
        listed = self.names.catalogue.instruments
        self.options = [self.names.series(at) for at, each in listed.items() if each.is_derivative]

    def series(self, symbol):
        return self.names.series(self.names.catalogue.symbols[symbol].series.book_id)

    async def oi(self, *login, **options):
        client = await self.access.oi(*login, **options)
        self._stack.callback(client.abort)
        return client

    async def listener(self, *login):
        client = await self.oi(*login)
        await client.subscribe()
        return client

    async def new_user(self, name, firm=101, password=DEMO_PASSWORD, **options):
        await self.admin.add_user(name, firm, password, protocol=Protocol.OI, **options)
        return await self.oi(name, password)

    async def resting(self, **wanted):
        """As the operator sees them."""
        found = (await self.admin.orders(page_size=1000, **wanted)).orders
        return [each.order_id for each in found if each.status == 0]


@asynccontextmanager
async def opened(folder, services=ALL_SERVICES, **changes):
    settings = settings_for(folder, **{"venue": VENUE} | changes)
    async with operated(settings, services) as access, AsyncExitStack() as stack:
        yield Venue(access, stack)


def mo1(series, side, quantity, premium=THREE_DOLLARS, *more, **changes):
    fields = {
        "block_n": Block.ORDINARY,
        "time_validity_n": Validity.DAY,
        "order_type_c": OrderType.LIMIT,
    }
    basic = orders.BasicOrder(
        premium_i=premium, quantity_i=quantity, bid_or_ask_c=side, **fields | changes
    )
    return vim.encode_flat(orders.SingleOrderInsert(series=series), [basic, *more])


def mo3(series, side, order_id, *more, **changes):
    header = orders.SingleOrderUpdate(series=series, order_number_u=order_id, bid_or_ask_c=side)
    basic = orders.BasicOrderUpdate(**{"delta_quantity_c": DeltaQuantity.ABSOLUTE} | changes)
    return vim.encode_flat(header, [basic, *more])


def mo4(series, side, order_id):
    return orders.DeleteTrans(series=series, order_number_u=order_id, bid_or_ask_c=side)


def block_quote(*series, **changes):
    items = [quotes.BlockPriceTransItem(series=each, **TWO_SIDED | changes) for each in series]
    return quotes.BlockPriceTrans(item=items)


def crossing(series, kind=reports.TradeReport2Trans, overlay=None, **changes):
    text = "" if overlay is None else overlay.as_text()
    side = reports.TrdRptCust(party=FIRM_A, exchange_info_s=text)
    fields = {"mp_quantity_i": 10, "premium_i": 3000, "bid_side": side, "ask_side": side}
    return kind(series=series, **fields | changes)


async def enter(client, *order, **changes):
    return (await client.transact(mo1(*order, **changes))).order_id


async def txstat(client, message):
    return (await client.transact(message)).txstat


async def own_orders(client):
    """The sub-items of each, from MQ92."""
    answers = await client.query_all(QueryOrderPrivateFilter())
    return [item for answer in answers for item in answer.decode().items]


async def on_file(client, order_id):
    (parts,) = [
        each
        for each in await own_orders(client)
        if each.require(BasicOrderBookOrder).order_number_u == order_id
    ]
    return parts.require(BasicOrderBookOrder), parts


async def next_event(client, code):
    while (event := await client.receive(PATIENCE)).code != code:
        pass
    return event


async def goodbye(client):
    """Why the gateway ended the session."""
    with pytest.raises(LoggedOutError) as caught:
        await next_event(client, "none")
    return caught.value.reason


@contextmanager
def refused(cstatus, txstat=0):
    with pytest.raises(RefusedError) as caught:
        yield
    assert (caught.value.cstatus, caught.value.txstat) == (cstatus, txstat)


def aborted(txstat):
    return refused(Status.TX_ABORTED, txstat)
