"""A venue with a FIX gateway, and the requests that most tests need."""

from tests.admin.support import operated
from tests.support.venue import settings_for
from wattle.protocols.fix import MsgType, tags

SERVICES = ("matching", "gateway-fix", "admin")
BUY, SELL = "1", "2"


def opened(folder, **changes):
    return operated(settings_for(folder, speed=0, **changes), SERVICES)


def order(name, side=BUY, quantity=1, price="96.30", symbol="IRM7", account="ABC1"):
    return {
        tags.CL_ORD_ID: name,
        tags.ACCOUNT: account,
        tags.ACCOUNT_TYPE: 1,
        tags.SYMBOL: symbol,
        tags.SIDE: side,
        tags.ORDER_QTY: quantity,
        tags.ORD_TYPE: "2",
        tags.PRICE: price,
        tags.TRANSACT_TIME: "20270228-23:30:00",
    }


async def enter(client, fields):
    """Gives the order's acknowledgement."""
    await client.send(MsgType.NEW_ORDER_SINGLE, fields)
    report = await client.receive(30)
    assert report.get(tags.EXEC_TYPE) == "0", report
    return report
