"""`wattle order` and `wattle book`."""

import socket

from tests.cli.support import failure, wattle
from tests.support.venue import free_base_port
from wattle.ports import Ports
from wattle.v1.admin_pb2 import AddShareRequest
from wattle.v1.reference import SessionState


async def test_a_newcomers_two_orders_trade_with_each_other(venue):
    assert await wattle("order buy bhp 100 45.10") == [
        "Order 1000000000001 accepted: OUCHA1 to buy 100 BHP at 45.10.",
        "100 resting in the book.",
    ]
    assert await wattle("order sell BHP 100 45.10") == [
        "Order 1000000000002 accepted: OUCHB1 to sell 100 BHP at 45.10.",
        "Sold 100 at 45.10.",
        "The order is filled.",
    ]


async def test_every_immediate_fill_is_reported_even_against_the_same_user(venue):
    seller = await venue.trader("OUCHA1", "S", partition=4)
    for price in ("3.00", "3.01", "3.02"):
        await seller.enter(10, price, "TST4")
    assert (await wattle("order buy TST4 1025 3.01"))[1:] == [
        "Bought 10 at 3.00.",
        "Bought 10 at 3.01.",
        "1,005 resting in the book.",
    ]


async def test_immediate_orders_say_what_was_cancelled(venue):
    await (await venue.trader("OUCHB1", "S")).enter(40, "3.00")
    killed = "{} cancelled, since that could not trade at once."
    for order, outcome in [
        ("50 3.00 --validity fok", [killed.format(50)]),
        ("10 3.00 --validity fok", ["Bought 10 at 3.00.", "The order is filled."]),
        ("50 3.00 --validity fak", ["Bought 30 at 3.00.", killed.format(20)]),
        ("50 3.00 --validity fak", [killed.format(50)]),
    ]:
        assert (await wattle(f"order buy TST1 {order}"))[1:] == outcome


async def test_an_order_is_cancelled_by_its_id(venue):
    order_id = await (await venue.trader("OUCHB1", "S", partition=2)).enter(10, "3.00", "TST2")
    assert "order not found" in await failure(f"order cancel {order_id} --user OUCHA1")
    assert await wattle(f"order cancel {order_id}") == [
        f"Order {order_id} to sell TST2 is cancelled."
    ]
    assert f"no order {order_id}" in await failure(f"order cancel {order_id}")


async def test_a_reject_is_explained(venue):
    assert await failure("order buy BHP 1 99") == (
        "the order was rejected: outside price limits (-420131)"
    )
    await venue.admin.set_state("BHP", SessionState.SUSPEND)
    assert (await failure("order buy BHP 1 45")).endswith("BHP is in SUSPEND")


async def test_wrong_input_is_one_line(venue):
    for arguments, words in [
        ("order buy BHP 1 45.12345", "finer than 0.0001"),
        ("order buy BHP 1 214748.3648", "beyond 214748.3647"),
        ("order buy BHP 1 cheap", "is not a price"),
        ("order buy BHP 1 45 --password wrong", "was not accepted"),
        ("book [/bold]", "no book '[/bold]' on partitions 1 to 4"),
        ("book BHP --data nowhere", "there is no nowhere/admin.json"),
    ]:
        assert words in await failure(arguments)


async def test_no_venue_is_one_line():
    ports = Ports(free_base_port())
    with socket.socket() as closed:
        closed.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        closed.bind(("127.0.0.1", ports.glimpse(1)))
        assert "cannot connect" in await failure(f"book BHP --base-port {ports.base}")


async def test_a_book_shows_its_state_and_depth(venue):
    await venue.admin.set_state("TST1", SessionState.PRE_OPEN)
    buyer, seller = await venue.trader("OUCHA1", "B"), await venue.trader("OUCHB1", "S")
    for price in ("3.00", "3.00", "2.99", "2.98"):
        await buyer.enter(1000, price)
    await seller.enter(500, "3.00")
    assert await wattle("book tst1 --depth 2") == [
        "TST1 (TEST SHARE 1) is in PRE_OPEN: book 105001 on partition 1",
        "An auction now would trade 500 at 3.00.",
        "Orders Quantity Bid Ask Quantity Orders",
        "2 2,000 3.00 3.00 500 1",
        "1 1,000 2.99",
        "There are more prices: --depth 3 shows them all.",
    ]


async def test_the_venue_is_found_by_folder_or_by_port(venue, tmp_path, monkeypatch):
    await venue.admin.add_share(AddShareRequest(symbol="NEW", name="[red]NEW[/red]"))
    (tmp_path / "elsewhere").mkdir()
    monkeypatch.chdir(tmp_path / "elsewhere")
    for where in (f"--data {venue.settings.data}", f"--base-port {venue.ports.base}"):
        title, depth = await wattle(f"book NEW {where}")
        assert title.startswith("NEW ([red]NEW[/red]) is in OPEN")
        assert depth == "The book is empty."


async def test_an_order_with_no_price_takes_only_what_is_near_the_best(venue):
    seller = await venue.trader("OUCHB1", "S")
    for price in ("3.00", "3.03", "3.04"):
        await seller.enter(10, price)
    assert (await wattle("order buy TST1 50"))[1:] == [
        "Bought 10 at 3.00.",
        "Bought 10 at 3.03.",
        "30 cancelled, since that could not trade at once.",
    ]
    assert "TST1 has no bid to take" in await failure("order sell TST1 50")
