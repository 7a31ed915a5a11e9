import pytest

from tests.oi.firm.desk import Desk
from tests.simulation.test_simulation import small_venue


@pytest.fixture
def desk():
    return Desk("TST1", _venue("TST1"))


@pytest.fixture
def options():
    """BHP, then two of its calls and two of its puts, all at $3."""
    return Desk("BHP", _venue("BHP", options=2))


def _venue(symbol, **more):
    venue = small_venue(1, symbol, **more)
    venue.participants[0].preferencing = False
    return venue
