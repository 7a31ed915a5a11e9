"""One order on each protocol, and its first reply."""

from tests.support.venue import PATIENCE
from wattle.protocols.fix import MsgType, tags
from wattle.protocols.oi import codes, instruments, orders, queries, vim

TST1 = 105_001
UNKNOWN_BOOK = 7
GATEWAY = ("matching", "gateway-ouch")


async def ouch_order(client, side="B", book=TST1):
    await client.enter(book, side, 100, 30_000)
    return await client.receive(PATIENCE)


async def oi_order(client):
    everything = instruments.QueryDelta(
        transaction_type=queries.DQ124.type, segment_number_n=1, download_ref_number_q=-1
    )
    items = [item for each in await client.query_all(everything) for item in each.decode().items]
    listed = filter(None, (item.get(instruments.NsInstSeriesBasic) for item in items))
    series = next(each.series for each in listed if each.ins_id_s == "TST1")
    bid = orders.BasicOrder(
        premium_i=2990,
        quantity_i=100,
        block_n=codes.Block.ORDINARY,
        time_validity_n=codes.Validity.DAY,
        order_type_c=codes.OrderType.LIMIT,
        bid_or_ask_c=codes.Side.BID,
    )
    return await client.transact(vim.encode_flat(orders.SingleOrderInsert(series=series), [bid]))


async def fix_order(client, name, symbol="APH7"):
    order = {
        tags.CL_ORD_ID: name,
        tags.ACCOUNT: "ABC1",
        tags.ACCOUNT_TYPE: 1,
        tags.SYMBOL: symbol,
        tags.SIDE: 1,
        tags.ORDER_QTY: 2,
        tags.ORD_TYPE: 2,
        tags.PRICE: "8500",
        tags.TRANSACT_TIME: "20270228-23:30:00",
    }
    await client.send(MsgType.NEW_ORDER_SINGLE, order)
    return await client.receive(PATIENCE)
