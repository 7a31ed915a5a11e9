import asyncio
import gc

from tests.admin.support import operated
from tests.support.venue import settings_for
from wattle.venue.calendar import parse_time
from wattle_cli.serving import tidying


async def test_garbage_is_collected_once_a_new_business_day_has_begun(tmp_path, monkeypatch):
    collected, ready, times = asyncio.Event(), asyncio.Event(), []
    monkeypatch.setattr(tidying, "LOOK_INTERVAL", 0.001)
    async with operated(settings_for(tmp_path, speed=0)) as venue:
        monkeypatch.setattr(gc, "collect", lambda: (times.append(1), collected.set()))
        task = asyncio.create_task(tidying.tidy_daily(venue.context, ready.set))
        await ready.wait()
        await venue.admin.set_clock(parse_time("2027-03-01 23:00"))
        assert not times
        await venue.admin.set_clock(parse_time("2027-03-02 09:00"))
        await collected.wait()
        await venue.admin.set_clock(parse_time("2027-03-02 11:00"))
        task.cancel()
        monkeypatch.undo()
    assert times == [1]
