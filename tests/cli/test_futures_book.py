"""`wattle book` on ASX 24."""

from tests.admin.support import FuturesTrader
from tests.cli.support import failure, wattle
from wattle.v1.orders import Side


async def test_a_spread_shows_what_its_legs_imply(venue):
    await FuturesTrader(venue, "ABCO1", Side.BUY).enter(10, "8500", "APH7")
    await FuturesTrader(venue, "XYZO1", Side.SELL).enter(7, "8540", "APM7")
    title, _, best = await wattle("book aph7")
    assert title.startswith("APH7 (SPI 200 Index Futures) is in OPEN: book ")
    assert best == "1 10 8500.00"
    title, _, best = await wattle("book APH7M7")
    assert title.startswith("APH7M7 (buy 1 APH7, sell 1 APM7) is in OPEN: book ")
    assert best == "7 1 7 -40.00"
    assert await failure("book APF0") == "Glance shows no book 'APF0' on partition 5"
