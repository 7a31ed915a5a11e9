"""New orders, amendments and cancellations, with their reports and their rejects."""

import pytest

from tests.gateway_fix.application.support import keyed, new_id, parties, pick, roles
from wattle.v1.reference import SessionState

pytestmark = pytest.mark.asyncio(loop_scope="module")

PROGRESS = (150, 39, 38, 14, 151)
CANCEL_REJECT = (35, 434, 102, 39)


@pytest.mark.parametrize(
    ("change", "reason", "words"),
    [
        ({55: "NOPE"}, "1", "Unknown instrument"),
        ({55: "[N/A]", 48: "7", 22: "8"}, "1", "Unknown instrument"),
        ({207: "NZFX"}, "1", "Unknown instrument"),
        ({55: None}, "99", "Symbol (55) or SecurityID (48) is required"),
        ({48: "7", 22: "8"}, "99", "must be [N/A]"),
        ({55: "[N/A]", 48: "7"}, "99", "requires SecurityIDSource"),
        ({38: "0"}, "13", "quantity"),
        ({38: "-1"}, "13", "whole number"),
        ({38: "1.5"}, "13", "whole number"),
        ({38: str(2**32 - 1)}, "13", "maximum"),
        ({38: "9" * 40}, "13", "whole number"),
        ({44: "97.005"}, "18", "tick"),
        ({44: "97.0000001"}, "18", "too fine"),
        ({44: "9" * 40}, "18", "too large"),
        ({44: "9000000000000"}, "18", "range"),
        ({44: "-97"}, "18", "range"),
        ({44: None}, "99", "requires Price"),
        ({40: "K"}, "99", "opposite"),
        ({55: "APH7", 44: "5400"}, "99", "price"),
        ({1: "XYZ1"}, "15", "account"),
        ({59: "6"}, "99", "GTD"),
        ({59: "6", 432: "20161130", 126: "20161123-05:00:00"}, "99", "GTD"),
        ({432: "20161130"}, "99", "GTD"),
        ({59: "6", 432: "20161122"}, "4", "expiry"),
        ({59: "6", 126: "20161123-04:10:00.999"}, "4", "expiry"),
        ({59: "6", 126: "00010101-00:00:00"}, "4", "expiry"),
        ({453: parties((76, "2246"))}, "0", "Invalid order group"),
        ({453: parties((76, "desk"))}, "0", "Invalid order group"),
        ({453: parties((4, "OTHER"))}, "99", "clearing firm"),
        ({453: parties((36, "XYZO1"))}, "99", "entering trader"),
        ({453: parties((24, "A"), (24, "B"))}, "99", "more than once"),
    ],
)
async def test_an_order_is_rejected_with_its_cause(abc, change, reason, words):
    cl_ord_id = new_id()
    (report,) = await abc.buy(1, "97", more={11: cl_ord_id} | change)
    assert pick([report], 35, 37, 11, 150, 39, 151, 14) == [f"8 0 {cl_ord_id} 8 8 0 0"]
    assert report[103] == reason
    assert words in report[58]


@pytest.mark.parametrize(
    ("change", "tag", "reason"),
    [
        ({1: None}, "1", "1"),
        ({581: None}, "581", "1"),
        ({1: "A" * 11}, "1", "5"),
        ({11: "A" * 129}, "11", "5"),
        ({58: "A" * 129}, "58", "5"),
        ({40: "1"}, "40", "5"),
        ({54: "5"}, "54", "5"),
        ({60: "20161123-04:10:00.000000"}, "60", "6"),
        ({453: parties((24, "A" * 16))}, "448", "5"),
        ({453: parties((17, "XYZ"))}, "452", "5"),
        (keyed(str(2**31)), "1627", "5"),
    ],
)
async def test_a_value_outside_the_tables_gets_a_session_reject(abc, change, tag, reason):
    assert pick(await abc.buy(1, "97", more=change), 35, 371, 373) == [f"3 {tag} {reason}"]


async def test_a_reject_describes_the_order_as_an_acknowledgement_would(abc):
    named = {453: parties((45, "S"), (24, "C"), (76, "2234"), (29, "X"))}
    (ack,) = await abc.buy(1, "97", more=named)
    (reject,) = await abc.buy(1, "97.001", more=named)
    assert set(ack) ^ set(reject) == {198, 103, 58}
    assert [reject[tag] for tag in (453, 48, 15, 59)] == [ack[tag] for tag in (453, 48, 15, 59)]


async def test_an_instrument_is_named_by_symbol_or_by_id(abc):
    (first,) = await abc.buy(1, "97")
    by_id = await abc.buy(1, "97", "[N/A]", {48: first[48], 22: "8", 207: "XSFE"})
    assert pick([first, *by_id], 55, 48, 207) == [f"IRZ9 {first[48]} -", f"IRZ9 {first[48]} XSFE"]


