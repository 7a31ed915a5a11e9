"""The benchmark's large venue, at a size that is quick and still takes many records and answers."""

from benchmarks.large_venue import books_in_glimpse, series_in_dq124, venue_file
from tests.support.venue import ALL_SERVICES, running, settings_for

SHARES, OPTIONS = 2_500, 5_000


async def test_every_series_is_in_dq124_and_glimpse(tmp_path):
    file = tmp_path / "large.toml"
    file.write_text(venue_file(SHARES, OPTIONS))
    async with running(settings_for(tmp_path, venue=file), ALL_SERVICES) as venue:
        assert await series_in_dq124(venue.ports) == SHARES + OPTIONS
        assert await books_in_glimpse(venue.ports) == SHARES + OPTIONS
