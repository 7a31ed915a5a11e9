"""Orders from end to end, and what becomes of them as their users come and go."""

from tests.gateway_fix.support import SELL, enter, order
from wattle.protocols.fix import tags


async def test_two_firms_trade(venue):
    async with await venue.fix("ABCO1") as abc, await venue.fix("XYZO1") as xyz:
        await enter(abc, order("B", quantity=3))
        await enter(xyz, order("S", SELL, 2, account="XYZ1"))
        (bought,), (sold,) = await abc.sync(), await xyz.sync()
    assert (bought[tags.LAST_QTY], bought[tags.LAST_PX], bought[tags.LEAVES_QTY]) == (
        "2",
        "96.3",
        "1",
    )
    assert (sold[tags.CL_ORD_ID], sold[tags.ORD_STATUS]) == ("S", "2")
