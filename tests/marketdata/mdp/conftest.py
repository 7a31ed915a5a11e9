import pytest

from tests.marketdata.mdp.served import futures_settings, futures_venue
from tests.marketdata.mdp.subscriber import Subscriber
from tests.simulation.futures_flow import small_futures


@pytest.fixture
def market():
    """At 10:30 on Friday 5 March 2027. The book is IRM7 unless told."""
    return small_futures(0)


@pytest.fixture
def feed(market):
    """From just after the start of the week."""
    subscriber = Subscriber(market)
    subscriber.opening = subscriber.read()
    return subscriber


@pytest.fixture
async def venue(tmp_path):
    """The demo venue's ASX 24, at 10:30 on Monday 1 March 2027."""
    async with futures_venue(futures_settings(tmp_path)) as venue:
        yield venue
