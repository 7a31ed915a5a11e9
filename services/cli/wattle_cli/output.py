"""Prints tables, and never reads the text in them as markup or as terminal codes."""

import re
from collections.abc import Mapping, Sequence

from wattle.printable import printable

UNLIMITED_WIDTH = 10_000

_NUMBER = re.compile(r"[-0-9,.]*")


def print_table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """With no headings it is a list of labels and values."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    cells = [[_cell(value) for value in row] for row in rows]
    table = Table(box=None, pad_edge=False, show_header=bool(headings))
    for index, heading in enumerate(headings):
        numeric = all(_NUMBER.fullmatch(row[index]) for row in cells)
        table.add_column(Text(heading), justify="right" if numeric else "left")
    for row in cells:
        table.add_row(*map(Text, row))
    # A row is never folded or cut to fit, so that it can be searched for and copied.
    Console(width=UNLIMITED_WIDTH).print(table)


def print_records(
    columns: Mapping[str, str], records: Sequence[Mapping[str, object]], if_none: str = ""
) -> None:
    """`columns` gives the key that goes under each heading."""
    if records:
        print_table(list(columns), [[each[key] for key in columns.values()] for each in records])
    else:
        print(if_none)


def print_facts(facts: Mapping[str, object]) -> None:
    print_table((), list(facts.items()))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(map(_cell, value))
    return "" if value is None else printable(str(value))
