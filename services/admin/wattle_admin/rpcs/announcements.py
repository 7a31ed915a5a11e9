"""What the operator tells the whole market."""

from textwrap import wrap

from wattle.protocols.oi.reference_codes import Signal as Information
from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import Announce, Signal
from wattle.venue.wire_limits import check_text
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import find_asx_trade_market, find_futures, find_instrument

# What BI81 holds. ASX 24's messages hold more.
LINE_WIDTH = 80
MAX_LINES = 10
PRIORITIES = range(1, 5)


async def announce(desk: Desk, request: api.AnnounceRequest) -> api.AnnounceResponse:
    check_text(request.headline, LINE_WIDTH)
    if not request.headline.strip():
        raise Invalid("give a headline")
    priority = request.priority if request.HasField("priority") else PRIORITIES[0]
    if priority not in PRIORITIES:
        raise Invalid("a priority is from 1 (low) to 4 (critical)")
    change = Announce(request.headline, _fold(request.text), priority)
    on = Exchange.ASX_24 if request.for_futures else Exchange.ASX_TRADE
    if request.HasField("symbol"):
        instrument = find_instrument(desk, request.symbol)
        change.book_id, on = instrument.series.book_id, desk.venue.exchange_of(instrument)
        if request.for_futures and on is not Exchange.ASX_24:
            raise Invalid(f"{instrument.series.symbol} is not on ASX 24")
    if on is Exchange.ASX_24:
        find_futures(desk)
        if priority != PRIORITIES[0]:
            raise Invalid("ASX 24's news has no priority")
        change.for_futures = True
    await desk.act(change, on)
    return api.AnnounceResponse()


async def signal(desk: Desk, request: api.SignalRequest) -> api.SignalResponse:
    if request.information_type not in list(Information):
        known = ", ".join(f"{each} ({each.name.lower().replace('_', ' ')})" for each in Information)
        raise Invalid(f"the information types are {known}")
    market = find_asx_trade_market(desk, request.market, "signals")
    await desk.act(Signal(market.code, request.information_type, request.undo))
    return api.SignalResponse(market=market.name)


def _fold(text: str) -> str:
    lines: list[str] = []
    for paragraph in text.rstrip().splitlines():
        check_text(paragraph, LINE_WIDTH * MAX_LINES)
        lines += wrap(paragraph, LINE_WIDTH) or [""]
    if len(lines) > MAX_LINES:
        raise Invalid(
            f"the text takes {len(lines)} lines of {LINE_WIDTH} characters, and {MAX_LINES} fit"
        )
    return "\n".join(lines)
