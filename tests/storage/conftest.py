"""Two venues, each made once: one that has traded for a moment, and one that has been trimmed."""

import asyncio
import shutil
from copy import deepcopy
from types import SimpleNamespace

import pytest

from tests.admin.support import operated
from tests.storage.support import SERVICES, replays, trade_futures, trade_shares
from tests.support.small import SMALL
from tests.support.venue import settings_for
from wattle.storage.backup import back_up
from wattle_matching.trimming import Trimmer


def copy_of(settings, folder):
    own = settings_for(folder, clock=None, keep_days=None)
    shutil.copytree(settings.data, own.data)
    return own


@pytest.fixture(scope="package")
def young_original(tmp_path_factory):
    async def live(settings):
        async with operated(settings) as venue:
            await trade_shares(venue, "FIRST")

    settings = settings_for(tmp_path_factory.mktemp("young"), venue=SMALL, speed=0)
    asyncio.run(live(settings))
    return settings


@pytest.fixture
def young(young_original, tmp_path):
    """The settings of a venue that has stopped, which is this test's to change."""
    return copy_of(young_original, tmp_path)


@pytest.fixture(scope="package")
def old_original(tmp_path_factory):
    async def live(settings, file):
        async with operated(settings, SERVICES) as venue:
            await trade_shares(venue, "FIRST")
            await venue.admin.expire_password("OIB1")  # The record `replaces` a position.
            expires = venue.context.directory.users["OIB1"].password_expires
            for _ in range(3):
                await venue.admin.next_day("10:30")
            session = "ABCO1"
            for day in range(4):  # To Wednesday of the second week.
                await venue.admin.next_day("10:30")
                match = await trade_shares(venue, "DAILY")
                session = await trade_futures(venue, session if day > 1 else "ABCO1", f"F{day}")
            trimmer = Trimmer(venue.context.bus, venue.context.venue, keep_days=2)
            await trimmer.trim(await trimmer.decide())
            seen = await replays(venue, session)
            await back_up(settings, file)
        return SimpleNamespace(
            settings=settings, file=file, seen=seen, session=session, match=match, expires=expires
        )

    folder = tmp_path_factory.mktemp("old")
    return asyncio.run(live(settings_for(folder, speed=0, keep_days=None), folder / "backup"))


@pytest.fixture
def old(old_original, tmp_path):
    """Its backup was taken while it ran."""
    own = {
        "settings": copy_of(old_original.settings, tmp_path),
        "session": deepcopy(old_original.session),
    }
    return SimpleNamespace(**(vars(old_original) | own))
