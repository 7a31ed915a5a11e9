import re
from pathlib import Path

from wattle.venue.reject_causes import CAUSES, in_plain_words
from wattle.venue.rejects import Reject

PAGE = Path(__file__).parents[2] / "docs" / "market-rules.md"


def test_every_code_has_the_cause_that_the_rules_give():
    rows = re.findall(r"^\| (-\d+) \| `\w+` \| (.*) \|$", PAGE.read_text(), re.MULTILINE)
    assert {int(code): re.sub("[`*]", "", cause) for code, cause in rows} == CAUSES
    assert set(CAUSES) == set(Reject)


def test_plain_words_are_the_name_and_the_cause():
    assert in_plain_words(-420045) == "Illegal quantity. Zero, or not whole lots."
    assert in_plain_words(-1) == "Unknown reject code."
