"""A call that was written against the recorded Python API still means the same."""

from itertools import takewhile

import pytest

from tests.compatibility.python_api import recorded, today


def still_takes(old, new):
    positional = list(takewhile(lambda each: each != "*", old))
    optional = all("=" in each or each.startswith("*") for each in set(new) - set(old))
    return new[: len(positional)] == positional and set(old) - {"*"} <= set(new) and optional


def test_no_name_or_parameter_has_gone_moved_or_changed_its_default():
    now = today()
    broken = {
        name: (old, now.get(name))
        for name, old in recorded().items()
        if name not in now or not still_takes(old, now[name])
    }
    assert broken == {}


@pytest.mark.parametrize(
    ("new", "compatible"),
    [
        ("a b=1 d=0 * c=2 e=0", True),
        ("a b=1 c=2", True),
        ("a * b=1 c=2", False),
        ("a d=0 b=1 * c=2", False),
        ("a b=1 * c=3", False),
        ("a b=1 * c=2 d", False),
        ("a b=1", False),
    ],
)
def test_only_an_optional_parameter_may_be_added(new, compatible):
    assert still_takes(["a", "b=1", "*", "c=2"], new.split()) is compatible
