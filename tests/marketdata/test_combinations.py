"""Combinations on ITCH, and what it leaves out."""

import pytest

from tests.marketdata.oi.public import public_settings, public_venue
from tests.marketdata.tape import Tape, brief, glimpse, letters
from wattle.protocols import itch
from wattle.v1.commands import Announce, CreateCombination, RemoveCombination, SetIndex
from wattle.v1.reference import Leg
from wattle.venue.prices import DOLLAR

SPREAD = "TMC_TST1_E_001"


@pytest.fixture
async def public(tmp_path):
    """With a combination that buys TST1 and sells ABC."""
    async with public_venue(public_settings(tmp_path)) as public:
        legs = [Leg(public.id("TST1"), False, 1), Leg(public.id("ABC"), True, 1)]
        await public.act("TST1", 101, CreateCombination(legs))
        yield public


@pytest.fixture
async def tape(public):
    tape = Tape(public.access)
    await tape.read()
    return tape


async def test_a_combination_is_listed_with_its_legs_until_it_is_removed(public):
    listing = (await Tape(public.access).read())[-3:]
    assert letters(listing) == "MLO"
    assert listing[0] == itch.CombinationDirectory(
        order_book_id=public.id(SPREAD),
        symbol=SPREAD,
        leg_1_symbol="TST1",
        leg_1_side="B",
        leg_1_ratio=1,
        leg_2_symbol="ABC",
        leg_2_side="C",
        leg_2_ratio=1,
    )
    assert listing[1].price_from < 0
    snapshot = await glimpse(public.access)
    assert all(message in snapshot for message in listing)

    await public.change(RemoveCombination(public.id(SPREAD)))
    assert await glimpse(public.access) == [each for each in snapshot if each not in listing]
    await public.set_clock("2027-03-02 10:30")
    assert "M" not in letters(await glimpse(public.access))


async def test_two_combination_orders_print_only_in_the_legs(public, tape):
    resting = await public.buy(SPREAD, 10, "-7.00")
    await public.sell(SPREAD, 4, "-7.00")
    assert await tape.brief() == [
        ("A", resting, 1, 10, -70_000),
        ("C", resting, 4, -70_000, "N"),
        ("P", 4, 30_000),
        ("P", 4, 100_000),
    ]


async def test_a_bait_is_an_implied_order_with_the_combination_orders_id(public, tape):
    outright = await public.buy("ABC", 10, "10.00", firm=102)
    order = await public.buy(SPREAD, 10, "-7.05")
    bait = (await tape.read())[-1]
    assert brief([bait]) == [("A", order, 1, 10, 29_500)]
    assert (bait.order_book_id, bait.exchange_order_type) == (public.id("TST1"), 8192)
    assert bait in await glimpse(public.access)

    await public.sell("TST1", 10, "2.95")
    assert await tape.brief() == [
        ("E", outright, 10),
        ("C", order, 10, -70_500, "N"),
        ("E", order, 10),
    ]


async def test_indices_and_announcements_are_not_on_itch(public, tape):
    await public.change(SetIndex(public.id("XWT"), 510 * DOLLAR))
    await public.change(Announce("Nothing to see", "", 1))
    assert await tape.read() == []
    # The indices are all that partition 3 lists.
    assert letters(await Tape(public.access, partition=3).read()) == "TS"
    assert letters(await glimpse(public.access, partition=3)) == "TG"
