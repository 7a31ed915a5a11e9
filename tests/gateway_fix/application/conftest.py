import pytest
import pytest_asyncio

from tests.gateway_fix.application.support import futures_venue


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def shared_venue(tmp_path_factory):
    async with futures_venue(tmp_path_factory.mktemp("venue")) as venue:
        yield venue


@pytest_asyncio.fixture(loop_scope="module")
async def venue(shared_venue):
    """With no orders, no risk limits and nothing unread."""
    admin = shared_venue.admin
    await admin.cancel(everything=True)
    for limit in await admin.risk_limits():
        await admin.remove_risk_limit(limit.member, limit.contract, account=limit.account)
    for trader in shared_venue.traders.values():
        await trader.heard()
    return shared_venue


@pytest.fixture
def admin(venue):
    return venue.admin


@pytest.fixture
def abc(venue):
    """Owns group 2234."""
    return venue.traders["ABCO1"]


@pytest.fixture
def colleague(venue):
    """Is in groups 2234 and 2246."""
    return venue.traders["ABCO2"]


@pytest.fixture
def outsider(venue):
    """Is of the same firm, but only in group 2246."""
    return venue.traders["ABCO4"]


@pytest.fixture
def xyz(venue):
    return venue.traders["XYZO1"]
