"""Shared order groups, cancel on disconnect, mass status and mass cancel."""

import pytest

from tests.gateway_fix.application.support import (
    for_group,
    futures_venue,
    in_group,
    pick,
    roles,
)

pytestmark = pytest.mark.asyncio(loop_scope="module")


async def test_each_user_names_a_shared_order_by_their_own_cl_ord_id(abc, colleague, outsider):
    (ack,) = await abc.buy(5, "97", more={11: "A.1"} | in_group())
    assert pick(await colleague.heard(), 11, 37) == [f"A.1 {ack[37]}"]

    by_name = {37: None, 41: "A.1"} | in_group()
    assert pick(await colleague.amend(ack, 4, "97", by_name), 35, 102) == ["9 1"]
    assert await abc.heard() == []

    assert pick(await colleague.amend(ack, 4, "97", {11: "B.1"} | in_group()), 11) == ["B.1"]
    assert pick(await abc.amend(ack, 3, "97", {11: "A.2"} | by_name), 11, 41) == [
        "B.1 -",
        "A.2 A.1",
    ]
    assert pick(await colleague.heard(), 11, 41) == ["A.2 -"]
    assert await outsider.heard() == []


async def test_a_request_must_name_the_orders_group_and_come_from_it(abc, colleague, outsider):
    (ack,) = await abc.buy(5, "97", more=in_group())
    await colleague.heard()
    for group in ({}, in_group("2246")):
        rejects = await colleague.cancel(ack, group) + await colleague.amend(ack, 1, "97", group)
        assert pick(rejects, 35, 102, 58) == ["9 2 Invalid order group"] * 2
    assert pick(await outsider.cancel(ack, in_group()), 102, 37) == ["1 0"]


async def test_the_whole_group_hears_of_a_fill_and_is_then_too_late(abc, colleague, xyz):
    (ack,) = await abc.buy(5, "97", more=in_group())
    await xyz.sell(5, "97")
    assert (await colleague.heard())[1:] == await abc.heard()
    assert pick(await colleague.cancel(ack, in_group()), 102, 39) == ["0 2"]


async def test_an_order_belongs_to_whoever_touched_it_last(abc, colleague):
    (ack,) = await abc.buy(5, "97", more=in_group())
    await colleague.amend(ack, 4, "97", in_group())
    await abc.heard()
    assert pick(await abc.status() + await colleague.status(), 37) == ["0", ack[37]]
    assert pick(await abc.cancel_all(), 35) == ["r"]
    assert pick(await colleague.cancel_all(), 35) == ["8", "r"]


async def test_cancel_on_disconnect_is_for_each_order_and_follows_its_last_trader(abc, colleague):
    marked = {18: "o"} | in_group()
    (own,) = await abc.buy(1, "97", more={18: "o"})
    (plain,) = await abc.buy(2, "97")
    (shared,) = await abc.buy(3, "97", more=marked)
    await colleague.amend(shared, 3, "96", marked)
    await abc.heard()

    await abc.client.logout()
    await abc.connect()
    assert pick(await abc.heard(), 150, 37, 18) == [f"4 {own[37]} o"]

    colleague.client.abort()
    assert (await abc.client.receive(30))[37] == shared[37]
    assert pick(await abc.status(for_group()), 37) == [plain[37]]
    await colleague.connect()
    assert pick(await colleague.heard(), 150, 37) == [f"4 {shared[37]}"]


