"""Through the gateway and the market data service, as a client meets them."""

import asyncio

from tests.marketdata.reference.library import request, symbols
from tests.support.venue import ALL_SERVICES, PATIENCE, running, settings_for
from wattle.protocols.oi import broadcasts, queries
from wattle.runtime.control import write_change
from wattle.venue.shares import share_listing


async def test_a_listing_is_broadcast_and_then_found(tmp_path):
    async with (
        running(settings_for(tmp_path), ALL_SERVICES) as venue,
        await venue.oi("OIVEND") as client,
        asyncio.timeout(PATIENCE),
    ):
        await client.subscribe()
        await write_change(venue.context.bus, share_listing("NEW", name="NEW CO", commodity=6000))
        while (event := await client.receive()).code != "BU124":
            pass
        answers = await client.query_all(request("DQ124", download_ref_number_q=-1))

    assert symbols(broadcasts.BU124.form.decode(event.data).items) == ["NEW"]
    listed = [symbols(queries.DQ124.answer.decode(each.data).items) for each in answers]
    assert {symbol for part in listed for symbol in part} == {
        "NEW",
        *(series.symbol for series in venue.context.venue.series),
    }
