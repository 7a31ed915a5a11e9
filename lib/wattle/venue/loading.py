"""Turns a venue file into everything that a new venue starts with."""

import secrets
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from wattle.v1.reference import ClockSetting, Venue
from wattle.venue.calendar import DEFAULT_START, YEARS, BusinessDays, sydney, time_on
from wattle.venue.file.clearing import add_clearing
from wattle.venue.file.expiries import Expiries
from wattle.venue.file.faults import Fault
from wattle.venue.file.futures import add_futures
from wattle.venue.file.listings import add_listings
from wattle.venue.file.members import build_participants, build_users
from wattle.venue.file.schema import VenueFile
from wattle.venue.file.source import Source
from wattle.venue.file.structure import build_structure
from wattle.venue.file.timetable import build_calendar
from wattle.venue.file.validation import validate
from wattle.venue.users import NewUser

BASE = files("wattle.venue") / "base.toml"
DEMO = files("wattle.venue") / "demo.toml"
STARTER = files("wattle.venue") / "starter.toml"

ID_BYTES = 8
SEED_BITS = 62
"""A machine integer in compiled code."""


@dataclass(frozen=True)
class Blueprint:
    venue: Venue
    users: list[NewUser]


def load_venue(path: Path | None, *, wall_time: int, start: int | None, speed: int) -> Blueprint:
    """Read a venue file, or the demo venue's if there is no path.

    The venue clock shows `start` at `wall_time`: by default, 10:30 on the nearest business day.
    """
    source = Source(DEMO if path is None else path)
    try:
        file = validate(Source(BASE).parse(), source.parse())
        if start is None:
            start = _default_start(file, wall_time)
        clock = ClockSetting(wall_time=wall_time, venue_time=start, speed=speed)
        return Blueprint(_build_venue(file, clock), build_users(file))
    except Fault as fault:
        raise source.explain(fault) from None


def _default_start(file: VenueFile, wall_time: int) -> int:
    today = sydney(wall_time).date()
    calendar = build_calendar(file.calendar, range(today.year - 1, today.year + 2))
    return time_on(BusinessDays(calendar).nearest(today), DEFAULT_START)


def _build_venue(file: VenueFile, clock: ClockSetting) -> Venue:
    first_day = sydney(clock.venue_time).date()
    venue = build_structure(file)
    venue.id = secrets.token_hex(ID_BYTES)
    venue.seed = secrets.randbits(SEED_BITS) if file.seed is None else file.seed
    venue.clock = clock
    venue.calendar = build_calendar(file.calendar, range(first_day.year - 1, YEARS.stop))
    venue.participants = build_participants(file)
    add_clearing(venue, file)
    add_listings(venue, file, Expiries(first_day, BusinessDays(venue.calendar)))
    add_futures(venue, file)
    return venue