async def test_a_status_request_can_name_one_instrument(abc, xyz):
    await abc.buy(1, "97", "IRU9")
    (ack,) = await abc.buy(5, "97")
    await xyz.sell(2, "97")
    await abc.heard()
    for name in ({55: "IRZ9"}, {55: "[N/A]", 48: ack[48], 22: "8"}):
        found = await abc.status({585: "1"} | name)
        assert pick(found, 37, 39, 14, 151, 574, 75) == [f"{ack[37]} 1 2 3 4 20161123"]
    assert pick(await abc.status({55: "IRZ9"}), 911, 574) == ["2 -", "2 4"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({585: "1"}, "is required"),
        ({585: "1", 55: "NOPE"}, "Unknown instrument"),
        ({585: "1", 55: "IRZ9", 48: "7", 22: "8"}, "must be [N/A]"),
        (for_group("2246"), "Invalid order group"),
        (for_group("desk"), "Invalid order group"),
    ],
)
async def test_a_bad_status_request_gets_a_business_reject(abc, change, words):
    seq_num = abc.client.session.next_outbound
    (reject,) = await abc.status({584: "S"} | change)
    assert pick([reject], 35, 45, 372, 380, 379) == [f"j {seq_num} AF 0 S"]
    assert words in reject[58]


async def test_a_message_that_only_asx_sends_is_unsupported(abc):
    news = {42: "20161123-04:10:00", 148: "Hello", 33: [{58: "Hello"}]}
    assert pick(await abc.ask("B", news), 35, 372, 380) == ["j B 3"]


async def test_a_mass_cancel_for_a_colleague_is_reported_to_the_orders_owner(abc, colleague, xyz):
    (own,) = await abc.buy(1, "97")
    (theirs,) = await colleague.buy(1, "97")
    for refused in (
        await xyz.cancel_all(on_behalf_of="ABCO2"),
        await abc.cancel_all(on_behalf_of="NOBODY"),
        await abc.cancel_all(for_group("2246")),
    ):
        assert pick(refused, 35, 531, 532) == ["r 0 99"]
    assert pick(await abc.cancel_all(on_behalf_of="ABCO2"), 35, 531) == ["r 7"]
    assert pick(await colleague.heard(), 150, 11) == [f"4 {theirs[11]}"]
    assert pick(await abc.status(), 37) == [own[37]]


async def test_a_new_member_sees_an_order_only_once_something_happens_to_it(admin, abc, outsider):
    await admin.set_order_group(7, "ABCO1")
    (ack,) = await abc.buy(5, "97", more=in_group("7"))
    await admin.set_order_group(7, "ABCO1", "ABCO4")
    assert pick(await outsider.status(for_group("7")), 37) == ["0"]
    await abc.amend(ack, 4, "97", in_group("7"))
    assert pick(await outsider.status(for_group("7")), 150, 38) == ["5 4", "I 4"]


async def test_a_user_who_has_left_a_group_cannot_see_or_touch_its_orders(admin, abc, outsider):
    await admin.set_order_group(8, "ABCO1", "ABCO4")
    (ack,) = await abc.buy(5, "97", more=in_group("8"))
    await outsider.heard()
    await admin.set_order_group(8, "ABCO1")
    assert pick(await outsider.cancel(ack, in_group("8")), 102, 37) == ["1 0"]
    await abc.cancel(ack, in_group("8"))
    assert await outsider.heard() == []


async def test_a_user_who_has_left_a_group_still_hears_of_what_they_touched_last(
    admin, abc, outsider
):
    await admin.set_order_group(9, "ABCO1", "ABCO4")
    (ack,) = await abc.buy(5, "97", more=in_group("9"))
    await outsider.amend(ack, 4, "97", in_group("9"))
    await admin.set_order_group(9, "ABCO1")
    assert pick(await outsider.cancel_all(), 35, 150) == ["8 4", "r -"]


async def test_disabling_an_owner_cancels_the_groups_orders(tmp_path):
    async with futures_venue(tmp_path) as venue:
        colleague = venue.traders["ABCO2"]
        (shared,) = await colleague.buy(1, "97", more=in_group())
        (private,) = await colleague.buy(1, "97")
        await venue.admin.lock_user("ABCO1")
        (cancelled,) = await colleague.heard()
        assert (cancelled[150], cancelled[37], roles(cancelled)[12]) == ("4", shared[37], "ABCO1")
        assert pick(await colleague.status(), 37) == [private[37]]
