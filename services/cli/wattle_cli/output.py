"""Prints tables, and never reads the text in them as markup."""

import sys
from collections.abc import Iterable, Sequence

UNLIMITED_WIDTH = 10_000


def print_table(
    headings: Sequence[str], rows: Iterable[Sequence[object]], *, right: Sequence[str] = ()
) -> None:
    """`right` names the columns that hold numbers."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False, show_header=any(headings))
    for heading in headings:
        table.add_column(Text(heading), justify="right" if heading in right else "left")
    for row in rows:
        table.add_row(*(Text(_cell(value)) for value in row))
    # A row is never folded or cut to fit, so that it can be searched for and copied.
    Console(width=UNLIMITED_WIDTH).print(table)
    sys.stdout.flush()


def print_facts(facts: Iterable[tuple[str, object]]) -> None:
    print_table(("", ""), facts)


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value)
