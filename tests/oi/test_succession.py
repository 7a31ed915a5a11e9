"""Which replica's broadcasts are passed on, and when some must be reported lost."""

import pytest

from wattle.oi.backend import Broadcast, Cause
from wattle.oi.succession import Succession


def caused(*places):
    return [Broadcast(f"{at}.{rank}".encode(), cause=Cause("log", at, rank)) for at, rank in places]


@pytest.fixture
def told():
    return []


@pytest.fixture
def succession(told):
    return Succession(lambda each: told.append(each.message.decode()), lambda: told.append("lost"))


def test_a_standby_that_is_ahead_goes_on_from_the_middle_of_a_record(succession, told):
    leader, standby = succession.join({"log": 1}), succession.join({"log": 1})
    succession.hear(standby, caused((1, 0), (1, 1), (2, 0)), {"log": 3})
    succession.hear(leader, caused((1, 0)), {})
    succession.leave(leader)
    assert told == ["1.0", "1.1", "2.0"]


def test_a_standby_that_is_behind_repeats_nothing(succession, told):
    leader, standby = succession.join({"log": 1}), succession.join({"log": 1})
    succession.hear(leader, caused((1, 0), (2, 0)), {"log": 3})
    succession.leave(leader)
    succession.hear(standby, caused((1, 0), (2, 0), (3, 0)), {"log": 4})
    assert told == ["1.0", "2.0", "3.0"]


def test_a_standby_that_joined_too_late_is_a_loss(succession, told):
    leader, standby = succession.join({"log": 1}), succession.join({"log": 5})
    succession.hear(standby, caused((5, 0)), {"log": 6})
    succession.hear(leader, [], {"log": 4})
    succession.leave(leader)
    assert told == ["lost", "5.0"]


def test_the_standby_that_leaves_no_gap_is_chosen(succession, told):
    leader, _, early = (succession.join({"log": at}) for at in (1, 5, 1))
    succession.leave(leader)
    assert (succession.leader, told) == (early, [])


def test_what_goes_by_the_clock_comes_from_the_leader_alone(succession, told):
    leader, standby = succession.join({}), succession.join({})
    succession.hear(standby, [Broadcast(b"standby")], {})
    succession.hear(leader, [Broadcast(b"leader")], {})
    succession.leave(leader)
    assert told == ["leader"]
