import re

from tests.cli.support import document, failure, wattle


async def test_inspect_lists_connections_and_shows_a_users_latest(venue):
    trader = await venue.trader("OUCHA1", "B")
    await trader.send(0, "3.00", customer_info="\x1b[2J")
    await venue.books()

    _, snapshot, session = await wattle("admin inspect")
    assert " Glimpse OUCHA1 " in snapshot
    assert re.fullmatch(r"\w+-1 OUCH OUCHA1 .* open", session)

    lines = await wattle("admin inspect oucha1 --fields")
    assert "! Illegal quantity. Zero, or not whole lots." in lines
    assert {"password = ***", r"customer_info = \x1b[2J", "side = B (buy)"} <= set(lines)

    found = await document(f"inspect --connection {session.split()[0]}")
    assert found["messages"][-1]["name"] == "OrderRejected"
    assert "no recent connection gave the name 'NOBODY'" in await failure("admin inspect NOBODY")
