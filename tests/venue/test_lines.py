import tomllib

import pytest

from wattle.venue.file.lines import key_lines
from wattle.venue.loading import BASE, DEMO

AWKWARD = '''\
# [not.a.table] = 1
text = """
decoy = "1" \\""" [x]
""""
'a.b' . "c\\u0041" = 'x # y'  # a comment
when = 2027-03-01 10:30:00.5
list = [
    1.5,  # ]
    [{ deep = "}" }],
]
[[rows]]
[[rows]]
key = ""
[rows.inner]
last = {}'''


def paths_in(value, path=()):
    if isinstance(value, dict | list):
        for key, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield (*path, key)
            yield from paths_in(child, (*path, key))


def test_lines_are_found_past_strings_comments_and_nesting():
    assert key_lines(AWKWARD) == {
        ("text",): 2,
        ("a.b",): 5,
        ("a.b", "cA"): 5,
        ("when",): 6,
        ("list",): 7,
        ("list", 0): 8,
        ("list", 1): 9,
        ("list", 1, 0): 9,
        ("list", 1, 0, "deep"): 9,
        ("rows",): 11,
        ("rows", 0): 11,
        ("rows", 1): 12,
        ("rows", 1, "key"): 13,
        ("rows", 1, "inner"): 14,
        ("rows", 1, "inner", "last"): 15,
    }


@pytest.mark.parametrize(
    "text",
    ["", AWKWARD, BASE.read_text(), DEMO.read_text()],
    ids=["empty", "awkward", "base", "demo"],
)
def test_it_sees_the_keys_that_tomllib_sees(text):
    assert set(key_lines(text)) == set(paths_in(tomllib.loads(text)))