async def test_parties_are_reflected_checked_or_ignored_by_role(abc):
    sent = [(45, "S"), (24, "C"), (1, "X"), (4, "ASXCL"), (11, "X"), (12, "X"), (29, "X")]
    (ack,) = await abc.buy(1, "97", more={453: parties(*sent, (36, "ABCO2"))})
    usual = {1: "ABC", 12: "ABCO1", 7: "ABC", 4: "ASXCL", 36: "ABCO1"}
    assert roles(ack) == usual | {24: "C", 45: "S"}
    (amended,) = await abc.amend(ack, 1, "97", {453: parties((45, "T"))})
    assert roles(amended) == usual | {45: "T"}


async def test_only_the_first_matching_instruction_counts(abc):
    both = {1624: keyed(str(-(2**31)))[1624] + keyed("5")[1624]}
    (ack,) = await abc.buy(1, "97", more=both)
    assert ack[1624] == keyed(str(-(2**31)))[1624]


async def test_an_order_that_sweeps_reports_each_fill_and_their_average(abc, xyz):
    await xyz.sell(1, "97.01")
    await xyz.sell(2, "97.02")
    reports = await abc.buy(4, "97.02", more={58: "note"})
    assert pick(reports, *PROGRESS, 32, 31, 6, 1057, 58) == [
        "0 0 4 0 4 - - 0 - note",
        "F 1 4 1 3 1 97.01 97.01 Y -",
        "F 1 4 3 1 2 97.02 97.016667 Y -",
    ]
    sold = await xyz.heard()
    assert pick(sold, 39, 1057) == ["2 N", "2 N"]
    assert pick(sold, 880) == pick(reports[1:], 880)
    assert pick(sold, 17) == [each[17].replace("-B", "-A") for each in reports[1:]]


@pytest.mark.parametrize(
    ("validity", "quantity", "price", "story"),
    [
        ("3", 5, "97", ["0 0 5 0 5", "F 1 5 3 2", "4 4 5 3 0"]),
        ("3", 5, "96", ["0 0 5 0 5", "4 4 5 0 0"]),
        ("3", 2, "97", ["0 0 2 0 2", "F 2 2 2 0"]),
        ("4", 5, "97", ["0 0 5 0 5", "4 4 5 0 0"]),
        ("4", 3, "97", ["0 0 3 0 3", "F 2 3 3 0"]),
        ("3", 5, None, ["0 0 5 0 5", "F 1 5 3 2", "4 4 5 3 0"]),
    ],
)
async def test_an_immediate_order_never_rests(abc, xyz, validity, quantity, price, story):
    await xyz.sell(3, "97")
    assert pick(await abc.buy(quantity, price, more={59: validity}), *PROGRESS) == story
    assert pick(await abc.status(), 911) == ["0"]


async def test_an_amendment_gives_a_total_that_includes_fills(abc, xyz):
    (ack,) = await abc.buy(10, "97")
    await xyz.sell(4, "97")
    await xyz.sell(2, "97.05")
    await abc.heard()
    assert pick(await abc.amend(ack, 4, "97"), *CANCEL_REJECT) == ["9 2 2 1"]
    assert pick(await abc.amend(ack, 8, "97", {58: "less"}), *PROGRESS, 58) == ["5 1 8 4 4 less"]
    assert pick(await abc.amend(ack, 9, None), *PROGRESS, 40, 44, 6) == [
        "5 1 9 4 5 2 97.05 97",
        "F 1 9 6 3 2 97.05 97.016667",
    ]
    assert pick(await abc.cancel(ack), *PROGRESS) == ["4 4 9 6 0"]


@pytest.mark.parametrize(
    ("change", "keeps"),
    [
        ({38: "4"}, True),
        ({59: "1"}, True),
        ({1: "ABC2"}, True),
        ({38: "6"}, False),
        ({44: "96.99"}, False),
        ({581: "2"}, False),
    ],
)
async def test_an_order_that_loses_its_place_gets_a_new_public_id(abc, change, keeps):
    (ack,) = await abc.buy(5, "97")
    (amended,) = await abc.amend(ack, 5, "97", change)
    assert (amended[37], amended[198] == ack[198]) == (ack[37], keeps)
    assert amended.items() >= change.items()


async def test_an_amendment_brings_nothing_forward(abc):
    (ack,) = await abc.buy(5, "97", more={18: "o", 59: "6", 432: "20161130"} | keyed("9"))
    assert pick(await abc.amend(ack, 5, "97"), 150, 59, 432, 18, 1624) == ["5 0 - - -"]


