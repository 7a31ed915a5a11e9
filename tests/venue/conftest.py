import pytest

from tests.venue.files import VenueFiles


@pytest.fixture
def files(tmp_path):
    return VenueFiles(tmp_path / "venue.toml")
