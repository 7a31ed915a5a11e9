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
    assert (await wattle("admin trades --csv"))[1].endswith(f",1,STANDS,'{own},'{whole}")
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


async def test_a_trade_date_from_prices_to_settlement(venue):
    abc, xyz = FuturesTrader(venue, "ABCO1", Side.BUY), FuturesTrader(venue, "XYZO1", Side.SELL)
    reference, limits, extreme = await wattle("admin reference-price aph7 9000")
    assert reference == "The reference price of APH7 is 9000."
    assert limits.startswith("Aggressive orders must be priced from 8")
    assert extreme.startswith("The extreme trade range is 8")
    await abc.enter(4, "9000", "APH7")
    await xyz.enter(4, "9000", "APH7")
    assert await wattle("admin settle APH7 9010 --final") == ["Set 1 final settlement price."]
    (halted,) = (await document("state XT suspend"))["states"]
    assert (halted["state"], halted["books"] > 1) == ("SUSPEND", True)

    assert "Business date 2027-03-01" in await wattle("admin clock set '2027-03-01 17:00'")
    assert (await wattle("admin status"))[-1].startswith("5 ASX 24 2027-03-02 yes")
    facts = {"Settlement 9010.00 (final) on 2027-03-01", "Open interest 4"}
    assert facts <= set(await wattle("admin book APH7"))


async def test_locking_a_fix_user_cancels_their_orders(venue):
    abc = FuturesTrader(venue, "ABCO1", Side.BUY)
    await abc.enter(1, "96.30")
    await abc.log_out()
    assert len((await document("orders --firm 1001"))["orders"]) == 1
    assert (await document("users lock abco1"))["locked"]
    assert await wattle("admin orders") == ["No order matches."]


async def test_wrong_input_is_one_line(venue):
    for arguments, words in [
        ("settle IRM7 96 --open-interest 5", "works out its open interest"),
        (f"trades cancel {'9' * 19}", "no trade 9999"),
        ("users add JO --protocol fix --firm NO --password Good#1234", "no member 'NO'"),
        ("users add JO --protocol fix --firm ABC --password weak", "a FIX password is"),
        ("risk-limits set ABC IRM7 --long 1 --short 1", "choose from AP, IR"),
        ("risk-limits remove ABC IR", "no limit in IR for the whole firm"),
        ("order-groups set 8 ABCO1 XYZO1", "not of the same firm"),
        ("order-groups remove 8", "no order group 8"),
        ("announce Hello --asx24 --priority high", "has no priority"),
        ("notes add IRM7 XD", "IRM7 is on ASX 24, which has no corporate actions"),
    ]:
        assert words in await failure(f"admin {arguments}")