@pytest.mark.parametrize(
    ("change", "reason", "words"),
    [
        ({54: "2"}, "2", "Side"),
        ({38: "0"}, "2", "quantity"),
        ({38: "0.5"}, "2", "whole number"),
        ({44: "5300.5"}, "2", "tick"),
        ({44: None}, "2", "requires Price"),
        ({44: "5400"}, "8", "price"),
        ({1: "XYZ1"}, "2", "account"),
        ({48: "7", 22: "8"}, "2", "must be [N/A]"),
        ({59: "6", 126: "20161123-05:00:00"}, "2", "between a date and a time"),
        ({453: parties((76, "2234"))}, "2", "Invalid order group"),
    ],
)
async def test_a_rejected_amendment_changes_nothing(abc, change, reason, words):
    (ack,) = await abc.buy(5, "5300", "APH7", {59: "6", 432: "20161130"})
    (reject,) = await abc.amend(ack, 6, "5301", change)
    assert pick([reject], *CANCEL_REJECT, 37, 198) == [f"9 2 {reason} 0 {ack[37]} {ack[198]}"]
    assert words in reject[58]
    assert pick(await abc.status(), 11, 38, 44) == [f"{ack[11]} 5 5300"]


async def test_only_the_last_cl_ord_id_names_an_order_and_an_order_id_overrides_it(abc):
    (ack,) = await abc.buy(5, "97")
    (amended,) = await abc.amend(ack, 4, "97", {37: None, 41: ack[11]})
    assert pick([amended], 150, 37, 41) == [f"5 {ack[37]} {ack[11]}"]
    stale = await abc.cancel(ack, {37: None, 41: ack[11]})
    assert pick(stale, *CANCEL_REJECT, 37, 41) == [f"9 1 1 8 0 {ack[11]}"]
    assert pick(await abc.cancel(ack, {37: "x", 41: amended[11]}), 35, 102) == ["9 1"]
    assert pick(await abc.cancel(ack, {37: None}), 35, 102, 37) == ["9 2 0"]
    ignored = {41: "wrong", 54: "9", 55: "NOPE", 38: "-3.5"}
    assert pick(await abc.cancel(ack, ignored), 150, 41) == ["4 wrong"]


async def test_a_cl_ord_id_is_used_once_by_any_request_even_a_rejected_one(abc, xyz):
    (ack,) = await abc.buy(5, "97")
    (refused,) = await abc.buy(5, "97", "NOPE")
    for used in ({11: ack[11]}, {11: refused[11]}):
        assert pick(await abc.buy(1, "97", more=used), 150, 103, 37) == ["8 6 0"]
        assert pick(await abc.amend(ack, 1, "97", used), *CANCEL_REJECT) == ["9 2 6 0"]
        assert pick(await abc.cancel(ack, used), *CANCEL_REJECT) == ["9 1 6 0"]
        assert pick(await abc.cancel_all(used), 531, 532) == ["0 99"]
    assert pick(await xyz.sell(1, "98", more={11: ack[11]}), 150) == ["0"]


async def test_anothers_order_is_unknown_and_ones_own_filled_order_is_too_late(abc, colleague, xyz):
    (ack,) = await abc.buy(5, "97")
    for _ in ("resting", "filled"):
        for other in (colleague, xyz):
            assert pick(await other.cancel(ack), *CANCEL_REJECT, 37, 198) == ["9 1 1 8 0 -"]
        await xyz.sell(5, "97")
    await abc.heard()
    assert pick(await abc.amend(ack, 9, "97"), *CANCEL_REJECT, 37) == [f"9 2 0 2 {ack[37]}"]


async def test_an_auctions_fills_have_no_aggressor(admin, abc, xyz):
    await admin.set_state("IRU9", SessionState.PRE_OPEN)
    assert pick(await abc.buy(1, "97", "IRU9", {59: "3"}), 103) == ["2"]
    assert pick(await abc.buy(1, "97", "IRU9", {59: "4"}), 103) == ["2"]
    assert pick(await abc.buy(1, None, "IRU9"), 103) == ["2"]
    await abc.buy(2, "97", "IRU9")
    await xyz.sell(2, "97", "IRU9")
    await admin.clear_state("IRU9")
    assert pick(await abc.heard() + await xyz.heard(), 150, 574, 1057) == ["F 5 -"] * 2


async def test_an_operators_cancellation_keeps_the_orders_cl_ord_id(admin, abc):
    (ack,) = await abc.buy(5, "97")
    await admin.cancel(order_id=int(ack[37]))
    assert pick(await abc.heard(), *PROGRESS, 11, 41) == [f"4 4 5 0 0 {ack[11]} -"]


async def test_a_busted_trade_is_reported_to_both_sides(admin, abc, xyz):
    await abc.buy(5, "97")
    _, sold = await xyz.sell(2, "97")
    (bought,) = await abc.heard()
    await admin.bust_trade(int(bought[17].removesuffix("-B")))
    busts = await abc.heard() + await xyz.heard()
    assert pick(busts, *PROGRESS, 574, 75) == ["H 1 5 2 3 4 20161123", "H 2 2 2 0 4 20161123"]
    assert pick(busts, 37, 19) == pick([bought, sold], 37, 17)
    assert len({each[17] for each in [*busts, bought, sold]}) == 4
