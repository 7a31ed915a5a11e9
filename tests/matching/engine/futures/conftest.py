import pytest

from tests.matching.engine.futures.floor import Floor


@pytest.fixture
def market():
    """IRM7, at 10:30 on Monday 1 March 2027. It settled at 96.37."""
    return Floor()


@pytest.fixture
def index():
    """APH7, which settled at 8520."""
    return Floor("APH7")
