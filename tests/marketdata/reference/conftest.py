import pytest

from tests.marketdata.reference.library import Library


@pytest.fixture
def library():
    return Library()


@pytest.fixture(scope="package")
def demo():
    """For tests that change nothing."""
    return Library()
