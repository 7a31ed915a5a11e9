"""`wattle admin`."""

import json
import socket

import pytest

from tests.cli.support import document, failure, run, run_afresh, wattle
from wattle.admin_file import AdminFile
from wattle.protocols import ouch
from wattle_cli.output import print_table


async def test_status(venue):
    lines = await wattle("admin status", run_afresh)
    assert lines[:4] == [
        "Venue time 2027-03-01 10:30:00, Monday in Sydney",
        "Business date 2027-03-01",
        "Speed 0 (frozen)",
        "Bus embedded",
    ]
    status = await document("status")
    assert status["clock"] == {
        "time": "2027-03-01T10:30:00.000+11:00",
        "business_date": "2027-03-01",
        "speed": 0,
    }
    assert [(each["number"], each["resting_orders"]) for each in status["partitions"]] == [
        (number, 0) for number in (1, 2, 3, 4, 5)
    ]


async def test_flags_and_variables_take_the_place_of_the_folder(venue):
    file = AdminFile.read(venue.settings.data)
    expected = await document("clock")
    flags = f"--data nowhere --address {file.address} --token {file.token}"
    assert await document(f"{flags} clock") == expected
    variables = {"WATTLE_ADMIN_ADDRESS": file.address, "WATTLE_ADMIN_TOKEN": file.token}
    assert await document("clock", WATTLE_DATA="nowhere", **variables) == expected

    assert "missing or wrong" in await failure("admin --token wrong status", run_afresh)
    assert "there is no nowhere/admin.json" in await failure("admin --data nowhere status")
    assert "needs --token" in await failure(f"admin --data nowhere --address {file.address} status")


async def test_a_proxy_in_the_environment_is_not_used(venue):
    with socket.create_server(("127.0.0.1", 0)) as proxy:
        url = f"http://127.0.0.1:{proxy.getsockname()[1]}"
        proxies = {"grpc_proxy": url, "http_proxy": url, "https_proxy": url}
        assert await document("clock", no_proxy="", no_grpc_proxy="", runner=run_afresh, **proxies)
        proxy.setblocking(False)
        with pytest.raises(BlockingIOError):
            proxy.accept()


async def test_book_orders_and_cancel(venue):
    buyer = await venue.trader("OUCHA1", "B")
    first, second = [await buyer.enter(100, "45.10", "BHP") for _ in range(2)]
    await (await venue.trader("OUCHB1", "S")).enter(30, "45.10", "BHP")

    lines = await wattle("admin book bhp --depth 1")
    assert "Traded 30 in 1 trade, $1353.00" in lines
    assert any(line.startswith(f"{first} BUY 45.10 70 0 30 LIT OUCHA1 101") for line in lines)
    assert lines[-1] == "Not shown: 1 order further back."
    bids = (await document("book BHP"))["bids"]
    assert [(each["order_id"], each["side"], each["price"], each["shown"]) for each in bids] == [
        (first, "BUY", "45.10", 70),
        (second, "BUY", "45.10", 100),
    ]

    page = await wattle("admin orders --symbol bhp --side buy --status resting --limit 1")
    assert page[-1] == f"There are more: add --page-token {first}"
    rest = await document(f"orders --firm 101 --page-token {first}")
    assert rest == {"orders": bids[1:], "next_page_token": None}

    assert "or else --all" in await failure("admin cancel")
    assert await wattle(f"admin cancel --order-id {first}") == ["Cancelled 1 order."]
    assert await document("cancel --user OUCHB1") == {"cancelled": 0}
    assert await document("cancel --all") == {"cancelled": 1}
    assert await wattle("admin orders") == ["No order matches."]


async def test_clock(venue):
    assert (await document("clock set '2027-03-01 16:05'"))["time"][:16] == "2027-03-01T16:05"
    assert "never moves back" in await failure("admin clock set '2027-03-01 16:00'")
    assert (await document("clock next-day"))["time"][:16] == "2027-03-02T02:25"
    assert (await document("clock next-day --at 11:00"))["time"][:16] == "2027-03-03T11:00"
    assert "Speed 2.5" in await wattle("admin clock speed 2.5")
    assert "Business date 2027-03-03" in await wattle("admin clock show")


