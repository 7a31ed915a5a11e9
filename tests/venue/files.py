"""Writes venue files and loads them."""

from textwrap import dedent

import pytest

from wattle.errors import WattleError
from wattle.venue.calendar import parse_time
from wattle.venue.catalogue import Catalogue
from wattle.venue.clock import REAL_TIME
from wattle.venue.loading import load_venue

MONDAY = "2027-03-01 10:30"


def load(path, start=MONDAY):
    return load_venue(path, wall_time=0, start=parse_time(start), speed=REAL_TIME)


class VenueFiles:
    """The text given to each method goes on line 2, after the format."""

    def __init__(self, path):
        self.path = path

    def write(self, text):
        self.path.write_text("format = 1\n" + dedent(text).strip() + "\n", encoding="utf-8")
        return self.path

    def load(self, text, start=MONDAY):
        return load(self.write(text), start)

    def catalogue(self, text, start=MONDAY):
        return Catalogue(self.load(text, start).venue)

    def error(self, text):
        self.write(text)
        return self.refusal()

    def refusal(self):
        """What loading the file says, after the file's name."""
        with pytest.raises(WattleError) as caught:
            load(self.path)
        message = str(caught.value)
        assert message.startswith(f"{self.path}:")
        assert "\n" not in message
        return message.removeprefix(f"{self.path}:").strip()
