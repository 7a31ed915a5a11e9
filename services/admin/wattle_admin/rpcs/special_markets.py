"""A second book for a security, on another basis of quotation, such as BHPCD."""

from itertools import count

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import Change, Level, ListInstrument, Scope, SetState
from wattle.v1.reference import Note, SessionState
from wattle.venue.catalogue import Catalogue, Instrument
from wattle.venue.notes import SPECIAL_MARKET_MODIFIER
from wattle.venue.wire_limits import MAX_CODE, MAX_LONG_NAME, check_symbol
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused
from wattle_admin.rpcs.fields import (
    check_open,
    check_security,
    find_instrument,
    find_on_asx_trade,
    read_bases,
    read_price,
)
from wattle_admin.rpcs.instruments import FIRST_TEMPORARY_BOOK_ID, describe_instrument
from wattle_admin.rpcs.notes import set_notes

MODIFIERS = range(SPECIAL_MARKET_MODIFIER, MAX_CODE + 1)
BOOK_IDS_A_COMMODITY = 1000


async def add_special_market(
    desk: Desk, request: api.AddSpecialMarketRequest
) -> api.AddSpecialMarketResponse:
    normal = find_on_asx_trade(desk, request.symbol, "special markets")
    check_security(normal, "have a special market")
    if normal.series.modifier in MODIFIERS:
        raise Invalid(f"{normal.series.symbol} is a special market itself")
    codes = sorted(read_bases(request.bases_of_quotation))
    if not codes:
        raise Invalid("give the special market's basis of quotation, such as CD")
    symbol = normal.series.symbol + "".join(codes)
    check_symbol(symbol)
    close = read_price(request.previous_close) if request.previous_close else None

    def decide() -> Change:
        facts, catalogue = check_open(desk, normal), desk.venue.catalogue
        listed = catalogue.symbols.get(symbol)
        if listed is not None and _is_special_market_of(listed, normal):
            return SetState(Scope(Level.SERIES, book_id=listed.series.book_id), SessionState.NONE)
        usual_close = facts.previous_close and normal.ticks.nearest(facts.previous_close)
        return _listing(catalogue, normal, symbol, close or usual_close)

    await desk.act_in_turn(decide)
    special = find_instrument(desk, symbol)
    await set_notes(desk, special, [Note(code) for code in codes])
    return api.AddSpecialMarketResponse(instrument=describe_instrument(desk, special))


def _is_special_market_of(one: Instrument, normal: Instrument) -> bool:
    return one.series.modifier in MODIFIERS and one.series.commodity == normal.series.commodity


def _listing(catalogue: Catalogue, normal: Instrument, symbol: str, close: int) -> ListInstrument:
    taken = {
        each.series.modifier
        for each in catalogue.instruments.values()
        if _is_special_market_of(each, normal)
    }
    modifier = next((each for each in MODIFIERS if each not in taken), None)
    if modifier is None:
        raise Refused(f"an underlying has at most {len(MODIFIERS)} special markets")
    series = normal.series.copy()
    book_ids = count(FIRST_TEMPORARY_BOOK_ID + series.commodity * BOOK_IDS_A_COMMODITY + modifier)
    series.book_id = next(each for each in book_ids if each not in catalogue.instruments)
    series.long_name = _long_name(normal)
    series.symbol, series.modifier, series.previous_close = symbol, modifier, close
    listing = ListInstrument(normal.underlying, normal.instrument_class, series)
    catalogue.check(listing)
    return listing


def _long_name(normal: Instrument) -> str:
    """Clients find the ASX code in the square brackets, so it is the name that is cut to fit."""
    ending = f" SPECIAL [{normal.series.symbol}]"[-MAX_LONG_NAME:]
    name = normal.series.long_name.partition("[")[0][: MAX_LONG_NAME - len(ending)]
    return (name.rstrip() + ending).lstrip()
