"""Corporate actions and status notes, and the pair of them that marks a reconstruction."""

import re
from datetime import date

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import SetNotes
from wattle.v1.reference import Note
from wattle.venue.calendar import date_number, date_of
from wattle.venue.catalogue import Instrument
from wattle.venue.notes import BASES_OF_QUOTATION, MAX_NOTES, STATUS_NOTES, UNDER_RECONSTRUCTION
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound, Refused
from wattle_admin.rpcs.fields import (
    check_open,
    check_security,
    date_text,
    find_on_asx_trade,
    first_page,
    read_date,
)

FEATURE = "corporate actions or status notes"
DESCRIPTIONS = BASES_OF_QUOTATION | STATUS_NOTES
RECONSTRUCTED = "RE"
DEFERRED_SUFFIX = "DA"

_ASX_CODE = re.compile(r"[A-Z0-9]{1,6}")


async def list_notes(desk: Desk, request: api.ListNotesRequest) -> api.ListNotesResponse:
    instruments = list(desk.venue.catalogue.symbols.values())
    if request.HasField("symbol"):
        instruments = [find_on_asx_trade(desk, request.symbol, FEATURE)]
    after = request.page_token
    noted = (each for each in instruments if each.series.symbol > after and _notes_of(desk, each))
    page, token = first_page(noted, lambda each: each.series.symbol, request.page_size)
    return api.ListNotesResponse(
        notes=[note for each in page for note in _describe_notes(desk, each)], next_page_token=token
    )


async def add_note(desk: Desk, request: api.AddNoteRequest) -> api.AddNoteResponse:
    instrument, code = find_on_asx_trade(desk, request.symbol, FEATURE), _read_code(request.code)
    today = date_number(desk.venue.today())
    starts = read_date(request.starts) if request.starts else today
    ends = read_date(request.ends) if request.ends else 0
    if starts < today:
        raise Refused(f"a note cannot start before today, which is {date_text(today)}")
    if request.purge and starts == today:
        raise Refused("only a note that starts on a later day can purge, since that is overnight")
    usually_purges = code in BASES_OF_QUOTATION and starts > today
    purges = request.purge if request.HasField("purge") else usually_purges
    await set_notes(desk, instrument, [Note(code, starts, ends, purges)])
    return api.AddNoteResponse(notes=_describe_notes(desk, instrument))


async def remove_note(desk: Desk, request: api.RemoveNoteRequest) -> api.RemoveNoteResponse:
    instrument = find_on_asx_trade(desk, request.symbol, FEATURE)
    await set_notes(desk, instrument, [], remove=_read_code(request.code))
    return api.RemoveNoteResponse(notes=_describe_notes(desk, instrument))


async def reconstruct(desk: Desk, request: api.ReconstructRequest) -> api.ReconstructResponse:
    instrument = find_on_asx_trade(desk, request.symbol, FEATURE)
    check_security(instrument, "be reconstructed")
    asx_code = request.asx_code.upper() or instrument.series.symbol + DEFERRED_SUFFIX
    if not _ASX_CODE.fullmatch(asx_code):
        raise Invalid(f"{asx_code!r} is not an ASX code: give one of up to 6 letters or digits")
    today, ends = desk.venue.today(), read_date(request.ends)
    next_day = date_number(desk.venue.reference.days.after(today))
    starts = read_date(request.starts) if request.starts else next_day
    if starts <= date_number(today):
        raise Refused(f"a reconstruction starts overnight, so after {today}")
    notes = [
        Note(UNDER_RECONSTRUCTION, starts, ends, purges=True, asx_code=asx_code),
        Note(RECONSTRUCTED, starts, date_number(_a_year_after(date_of(ends))), purges=True),
    ]
    await set_notes(desk, instrument, notes)
    return api.ReconstructResponse(notes=_describe_notes(desk, instrument))


async def set_notes(desk: Desk, instrument: Instrument, add: list[Note], remove: str = "") -> None:
    """Notes to come are known only from `control`, so none that the engine refuses may get in."""
    symbol = instrument.series.symbol
    if instrument.series.legs:
        raise Invalid(f"{symbol} is a combination: its legs carry the notes")
    for note in add:
        if 0 < note.ends < note.starts:
            raise Invalid(f"{note.code} would end before {date_text(note.starts)}, when it starts")

    def decide() -> SetNotes:
        check_open(desk, instrument)
        held = _notes_of(desk, instrument)
        if remove and remove not in held:
            raise NotFound(f"{symbol} has no note {remove}")
        if len(held.keys() | {note.code for note in add}) > MAX_NOTES:
            raise Refused(f"a book has at most {MAX_NOTES} notes")
        return SetNotes(instrument.series.book_id, add, [remove] if remove else [])

    await desk.act_in_turn(decide)


def _read_code(text: str) -> str:
    if text.upper() not in DESCRIPTIONS:
        raise Invalid(f"{text!r} is not a note: choose from {', '.join(sorted(DESCRIPTIONS))}")
    return text.upper()


def _a_year_after(day: date) -> date:
    leap_day = (day.month, day.day) == (2, 29)
    return date(day.year + 1, day.month, 28 if leap_day else day.day)


def _notes_of(desk: Desk, instrument: Instrument) -> dict[str, Note]:
    facts = desk.venue.facts_of(instrument)
    if facts is None:
        return {}
    today = desk.venue.partitions[instrument.partition].orders.business_date
    coming = desk.venue.reference.notes_after(instrument.series.book_id, today)
    return {note.code: note for note in coming + facts.notes}


def _describe_notes(desk: Desk, instrument: Instrument) -> list[api.NoteInfo]:
    today = desk.venue.partitions[instrument.partition].orders.business_date
    return [
        api.NoteInfo(
            symbol=instrument.series.symbol,
            code=code,
            description=DESCRIPTIONS.get(code, ""),
            starts=date_text(note.starts),
            ends=date_text(note.ends),
            purges=note.purges,
            asx_code=note.asx_code,
            showing=note.starts <= today,
        )
        for code, note in sorted(_notes_of(desk, instrument).items())
    ]
