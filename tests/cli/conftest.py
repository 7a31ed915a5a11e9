import os

import pytest

from tests.admin.support import operated
from tests.support.venue import settings_for


@pytest.fixture(autouse=True)
def surroundings(tmp_path, monkeypatch):
    """No variable or data folder of whoever runs the tests may lead a command to their venue."""
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("WATTLE_")]:
        monkeypatch.delenv(name)


@pytest.fixture
async def venue(tmp_path):
    """The demo venue, frozen at 10:30 on a Monday, in the data folder that commands look in."""
    async with operated(settings_for(tmp_path, data=tmp_path / ".wattle", speed=0)) as venue:
        yield venue
