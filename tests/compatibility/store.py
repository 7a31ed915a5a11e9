"""`make stored-venue`: trades for two days, and keeps the venue as a crash would leave it.

Once a format is released, its folder must not be made again: that would hide a break.
"""

import asyncio
import gzip
import json
import shutil
import sqlite3
import tempfile
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

from tests.admin.support import operated
from tests.compatibility.replays import OWN_PASSWORD, SERVICES, replays
from tests.gateway_fix.support import enter
from tests.gateway_fix.support import order as future
from tests.storage.support import TST1, trade_futures, trade_shares
from tests.support.small import order
from tests.support.venue import PATIENCE, settings_for
from wattle.bus.store import DATABASE_FILE
from wattle.protocols import ouch
from wattle.record import FORMAT
from wattle.runtime.passwords import DAY
from wattle.storage.backup import back_up

HERE = Path(__file__).parent
AGE = 400 * DAY
"""It is made in the past, so that from the first day it is opened as an old venue would be."""


async def rest(client, price, token):
    await client.send(order(TST1, "B", 10, price, token))
    while not isinstance(reply := await client.receive(PATIENCE), ouch.OrderAccepted):
        assert not isinstance(reply, ouch.OrderRejected), reply


async def before_the_snapshot(venue):
    await trade_shares(venue, "MONDAY")
    await venue.admin.next_day("10:30")
    await trade_shares(venue, "FIRST")
    async with await venue.ouch() as buyer:
        await rest(buyer, 29900, "IN SNAPSHOT")
    return await trade_futures(venue, "ABCO1", "FIRST")


async def after_the_snapshot(venue, session, folder):
    await trade_shares(venue, "SECOND")
    async with await venue.ouch() as buyer:
        await rest(buyer, 29800, "IN LOG")
    await trade_futures(venue, session, "SECOND")
    async with await venue.fix(session) as buyer:
        await buyer.sync()
        await enter(buyer, future("RESTS", price="96.29"))

    async with await venue.ouch("LEAVES", password=OWN_PASSWORD) as connected:
        await rest(connected, 30000, "LAPSES")
        seen = await replays(venue, session)
        await back_up(venue.settings, folder / "backup")
        copy_database(venue.settings.data / DATABASE_FILE, folder / f"{DATABASE_FILE}.gz")
    record = {"next_fix_number": session.next_outbound, "replays": seen}
    (folder / "seen.json").write_text(json.dumps(record, indent=1) + "\n")


def copy_database(source, target):
    with closing(sqlite3.connect(source)) as database:
        target.write_bytes(gzip.compress(database.serialize()))


async def store(scratch, folder):
    shutil.copy(HERE / "venue.toml", folder)
    settings = settings_for(scratch, venue=folder / "venue.toml", speed=0)
    async with operated(settings, SERVICES) as venue:
        session = await before_the_snapshot(venue)
    async with operated(replace(settings, venue=None, clock=None), SERVICES) as venue:
        await after_the_snapshot(venue, session, folder)


def main():
    now, target = time.time_ns, HERE / f"format-{FORMAT}"
    with tempfile.TemporaryDirectory() as name, patch("time.time_ns", lambda: now() - AGE):
        folder = Path(name) / "stored"
        folder.mkdir()
        asyncio.run(store(Path(name), folder))
        shutil.copytree(folder, target, dirs_exist_ok=True)
    print(f"Wrote {sum(each.stat().st_size for each in target.iterdir()):,} bytes to {target}.")


if __name__ == "__main__":
    main()
