import pytest

from tests.matching.engine.desk import Desk
from tests.support.market import MONDAY, Market, demo_venue


@pytest.fixture
def market():
    return Market()


@pytest.fixture
def desk():
    return Desk()


@pytest.fixture
def pre_open():
    """It opens by 10:00."""
    return Market(venue=demo_venue(f"{MONDAY} 08:00"))


@pytest.fixture
def post_close(market):
    """The closing auction was at 3.00."""
    market.set_clock("16:05")
    market.trade(100, "3.00")
    market.set_clock("16:15")
    return market
