"""The cache's tables, and the bytes in them."""

import struct
import zlib
from collections.abc import Sequence
from typing import Final

from wattle.v1.events import Trade, TradeBatch, TradeEvent
from wattle_tradehandler.database import Unusable
from wattle_tradehandler.deals import Deal, Listing

SCHEMA_VERSION: Final = 1
"""Raise it whenever a table or the numbering changes."""

SCHEMA: Final = """
-- One row: the log is applied up to this position, and the record before it has this checksum.
CREATE TABLE progress (venue TEXT, position INTEGER, checksum INTEGER);
CREATE TABLE cursors (partition INTEGER PRIMARY KEY, next_event INTEGER, date INTEGER, held BLOB);
-- Each partition's BookListed and NotesChanged events of the day.
CREATE TABLE listings (
    partition INTEGER, kind TEXT, book INTEGER, event BLOB, UNIQUE (partition, kind, book)
);
-- An initial report is still needed on the day after its own, if it is reversed then.
CREATE TABLE deals (
    id INTEGER PRIMARY KEY, needed_on INTEGER,
    book INTEGER, match_event INTEGER, match_group INTEGER, data BLOB
);
CREATE INDEX deals_by_key ON deals (match_event, match_group, book);
-- A row for each part of each broadcast. The market is that of its first part.
CREATE TABLE parts (
    date INTEGER, audience INTEGER, sequence INTEGER, place INTEGER,
    deal INTEGER, side INTEGER, reversed_at INTEGER, market INTEGER, series BLOB,
    PRIMARY KEY (date, audience, sequence, place)
) WITHOUT ROWID;
CREATE TABLE pending (
    deal INTEGER PRIMARY KEY, participant INTEGER, market INTEGER, symbol TEXT, sequence INTEGER
);
CREATE TABLE cancellations (
    date INTEGER, participant INTEGER, user TEXT, number INTEGER, time INTEGER,
    deal INTEGER, side INTEGER, completed INTEGER, market INTEGER, series BLOB,
    UNIQUE (deal, side), UNIQUE (date, participant, user, number)
);
"""

_NUMBER_BITS: Final = 32
MAX_DEAL_NUMBER: Final = 2**_NUMBER_BITS - 1

_CHECKSUM_SIZE: Final = 4
_FACTS: Final = struct.Struct("<II12sqq??I7p13p")
"""A deal's fields in order, without its trade and with its listing's spread out."""


def deal_id(date: int, number: int) -> int:
    return date << _NUMBER_BITS | number


def pack_deal(deal: Deal) -> bytes:
    bases = deal.bases.encode()
    facts = _FACTS.pack(
        deal.date, deal.number, *deal.listing, deal.settles, bases, deal.derivative_leg
    )
    return _sealed(facts + deal.trade.to_bytes())


def unpack_deal(row: object) -> Deal:
    data = _unsealed(row)
    date, number, *listing, settles, bases, derivative_leg = _FACTS.unpack_from(data)
    trade = Trade.from_bytes(data[_FACTS.size :])
    deal = Deal(date, number, trade, Listing(*listing), settles, bases.decode())
    deal.derivative_leg = derivative_leg
    return deal


def pack_events(events: Sequence[TradeEvent]) -> bytes:
    return _sealed(TradeBatch(events=list(events)).to_bytes())


def unpack_events(row: object) -> list[TradeEvent]:
    return TradeBatch.from_bytes(_unsealed(row)).events


def _sealed(data: bytes) -> bytes:
    """SQLite checks its own structure, but would not notice a changed price."""
    return zlib.crc32(data).to_bytes(_CHECKSUM_SIZE) + data


def _unsealed(row: object) -> bytes:
    if not isinstance(row, bytes) or _sealed(row[_CHECKSUM_SIZE:]) != row:
        raise Unusable("a row fails its checksum")
    return row[_CHECKSUM_SIZE:]
