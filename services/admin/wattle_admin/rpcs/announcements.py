"""What the operator tells the whole market."""

from textwrap import wrap

from wattle.protocols.oi.reference_codes import Signal as Information
from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import Announce, Signal
from wattle.venue.wire_limits import check_text
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid
from wattle_admin.rpcs.fields import find_instrument, find_market

# What BI81 holds.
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
    if request.HasField("symbol"):
        change.book_id = find_instrument(desk, request.symbol).series.book_id
    await desk.act(change)
    return api.AnnounceResponse()


async def signal(desk: Desk, request: api.SignalRequest) -> api.SignalResponse:
    if request.information_type not in list(Information):
        known = ", ".join(f"{each} ({each.name.lower().replace('_', ' ')})" for each in Information)
        raise Invalid(f"the information types are {known}")
    market = find_market(desk, request.market)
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
