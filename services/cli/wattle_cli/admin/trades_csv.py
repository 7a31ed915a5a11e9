"""Trades as CSV, in which a spreadsheet finds no formula to run and no ID to mangle."""

import csv
import re
import sys
from collections.abc import AsyncIterator

from wattle.v1.admin_pb2 import TradeInfo
from wattle_cli.admin.document import document_of

COLUMNS = (
    "time",
    "symbol",
    "match_event",
    "match_group",
    "quantity",
    "price",
    "buyer",
    "seller",
    "source",
    "report_type",
    "leg",
    "standing",
    "trade_id",
    "combination_trade_id",
)

_FORMULA = re.compile(r"(^|[;\t])(?=[\s\"]*[-=+@])")
"""Where the list separator is a semicolon, a spreadsheet starts a new cell after one."""
_MANGLED = re.compile(r"0[0-9]+|[0-9]+E[0-9]+|[0-9]{16,}")
"""A spreadsheet drops leading zeros, reads 1E3 as 1000, and keeps only 15 digits."""


async def print_csv(trades: AsyncIterator[TradeInfo]) -> None:
    writer = csv.DictWriter(sys.stdout, COLUMNS, extrasaction="ignore", lineterminator="\n")
    trade = await anext(trades, None)  # A refusal leaves no header, to pass for an empty day.
    writer.writeheader()
    while trade is not None:
        writer.writerow(_row(trade))
        trade = await anext(trades, None)


def as_text(text: str) -> str:
    return f"'{text}" if _MANGLED.fullmatch(text) else _FORMULA.sub(r"\1'", text)


def _row(trade: TradeInfo) -> dict[str, object]:
    row: dict[str, object] = document_of(trade)
    # In one cell, 3-1 would become a date.
    row["match_event"], row["match_group"] = trade.match_id.split("-")
    for name in ("symbol", "leg", "trade_id", "combination_trade_id"):
        row[name] = as_text(str(row[name] or ""))
    return row
