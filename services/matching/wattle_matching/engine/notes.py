"""Corporate actions and status notes."""

from wattle.errors import WattleError
from wattle.v1.commands import SetNotes
from wattle.v1.events import NotesChanged
from wattle.v1.reference import Note
from wattle.venue.calendar import date_number
from wattle.venue.notes import BASES_OF_QUOTATION, MAX_NOTES, STATUS_NOTES
from wattle_matching.engine.book import Book
from wattle_matching.engine.partition import Partition


def set_notes(partition: Partition, book: Book, change: SetNotes) -> None:
    today = date_number(partition.timetable.day)
    notes = {note.code: note for note in partition.notes.get(book.id, [])}
    for code in change.remove:
        if notes.pop(code, None) is None:
            raise WattleError(f"{book.instrument.series.symbol} has no note {code}")
    for asked in change.add:
        note = notes[asked.code] = asked.copy()
        note.starts = note.starts or today
        if note.code not in BASES_OF_QUOTATION and note.code not in STATUS_NOTES:
            raise WattleError(f"{note.code!r} is neither a corporate action nor a status note")
        if 0 < note.ends < max(note.starts, today):
            raise WattleError(f"note {note.code} would end before it showed")
    if len(notes) > MAX_NOTES:
        raise WattleError(f"a book has at most {MAX_NOTES} notes")
    partition.notes[book.id] = list(notes.values())
    if showing(partition, book.id) != book.notes:
        book.notes = showing(partition, book.id)
        publish_notes(partition, book)


def showing(partition: Partition, book_id: int) -> list[Note]:
    today = date_number(partition.timetable.day)
    return [note for note in partition.notes.get(book_id, []) if note.starts <= today]


def publish_notes(partition: Partition, book: Book) -> None:
    event = NotesChanged(partition.outbox.time, book.id, book.notes)
    partition.outbox.market.append(event)
    partition.outbox.trades.append(event)


def drop_ended_notes(partition: Partition) -> None:
    today = date_number(partition.timetable.day)
    for book_id, notes in list(partition.notes.items()):
        partition.notes[book_id] = [note for note in notes if not 0 < note.ends < today]


def starts_purge(book: Book, last_day: int) -> bool:
    """Whether an action that purges has begun since the last business day, in it or in a leg."""
    books = [book, *[leg.book for leg in book.legs]]
    return any(note.purges and note.starts > last_day for each in books for note in each.notes)
