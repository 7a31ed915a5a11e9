"""`wattle order` on ASX 24, and `wattle fix-sdk`."""

from configparser import ConfigParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.admin.support import operated
from tests.cli.support import failure, wattle
from tests.support.venue import SERVICES, settings_for


@pytest.fixture
async def venue(tmp_path):
    settings = settings_for(tmp_path, data=tmp_path / ".wattle", speed=0)
    async with operated(settings, (*SERVICES, "gateway-fix")) as venue:
        yield venue


async def test_futures_are_traded_and_cancelled_over_fix(venue):
    accepted, rest = await wattle("order sell aph7 3 8520")
    order_id = accepted.split()[1]
    assert accepted == f"Order {order_id} accepted: XYZO1 to sell 3 APH7 at 8520.00."
    assert rest == "3 resting in the book."
    assert (await wattle("order buy APH7 1 8521"))[1:] == [
        "Bought 1 at 8520.00.",
        "The order is filled.",
    ]
    assert (await wattle("order buy APH7 5 8520 --validity fok"))[1:] == [
        "5 cancelled, since that could not trade at once."
    ]
    assert await wattle(f"order cancel {order_id}") == [
        f"Order {order_id} to sell APH7 is cancelled."
    ]
    assert "Too late to cancel" in await failure(f"order cancel {order_id}")


async def test_what_goes_wrong_on_asx_24_is_explained(venue):
    for arguments, words in [
        ("ZZH7 1 8000", "the order was rejected: Unknown instrument"),
        ("APH7 1 8000 --account MUCH-TOO-LONG", "the order was rejected: Account (1)"),
        ("APH7 1 8000 --user OUCHA1", "OUCHA1 is not a FIX user"),
        ("APH7 1 8000 --password wrong", "Invalid username or password"),
        ("BHP 1 45 --account ABC1", "--account is for ASX 24"),
    ]:
        assert words in await failure(f"order buy {arguments}")


async def test_the_sample_configuration_names_the_dictionaries_and_the_port(tmp_path):
    await wattle("fix-sdk 'my sdk' --base-port 21000 --user xyzo1", WATTLE_HOST="127.0.0.2")
    sample = ConfigParser()
    sample.read(tmp_path / "my sdk" / "initiator.cfg")
    session = sample["SESSION"]
    assert (session["SenderCompID"], session["SocketConnectPort"]) == ("XYZO1", "21003")
    assert session["SocketConnectHost"] == "127.0.0.2"
    for setting, message in [("TransportDataDictionary", "A"), ("AppDataDictionary", "D")]:
        dictionary = ElementTree.parse(Path(session[setting]))
        assert dictionary.find(f"messages/message[@msgtype='{message}']") is not None

    assert "cannot write to" in await failure("fix-sdk 'my sdk/initiator.cfg'")
    assert "--host takes" in await failure("fix-sdk other --host 'a b'")
    assert "--user takes" in await failure("fix-sdk other --user 'a b'")
