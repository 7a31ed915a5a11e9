"""Every release opens the venues that earlier ones stored. `store.py` says what is in them."""

import gzip
import json
from pathlib import Path

import pytest

from tests.admin.support import operated
from tests.cli.support import wattle
from tests.compatibility.replays import OWN_PASSWORD, SERVICES, replays
from tests.gateway_fix.support import SELL, enter
from tests.gateway_fix.support import order as future
from tests.storage.support import TST1, contents, verdicts
from tests.support.small import order
from tests.support.venue import CLOCK, PATIENCE, settings_for
from tests.support.waiting import until
from wattle.bus.store import DATABASE_FILE
from wattle.client import FixSession
from wattle.protocols import itch
from wattle.protocols.fix import tags
from wattle.protocols.oi.api import Status
from wattle.record import FORMAT
from wattle.storage.restore import restore
from wattle.venue.calendar import parse_time
from wattle.venue.loading import load_venue

HERE = Path(__file__).parent


@pytest.fixture(params=range(1, FORMAT + 1))
def stored(request):
    return HERE / f"format-{request.param}"


@pytest.fixture
def settings(stored, tmp_path):
    settings = settings_for(tmp_path, clock=None)
    settings.data.mkdir()
    packed = (stored / f"{DATABASE_FILE}.gz").read_bytes()
    (settings.data / DATABASE_FILE).write_bytes(gzip.decompress(packed))
    return settings


async def test_it_starts_replays_the_same_bytes_and_trades_on(stored, settings, caplog):
    seen = json.loads((stored / "seen.json").read_text())
    session = FixSession("ABCO1", next_outbound=seen["next_fix_number"])
    assert all(seen["replays"].values())

    async with operated(settings, SERVICES) as venue:

        async def lease_has_lapsed():
            return not any(each.logged_in for each in await venue.admin.users())

        await until(lease_has_lapsed)
        now = await replays(venue, session)
        # All that is new is that the order of the user who was connected has been cancelled.
        assert isinstance(itch.decode(bytes.fromhex(now["ITCH"].pop())), itch.OrderDelete)
        assert now == seen["replays"]

        await check_own_passwords(venue)
        await check_resting_shares(venue)
        await check_resting_future(venue, session)
    assert "passes over a snapshot" not in caplog.text
    assert not any(each.unpublished for each in await verdicts(settings))


async def check_own_passwords(venue):
    async with await venue.ouch("LEAVES", password=OWN_PASSWORD):
        pass
    async with await venue.oi("AGES", OWN_PASSWORD) as client:
        assert client.login_status == Status.PWD_CHANGE_REQ
        await client.change_password(OWN_PASSWORD, "Later#Pass2")


async def check_resting_shares(venue):
    async with await venue.ouch() as buyer, await venue.ouch("OUCHB1") as seller:
        await seller.send(order(TST1, "S", 20, 29800, "SWEEP"))
        fills = [await buyer.receive(PATIENCE) for _ in range(2)]
    assert [(each.order_token, each.trade_price) for each in fills] == [
        ("IN SNAPSHOT", 29900),
        ("IN LOG", 29800),
    ]


async def check_resting_future(venue, session):
    async with await venue.fix(session) as buyer, await venue.fix("XYZO1") as seller:
        await buyer.sync()
        await seller.sync()
        await enter(seller, future("SWEEP", SELL, price="96.29", account="XYZ1"))
        fill = await buyer.receive(PATIENCE)
    assert (fill[tags.CL_ORD_ID], fill[tags.EXEC_TYPE]) == ("RESTS", "F")


async def test_wattle_verify_agrees(settings):
    table = await wattle(f"verify --data {settings.data}")
    assert table[-1].startswith("The log agrees with its replay")


async def test_its_backup_restores_the_same_logs(stored, settings, tmp_path):
    restored = settings_for(tmp_path / "restored")
    await restore(restored, stored / "backup")
    assert await contents(restored) == await contents(settings)


def test_its_venue_file_still_loads(stored):
    blueprint = load_venue(stored / "venue.toml", wall_time=0, start=parse_time(CLOCK), speed=0)
    assert "TST1" in [each.symbol for each in blueprint.venue.series]
    assert "ABCO1" in [each.profile.name for each in blueprint.users]
