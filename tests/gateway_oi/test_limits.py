"""A firm's clearers and liability limits. Firm 104 may risk $3,000 in TST1, and $200 in options."""

import asyncio

import pytest

from tests.gateway_oi.support import (
    BUY,
    SELL,
    TWO_SIDED,
    aborted,
    block_quote,
    crossing,
    enter,
    mo1,
    mo3,
    on_file,
)
from tests.support.venue import PATIENCE
from wattle.protocols.oi import orders, quotes, reports
from wattle.protocols.oi.codes import DeltaQuantity, OrderType
from wattle.protocols.oi.shared import Party
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import UserType
from wattle.venue.users import DEMO_PASSWORD

TOO_LARGE = TxStat.MP_MATCH_ORDER_VALUE_TOO_LARGE


@pytest.fixture
async def limited(venue):
    return await venue.new_user("OID1", 104, user_type=UserType.MARKET_MAKER)


async def test_only_the_firms_own_clearers_may_be_named(venue, limited, ours):
    order_id = await enter(limited, venue.tst1, BUY, 10)

    def naming(clearer):
        member = Party("AU", clearer)
        clearing = orders.ClearingInfo(give_up_member=member)
        side = reports.TrdRptCust(party=Party("AU", "104"), give_up_member=member)
        block = block_quote(venue.options[0])
        block.give_up_member = member
        return [
            mo1(venue.tst1, BUY, 10, 3000, clearing),
            mo3(venue.tst1, BUY, order_id, clearing),
            block,
            crossing(venue.tst1, ext_t_state_c=2, bid_side=side, ask_side=side),
        ]

    for client, message in [(ours, naming("B")[0]), *((limited, each) for each in naming("2"))]:
        with aborted(TxStat.MP_MATCH_INV_CLEARING_PART):
            await client.transact(message)
    assert await venue.resting() == [order_id]
    for message in naming("B"):
        await limited.transact(message)
    assert (await on_file(limited, order_id))[0].give_up_member == Party("AU", "B")


async def test_an_order_or_quote_may_reach_its_markets_limit_but_not_pass_it(venue, limited, ours):
    await enter(ours, venue.tst1, SELL, 5000, 3010)
    option = venue.options[0]
    for message in [
        mo1(venue.tst1, BUY, 1001),
        mo1(venue.tst1, BUY, 1000, 3010),
        mo1(venue.tst1, BUY, 1001, 0, order_type_c=OrderType.MARKET_TO_LIMIT),
        mo1(option, SELL, 11, 200),
        quotes.HvPrice2Trans(series=option, **TWO_SIDED | {"ask_quantity_i": 11}),
        block_quote(option, bid_quantity_i=21),
    ]:
        with aborted(TOO_LARGE):
            await limited.transact(message)
    assert await venue.resting(firm=104) == []

    await enter(limited, venue.tst1, BUY, 1000)
    await enter(limited, venue.series("ABC"), BUY, 5000)
    await limited.transact(block_quote(option))
    assert len(await venue.resting(firm=104)) == 4


async def test_an_amendment_cannot_take_an_order_past_the_limit(venue, limited):
    order_id = await enter(limited, venue.tst1, BUY, 900)

    def amend(**changes):
        return limited.transact(mo3(venue.tst1, BUY, order_id, **changes))

    for changes in [
        {"quantity_i": 1001},
        {"quantity_i": 101, "delta_quantity_c": DeltaQuantity.DIFFERENCE},
        {"premium_i": 3340},
    ]:
        with aborted(TOO_LARGE):
            await amend(**changes)
    with aborted(TOO_LARGE):
        await asyncio.gather(amend(quantity_i=1000), amend(premium_i=3300))
    order, _ = await on_file(limited, order_id)
    assert (order.quantity_i, order.premium_i) == (1000, 3000)


async def test_ouch_is_held_to_the_same_limit(venue):
    await venue.admin.add_user("OUCHD1", 104, DEMO_PASSWORD)
    book_id = venue.names.instrument(venue.tst1).series.book_id
    async with await venue.access.ouch("OUCHD1") as owner:
        await owner.enter(book_id, "B", 1001, 30_000)
        assert (await owner.receive(PATIENCE)).reject_code == TOO_LARGE
        await owner.enter(book_id, "B", 1000, 30_000)
        assert (await owner.receive(PATIENCE)).quantity == 1000
