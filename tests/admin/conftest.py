import pytest

from tests.admin.support import FuturesTrader, operated
from tests.support.venue import settings_for
from wattle.v1.orders import Side


@pytest.fixture
async def venue(tmp_path):
    """The demo venue, frozen at 10:30 on a Monday."""
    async with operated(settings_for(tmp_path, speed=0)) as venue:
        yield venue


@pytest.fixture
def admin(venue):
    return venue.admin


@pytest.fixture
async def buyer(venue):
    return await venue.trader("OUCHA1", "B")


@pytest.fixture
async def seller(venue):
    return await venue.trader("OUCHB1", "S")


@pytest.fixture
def abc(venue):
    """Buys on ASX 24."""
    return FuturesTrader(venue, "ABCO1", Side.BUY)


@pytest.fixture
def xyz(venue):
    """Sells on ASX 24."""
    return FuturesTrader(venue, "XYZO1", Side.SELL)
