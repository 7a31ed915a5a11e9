"""What a stored venue's clients are sent when they ask for everything again, as text."""

from contextlib import closing

from tests.gateway_fix.wire import hang_up, logged_on
from tests.marketdata.tape import published
from tests.support.wire import Wire
from wattle.client import FixSession
from wattle.protocols.fix import MsgType, tags
from wattle.protocols.oi import queries, vim
from wattle.protocols.oi.broadcasts import CB15

SERVICES = (
    *("marketdata", "matching", "tradehandler"),
    *("gateway-ouch", "gateway-oi", "gateway-fix", "admin"),
)
OWN_PASSWORD = "Own#Pass1"
TODAY = "20270302"
OF_THE_RESENDING = (tags.SENDING_TIME, tags.CHECK_SUM)


async def replays(venue, fix_session: FixSession):
    return {
        "OUCH": [each.hex() for each in await _ouch(venue)],
        "ITCH": [each.hex() for each in await published(venue)],
        "FIX": await _fix(venue, fix_session),
        "CB15": [each.hex() for each in await _cb15(venue)],
    }


async def _ouch(venue):
    with closing(Wire(venue.ports.ouch(1))) as wire:
        count = int((await wire.log_in(sequence=0))[11:]) - 1
    with closing(Wire(venue.ports.ouch(1))) as wire:
        return [await wire.log_in(sequence=1), *await wire.packets(count)]


async def _fix(venue, session):
    session.next_inbound = 1
    client = await logged_on(venue, session, manual=False)
    reports = [each for each in await client.sync() if each.msg_type == MsgType.EXECUTION_REPORT]
    await hang_up(venue, client)
    return [
        "|".join(f"{tag:d}={value}" for tag, value in each.items() if tag not in OF_THE_RESENDING)
        for each in reports
    ]


async def _cb15(venue):
    entry = queries.CQ110
    query = entry.request.top(
        transaction_type=entry.type, instance_c=1, sequence_first_i=1, date_s=TODAY
    )
    async with await venue.oi("OIA1") as client:
        pages = await client.query_all(query)
    items = (item for page in pages for item in vim.split(entry.answer.top, page.data)[1])
    return [vim.item_as_broadcast(CB15.type, item) for item in items]