async def test_state(venue):
    await (await venue.trader("OUCHA1", "B")).enter(10, "3.00")
    assert await wattle("admin state tst1 suspend --purge") == ["1 book now in SUSPEND."]
    assert [each["status"] for each in (await document("orders"))["orders"]] == ["INACTIVE"]
    assert await wattle("admin state TST1 clear") == ["1 book now in OPEN."]
    line = "state BHP PRE_NIGHT-TRADING --level linked-underlying --until '2027-03-01 11:00'"
    assert await document(line) == {
        "books": 3,
        "states": [{"state": "PRE_NIGHT-TRADING", "books": 3}],
    }
    assert (await document("state EQTY5 ENQUIRE --level market --for 60"))["books"] > 4
    await wattle("admin clock set '2027-03-01 11:00'")
    states = {each["state"] for each in (await document("instruments"))["instruments"]}
    assert states == {"OPEN", "OPEN_QUOTE-DISPLAY"}


async def test_a_halt_can_end_in_an_auction(venue):
    assert await wattle("admin halt TST1") == ["1 book now in TRADING_HALT."]
    assert await wattle("admin resume TST1 --auction 60") == ["1 book now in PRE_NR."]
    buyer = await venue.trader("OUCHA1", "B")
    await buyer.enter(100, "3.00")
    await (await venue.trader("OUCHB1", "S")).enter(60, "3.00")
    assert "Auction 3.00: 100 bid, 60 offered" in await wattle("admin book TST1")
    assert await wattle("admin resume TST1") == ["1 book now in OPEN."]
    assert (await buyer.next(ouch.OrderExecuted)).deal_source == ouch.DealSource.AUCTION


async def test_prices(venue):
    assert await wattle("admin reference-price bhp 50.00") == [
        "The reference price of BHP is 50.00.",
        "Aggressive orders must be priced from 45.00 to 55.00.",
    ]
    for prices, shown in [
        ("3.00 3.02", "3.00 / 3.02"),
        ("none 3.02", "none / 3.02"),
        ("clear", "none / none"),
    ]:
        lines = await wattle(f"admin away-market tst1 {prices}")
        assert lines == [f"The away market of TST1: {shown}."]


async def test_a_share_is_listed_and_its_name_is_not_markup(venue):
    assert await wattle("admin add-share new --name '[/b] :smile:' --close 2.5 --partition 2") == [
        "Listed NEW: book 120000 on partition 2, commodity 20000."
    ]
    assert (await wattle("admin instruments ne --partition 2"))[1:] == [
        "NEW 120000 2 EQTY4 Q4EQ OPEN 2.50 0 [/b] :smile:"
    ]


def test_a_table_passes_no_terminal_codes(capsys):
    print_table(["Token"], [["\x1b[2J"]])
    assert capsys.readouterr().out.split() == ["Token", r"\x1b[2J"]


async def test_users(venue):
    options = "--throttle 50 --cancel-on-disconnect 14s --reject-unconfirmed --no-firm-orders"
    added = await wattle(f"admin users add jo --firm 101 --password secret {options}")
    assert added[1] == "JO 101 OUCH TRADING no no 50 AFTER_14_SECONDS yes no"
    assert (await document("users lock JO"))["locked"]
    assert not (await document("users unlock JO"))["locked"]

    status, output, _ = await run("admin --json users reset-password JO", typed=b"other\n")
    assert (status, json.loads(output)["name"]) == (0, "JO")
    await venue.trader("JO", "B", password="other")
    listed = (await document("users list"))["users"]
    assert [user["logged_in"] for user in listed if user["name"] == "JO"] == [[1]]
    rows = await wattle("admin users")
    assert rows[1].startswith("ABCO1 1001 (ABC) FIX")
    assert rows[3].startswith("JO 101 OUCH")


async def test_open_interface_users(venue):
    options = "--protocol oi --type service-provider --market AUS --market WAR --throttle 10"
    added = await document(f"users add pro --firm 901 --password Good#1234 {options}")
    assert (added["user_type"], added["markets"]) == ("SERVICE_PROVIDER", ["AUS", "WAR"])
    assert (await document("users nominate PRO --firm 102"))["nominated_by"] == [102]
    assert (await document("users denominate PRO --firm 102"))["nominated_by"] == []
    assert (await document("users expire-password PRO"))["password_days_left"] == -1


async def test_wrong_input_is_one_line(venue):
    for arguments, words in [
        ("book nope", "there is no instrument 'nope'"),
        ("book \udcff", "is not valid text"),
        ("state BHP asleep", "is not a session state"),
        ("state BHP clear --purge", "not with clear"),
        ("state BHP SUSPEND --for 5 --until '2027-03-01 11:00'", "not both"),
        ("clock set soon", "is not a time"),
        ("reference-price BHP 45.12345", "finer than 0.0001"),
        ("away-market BHP 45.10", "give a bid and an ask"),
        ("add-share BHP", "BHP is already listed"),
        ("--address nowhere status", "is not an address"),
    ]:
        assert words in await failure(f"admin {arguments}")
