"""Download reference numbers: a client that keeps one stays right, whatever happens between."""

import random
from datetime import date

import pytest

from tests.marketdata.reference.library import Library, removals, symbols
from tests.support.market import demo_venue
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.instruments import NsDeltaHeader, NsRemove
from wattle.v1.reference import Note, Profile
from wattle_marketdata.reference import marks

PARTITION_STARTS = (6000, 21000, 36000, 51000)


def test_a_delta_has_just_what_changed(library):
    start, _ = library.delta()
    assert start.full_answer_c == YesNo.YES
    same, items = library.delta(after=start)
    assert (same.download_ref_number_q, same.full_answer_c) == (
        start.download_ref_number_q,
        YesNo.NO,
    )
    assert items == []

    library.list_share("FOUR", 51000)
    middle, items = library.delta(after=start)
    assert symbols(items) == ["FOUR"]
    library.list_share("ONE", 6000)
    end, items = library.delta(after=middle)
    assert symbols(items) == ["ONE"]
    assert start.download_ref_number_q < middle.download_ref_number_q < end.download_ref_number_q


@pytest.mark.parametrize(("query", "update"), [(f"DQ{n}", f"BU{n}") for n in (120, 122, 124)])
def test_a_broadcasts_number_holds_after_a_restart_that_reads_in_another_order(
    library, query, update
):
    library.list_share("ONE", 6000)
    heard = dict(library.news())[update].items[0].require(NsDeltaHeader)
    library.list_share("FOUR", 51000)
    missed = dict(library.news())[update].items[1]
    header, items = library.restarted().delta(query, after=heard)
    assert (header.full_answer_c, items) == (YesNo.NO, [missed])
    assert header == library.delta(query, after=heard)[0]


def test_an_overnight_delta_removes_what_expired_and_leaves_other_options_out():
    library = Library(demo_venue("2027-03-18 10:30"))
    before, _ = library.delta()
    expiring = {library.code(it.symbol) for it in library.venue.series if it.expiry == 2027_03_18}
    library.set_clock("2027-03-19 10:30")
    header, items = library.restarted().delta(after=before)
    assert (header.full_answer_c, set(removals(items))) == (YesNo.NO, expiring)
    assert not [symbol for symbol in symbols(items) if "27APR" in symbol]


def test_a_number_expires_after_seven_days(library):
    first, _ = library.delta()
    library.set_clock("2027-03-08 10:30")
    assert library.delta(after=first)[0].full_answer_c == YesNo.NO
    library.set_clock("2027-03-09 10:30")
    assert library.delta(after=first)[0].full_answer_c == YesNo.YES


def test_a_change_of_markets_or_of_venue_gets_a_full_answer(demo):
    header, _ = demo.delta(caller=Profile("U", 101, markets=[120]))
    assert demo.delta(after=header)[0].full_answer_c == YesNo.YES
    other = demo_venue()
    other.id = "another"
    assert Library(other).delta(after=demo.delta()[0])[0].full_answer_c == YesNo.YES


@pytest.mark.parametrize("shift", [1, 2**27, 2**47, -(2**62)])
def test_a_number_that_was_never_given_gets_a_full_answer(demo, shift):
    header, _ = demo.delta()
    header.download_ref_number_q += shift
    assert demo.delta(after=header)[0].full_answer_c == YesNo.YES


def test_counts_that_have_gone_round_are_not_mistaken():
    number = marks.mark(date(2099, 12, 31), [70, 0, 3, 0])
    assert number < 2**63
    assert marks.counts_at(number, [133, 5, 3, 0]) == (70, 0, 3, 0)
    assert marks.counts_at(number, [134, 5, 3, 0]) is None


@pytest.mark.parametrize("seed", range(4))
def test_a_client_that_applies_deltas_has_what_a_full_answer_has(seed):
    chance = random.Random(seed)
    library = Library(demo_venue("2027-03-16 10:30"))
    days = iter((17, 18, 19, 22, 23, 24))
    header, held = None, {}

    def check(reader):
        nonlocal header
        earlier = header
        header, items = reader.delta(after=header)
        assert header.full_answer_c == YesNo.of(earlier is None)
        assert earlier is None or earlier.download_ref_number_q <= header.download_ref_number_q
        for basic, *_ in items:
            if isinstance(basic, NsRemove):
                for code in [code for code in held if basic.series.removes(code)]:
                    del held[code]
            else:
                held[basic.series] = basic.long_ins_id_s
        assert held == {item[0].series: item[0].long_ins_id_s for item in library.delta()[1]}

    for step in range(24):
        if step % 4 == 3:
            day = next(days)
            # The partitions do not roll together.
            for engine in chance.sample(library.engines, 4):
                engine.set_clock(f"2027-03-{day} 10:30")
                if chance.random() < 0.3:
                    check(library)
        elif chance.random() < 0.5:
            library.list_share(f"N{step}", chance.choice(PARTITION_STARTS) + step)
        else:
            today = library.engines[0].engine.partition.timetable.day
            note = Note("RD", ends=int(f"{today:%Y%m%d}"), asx_code=f"DA{step}")
            library.set_notes(chance.choice(("BHP", "CBA", "TST4")), note)
        if chance.random() < 0.5:
            check(chance.choice((library, library.restarted())))
