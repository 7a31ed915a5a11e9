"""Through the market data service's own port."""

import asyncio

from tests.marketdata.reference.library import TRADER, request, symbols
from tests.support.small import small_settings, small_venue
from tests.support.venue import PATIENCE
from wattle.oi.backend_link import link_to
from wattle.protocols.oi import broadcasts, catalogue, queries
from wattle.venue.shares import share_listing


async def test_a_listing_is_broadcast_and_then_found(tmp_path):
    heard = asyncio.Queue()
    async with (
        small_venue(small_settings(tmp_path)) as venue,
        link_to(venue.context, "marketdata") as link,
        asyncio.timeout(PATIENCE),
    ):
        following = asyncio.create_task(link.follow(heard.put_nowait, lambda: None))
        try:
            await link.following.wait()
            await venue.change(share_listing("NEW", name="NEW CO", commodity=6000))
            while catalogue.find_broadcast(message := (await heard.get()).message).code != "BU124":
                pass
        finally:
            following.cancel()
            await asyncio.wait([following])
        answer = await link.query(TRADER, 0, request("DQ124", download_ref_number_q=-1))

    assert symbols(broadcasts.BU124.form.decode(message).items) == ["NEW"]
    listed = symbols(queries.DQ124.answer.decode(answer.message).items)
    assert {"TST1", "NEW"} <= set(listed)
