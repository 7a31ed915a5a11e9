import asyncio
import gc
import weakref

from tests.admin.support import operated
from tests.support.venue import settings_for
from wattle.venue.calendar import parse_time
from wattle_cli.serving import tidying


class Book:
    def __init__(self):
        self.cycle = self


async def test_a_new_business_day_frees_even_what_was_built_at_the_start(tmp_path, monkeypatch):
    freed, ready = asyncio.Event(), asyncio.Event()
    loop = asyncio.get_running_loop()
    monkeypatch.setattr(tidying, "LOOK_INTERVAL", 0.001)
    async with operated(settings_for(tmp_path, speed=0)) as venue:
        book = Book()
        weakref.finalize(book, loop.call_soon_threadsafe, freed.set)
        gc.freeze()
        del book
        task = asyncio.create_task(tidying.tidy_daily(venue.context, ready.set))
        await ready.wait()
        await venue.admin.set_clock(parse_time("2027-03-01 23:00"))
        assert not freed.is_set()
        await venue.admin.set_clock(parse_time("2027-03-02 09:00"))
        await freed.wait()
        gc.freeze()
        await venue.admin.set_clock(parse_time("2027-03-02 11:00"))
        task.cancel()
    assert gc.get_freeze_count() > 0, "it tidied twice in one day"
