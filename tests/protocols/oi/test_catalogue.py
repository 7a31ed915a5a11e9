import random
import re
from collections import Counter

import pytest

from tests.protocols.oi.samples import sample
from tools import oi_reference
from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi import vim
from wattle.protocols.oi.catalogue import (
    BROADCASTS,
    QUERIES,
    REQUESTS,
    TRANSACTIONS,
    find_broadcast,
    find_request,
)
from wattle.protocols.oi.entries import Facility, Origin, Paging
from wattle.protocols.oi.errors import UnknownMessage, WrongSize
from wattle.protocols.oi.forms import Fixed, ItemRun
from wattle.protocols.oi.registry import NAMED
from wattle.protocols.oi.shared import MessageType

FORMS = [
    *((entry.code, entry.request) for entry in REQUESTS.values()),
    *((entry.answer_code, entry.answer) for entry in REQUESTS.values() if entry.answer),
    *((entry.code, entry.form) for entry in BROADCASTS.values()),
]
every_form = pytest.mark.parametrize(("code", "form"), FORMS, ids=[code for code, _ in FORMS])


def message(form, rng):
    """Random bytes of this form with every sub-item that it allows, and what they hold."""
    top = sample(form.top, rng)
    sub_items = [sample(cls, rng) for cls in form.sub_items]
    if isinstance(form, Fixed):
        return top.encode(), top
    if isinstance(form, ItemRun):
        items = [sub_items, sub_items[:1]]
        return vim.encode_grouped(top, items), items
    return vim.encode_flat(top, sub_items), sub_items


def codes(entries, test):
    return " ".join(code for code, entry in entries.items() if test(entry))


def test_each_chapter_of_the_manual_is_one_query():
    assert [query.chapter for query in QUERIES.values()] == list(range(3, 58))


def test_facilities():
    away = {
        facility.number: codes(QUERIES, lambda query, it=facility: it in query.facilities)
        for facility in Facility
        if facility != Facility.EP0
    }
    assert away == {
        191: "UQ12 UQ15",
        194: "IQ48",
        195: "CQ27 CQ111 CQ1135",
        197: "CQ14 CQ27 CQ110 CQ112 CQ114 CQ1134",
        200: "MQ151",
        201: "MQ154",
    }


def test_paging_is_as_asx_marks_it():
    assert codes(QUERIES, lambda query: Paging.SEGMENTED not in query.paging) == (
        "CQ27 CQ110 CQ111 CQ1134 CQ1135 ML1 MQ7 MQ8 MQ9 MQ78 MQ99 MQ392 MQ393 UQ12"
    )
    assert codes(QUERIES, lambda query: Paging.PARTITIONED in query.paging) == (
        "CQ14 CQ112 CQ1134 CQ1135 IQ12 ML1 MQ7 MQ8 MQ9 MQ78 MQ80 MQ92 MQ151 MQ154 MQ392 MQ393 MQ476"
    )
    assert codes(QUERIES, lambda query: Paging.DELTA in query.paging) == "DQ120 DQ122 DQ124"


def test_the_answers_whose_codes_do_not_follow_from_their_queries():
    odd = {c: q.answer_code for c, q in QUERIES.items() if q.answer_code != f"{c[0]}A{c[2:]}"}
    assert odd == {
        "IQ12": "IB12",
        "MQ7": "MA42",
        "MQ8": "MA43",
        "MQ9": "MA44",
        "MQ392": "MA43",
        "MQ393": "MA44",
    }


def test_the_most_items():
    assert [QUERIES[code].max_items for code in ("IQ48", "MQ78", "DQ124")] == [3500, 290, None]
    assert (TRANSACTIONS["MO36"].max_items, BROADCASTS["BI41"].max_items) == (14, 9)


def test_the_layouts_that_are_our_own():
    ours = codes(REQUESTS | BROADCASTS, lambda it: it.origin is Origin.OURS)
    assert ours == "MO98 MC2 MC4 CC86 CC87 IC1 BI741"
    assert codes(BROADCASTS, lambda it: it.envelope is Origin.OURS) == "CB15 CB16"


def test_every_named_structure_has_a_message():
    assert {cls for _, form in FORMS for cls in form.sub_items} == set(NAMED.values())


def test_a_structure_knows_its_type_unless_messages_share_it():
    uses = {(code, form.top) for code, form in FORMS}
    shared = {top for top, count in Counter(top for _, top in uses).items() if count > 1}
    defaults = {(code, top): MessageType.decode(top().encode()[:4]) for code, top in uses}
    assert defaults == {
        (code, top): MessageType() if top in shared else MessageType.of(code) for code, top in uses
    }


def test_a_message_is_found_by_its_first_four_bytes():
    assert find_request(b"DQ\x7c\0 and more") is QUERIES["DQ124"]
    assert find_request(b"MO\1\0") is TRANSACTIONS["MO1"]
    assert find_broadcast(b"MI\4\0") is BROADCASTS["MI4"]
    with pytest.raises(UnknownMessage, match="unknown query or transaction 'BO5'"):
        find_request(b"BO\5\0")
    with pytest.raises(WrongSize, match="a broadcast is at least 4 bytes long, not 3"):
        find_broadcast(b"BO\5")


@every_form
def test_every_message_survives_a_round_trip(code, form):
    data, content = message(form, random.Random(code))
    decoded = form.decode(data)
    assert (decoded if isinstance(form, Fixed) else decoded[1]) == content


@every_form
def test_hostile_bytes_raise_only_protocol_errors(code, form):
    rng = random.Random(code)
    good, _ = message(form, rng)
    refused = 0
    for _ in range(200):
        data = bytearray(good)
        for _ in range(rng.randint(1, 6)):
            # Counts and sizes are mostly near the front.
            position = rng.randrange(min(len(data), rng.choice([48, len(data)])))
            data[position] = rng.choice([0, 1, 255, rng.randrange(256)])
        damaged = rng.choice(
            [data, data, data[: rng.randrange(len(data))], data + rng.randbytes(4)]
        )
        try:
            form.decode(bytes(damaged))
        except ProtocolError:
            refused += 1
    assert refused > 0


def test_the_reference_page_is_current():
    assert oi_reference.main(["--check"]) == 0


def test_a_stale_reference_page_is_reported(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(oi_reference, "PAGE", tmp_path / "page.md")
    oi_reference.PAGE.write_text("old")
    assert oi_reference.main(["--check"]) == 1
    assert "page.md is out of date" in capsys.readouterr().err


def test_the_example_on_the_reference_page_runs():
    (example,) = re.findall("```python\n(.*?)```", oi_reference.render(), re.DOTALL)
    names = {}
    exec(example, names)
    assert names["entry"] is TRANSACTIONS["MO1"]
