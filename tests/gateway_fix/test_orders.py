"""Orders from end to end, and what becomes of them as their users come and go."""

import pytest

from tests.gateway_fix.support import SELL, enter, order
from tests.gateway_fix.wire import hang_up, refusal, until_closed
from wattle.protocols.fix import MsgType, tags


async def test_two_firms_trade(venue):
    async with await venue.fix("ABCO1") as abc, await venue.fix("XYZO1") as xyz:
        await enter(abc, order("B", quantity=3))
        await enter(xyz, order("S", SELL, 2, account="XYZ1"))
        (bought,), (sold,) = await abc.sync(), await xyz.sync()
    assert (bought[tags.LAST_QTY], bought[tags.LAST_PX], bought[tags.LEAVES_QTY]) == (
        "2",
        "96.3",
        "1",
    )
    assert (sold[tags.CL_ORD_ID], sold[tags.ORD_STATUS]) == ("S", "2")


def fleeting(name, **terms):
    return order(name, **terms) | {tags.EXEC_INST: "o"}


def shared(fields):
    party = {tags.PARTY_ID: 2234, tags.PARTY_ID_SOURCE: "D", tags.PARTY_ROLE: 76}
    return fields | {tags.NO_PARTY_IDS: [party]}


async def news_for(venue, session):
    async with await venue.fix(session) as client:
        return [(each[tags.CL_ORD_ID], each[tags.EXEC_TYPE]) for each in await client.sync()]


async def resting(venue):
    return [str(each.order_id) for each in (await venue.admin.orders()).orders]


@pytest.mark.parametrize("logs_out", [True, False])
async def test_only_marked_orders_are_cancelled_on_disconnect(venue, logs_out):
    client = await venue.fix()
    await enter(client, fleeting("A"))
    lasting = await enter(client, order("B"))
    if logs_out:
        await client.logout()
    await hang_up(venue, client)
    assert await resting(venue) == [lasting[tags.ORDER_ID]]
    assert await news_for(venue, client.session) == [("A", "4")]


async def test_a_shared_order_goes_with_whoever_touched_it_last(venue):
    owner, colleague = await venue.fix("ABCO1"), await venue.fix("ABCO2")
    order_id = (await enter(owner, shared(fleeting("A")))).get(tags.ORDER_ID)
    amendment = shared(fleeting("B", quantity=2)) | {tags.ORDER_ID: order_id}
    await colleague.send(MsgType.ORDER_CANCEL_REPLACE_REQUEST, amendment)
    assert [each[tags.EXEC_TYPE] for each in await colleague.sync()] == ["0", "5"]
    assert [each[tags.EXEC_TYPE] for each in await owner.sync()] == ["5"]

    await hang_up(venue, owner)
    assert await resting(venue) == [order_id]
    await hang_up(venue, colleague)
    for client in (owner, colleague):
        assert await news_for(venue, client.session) == [("B", "4")]


async def test_disabling_an_owner_logs_them_out_and_cancels_the_groups_orders(venue):
    owner, colleague = await venue.fix("ABCO1"), await venue.fix("ABCO2")
    await enter(owner, order("own"))
    await enter(colleague, shared(order("shared")))
    private = await enter(colleague, order("private"))

    await venue.admin.lock_user("ABCO1")
    assert (await until_closed(owner, 1409))[-1].endswith("1409=6")
    assert [(each[11], each[150]) for each in await colleague.sync()] == [("shared", "4")]
    assert await resting(venue) == [private[tags.ORDER_ID]]
    assert await refusal(venue, owner.session) == "6"
    await colleague.logout()
