"""`wattle admin` on ASX 24."""

from tests.admin.support import FuturesTrader, published
from tests.cli.support import document, failure, wattle
from wattle.v1.events import Announced
from wattle.v1.orders import Side


async def test_books_and_trades(venue):
    abc, xyz = FuturesTrader(venue, "ABCO1", Side.BUY), FuturesTrader(venue, "XYZO1", Side.SELL)
    order_id = await abc.enter(8, "0.02", "IRM7U7", group=2234)
    await xyz.enter(5, "0.02", "IRM7U7")
    book = await wattle("admin book irm7u7")
    assert "Traded 5 in 1 trade" in book
    assert f"{order_id} BUY 0.02 3 0 5 LIT ABCO1 1001 T1 {order_id} ABC1 ABCO1 2234" in book
    assert await wattle("admin orders --status done-for-day") == ["No order matches."]

    first, second = (await document("trades --symbol IRM7U7"))["trades"]
    own, whole = first["trade_id"], first["combination_trade_id"]
    assert (await wattle("admin trades"))[1].endswith(f"STANDS {own} {whole}")
    assert await wattle(f"admin trades cancel {own}-B") == [f"Cancelled trade {own}-B."]
    assert (await document("trades --standing stands"))["trades"] == [second]
    assert await wattle(f"admin trades cancel irm7u7 {whole}") == [
        f"Cancelled trade {whole} in IRM7U7."
    ]
    assert (await document("trades --standing stands"))["trades"] == []
    assert "a trade ID of 19 digits" in await failure("admin trades cancel 1-1")

    assert await wattle("admin halt IRM7") == ["1 book now in TRADING_HALT."]
    assert await wattle("admin resume IRM7") == ["1 book now in OPEN."]
    line = "admin combinations create 'sell IRZ7' 'buy 2 IRM7' --fixed-price 96.2"
    assert (await wattle(line))[0].endswith(": sell 1 IRZ7 at 96.20, buy 2 IRM7.")
    await wattle("admin announce Hello --asx24")
    assert [each.headline for each in await published(venue, Announced, partition=5)] == ["Hello"]


async def test_users_risk_limits_and_order_groups(venue):
    options = "--protocol fix --firm abc --password Good#1234 --account A1 --account A2"
    added = await document(f"users add abco3 {options}")
    assert (added["firm"], added["member"], added["accounts"]) == (1001, "ABC", ["A1", "A2"])

    assert (await wattle("admin order-groups set 7 abco3 abco1"))[1] == "7 ABC ABCO3 ABCO3, ABCO1"
    assert await wattle("admin order-groups remove 2234") == ["Removed order group 2234."]
    assert await document("order-groups") == {
        "groups": [{"id": 7, "member": "ABC", "owner": "ABCO3", "users": ["ABCO3", "ABCO1"]}]
    }

    await wattle("admin risk-limits set abc ir --long 100 --short 50")
    await wattle("admin risk-limits set 1001 XT --long 10 --short 0 --account A1")
    assert (await wattle("admin risk-limits"))[1:] == [
        "ABC (whole firm) IR 100 50",
        "ABC A1 XT 10 0",
    ]
    assert await wattle("admin risk-limits remove ABC XT --account A1") == ["Removed the limit."]
    assert await document("risk-limits list --firm ABC") == {
        "limits": [{"member": "ABC", "account": None, "contract": "IR", "long": 100, "short": 50}]
    }
