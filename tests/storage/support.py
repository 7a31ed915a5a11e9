"""Trading on both exchanges, and all that a venue's clients can ask to see again."""

from contextlib import closing

from tests.gateway_fix.support import SELL, enter
from tests.gateway_fix.support import order as future
from tests.gateway_fix.wire import hang_up, logged_on
from tests.marketdata.tape import published
from tests.support.small import order
from tests.support.venue import PATIENCE
from tests.support.wire import Wire
from wattle.protocols import ouch
from wattle.protocols.fix import MsgType, tags
from wattle.runtime.streams import read_range
from wattle.storage.cut import with_cut
from wattle.venue.futures.market import all_partitions
from wattle_matching.verification import verify_partition

SERVICES = ("marketdata", "matching", "tradehandler", "gateway-ouch", "gateway-fix", "admin")
TST1 = 105_001
FUTURES = 5


async def trade_shares(venue, token):
    """Gives the match."""
    async with await venue.ouch("OUCHA1") as buyer, await venue.ouch("OUCHB1") as seller:
        await buyer.send(order(TST1, "B", 10, 30000, token))
        await seller.send(order(TST1, "S", 10, 30000, token))
        while True:
            fill = await buyer.receive(PATIENCE)
            if isinstance(fill, ouch.OrderExecuted) and fill.order_token == token:
                return fill.match_event


async def trade_futures(venue, session, name):
    """ABCO1 buys, and gives its session to carry on with."""
    async with await venue.fix(session) as buyer, await venue.fix("XYZO1") as seller:
        await buyer.sync()
        await seller.sync()
        await enter(buyer, future(name))
        await enter(seller, future(name, SELL, account="XYZ1"))
        assert (await buyer.receive(PATIENCE))[tags.EXEC_TYPE] == "F"
    return buyer.session


async def replays(venue, session):
    with closing(Wire(venue.ports.ouch(1))) as wire:
        await wire.log_in(sequence=1)
        accepted_and_filled = await wire.packets(2)
    return {
        "OUCH": accepted_and_filled,
        "ITCH": await published(venue),
        "FIX": await _resent_reports(venue, session),
    }


async def _resent_reports(venue, session):
    """Every field, but for the time of resending."""
    session.next_inbound = 1
    client = await logged_on(venue, session, manual=False)
    reports = [each for each in await client.sync() if each.msg_type == MsgType.EXECUTION_REPORT]
    await hang_up(venue, client)
    return [{k: v for k, v in each.items() if k != tags.SENDING_TIME} for each in reports]


async def verdicts(settings):
    async def verify(cut):
        return [await verify_partition(cut, each) for each in all_partitions(cut.venue)]

    return await with_cut(settings, verify)


async def contents(settings):
    """The bounds and records of each log."""

    async def read(cut):
        return {
            log: (bounds, [each async for each in read_range(cut.bus, log, *bounds)])
            for log, bounds in cut.logs.items()
        }

    return await with_cut(settings, read)
