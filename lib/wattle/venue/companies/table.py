"""Finds the delimiter, the header and the rows of a list of companies."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from wattle.text_file import FileError
from wattle.venue.companies.remarks import Remarks, quoted

MAX_ROWS = 10_000
"""Even if all were in one sector, its partition would have a commodity code for each."""
MAX_LINES_ABOVE_HEADER = 50
MAX_HEADER_LENGTH = 10_000
DELIMITERS = ",;\t|"

HEADINGS = {
    "name": ("Company name", "Company", "Name", "Security name"),
    "code": ("ASX code", "Code", "Symbol", "Ticker", "Security code"),
    "group": ("GICS industry group", "Industry group", "GICS sector", "Sector", "Industry", "GICS"),
    "close": ("Close", "Closing price", "Close price", "Previous close", "Last price", "Price"),
}
"""The first of each is the usual one, which wins if a file has another too."""
REQUIRED = ("name", "code", "group")

_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad\x1a"))


class Row(NamedTuple):
    line: int
    name: str
    code: str
    group: str
    close: str = ""


class Table:
    def __init__(self, file: object, text: str, remarks: Remarks) -> None:
        self._file = file
        self._remarks = remarks
        lines = text.translate(_INVISIBLE).split("\n", MAX_LINES_ABOVE_HEADER + 1)
        self._header_line, self.delimiter = self._find_header(lines[: MAX_LINES_ABOVE_HEADER + 1])
        self._above = lines[: self._header_line - 1]
        self._header = _split(lines[self._header_line - 1], self.delimiter)
        self._body = "\n".join(lines[self._header_line :])
        self._columns = {
            field: column for field in HEADINGS if (column := self._column_of(field)) is not None
        }
        self._width = max(column for column, cell in enumerate(self._header) if cell) + 1

    def rows(self) -> list[Row]:
        self._check_titles()
        self._note_unused_columns()
        rows: list[Row] = []
        for line, cells in self._records():
            if not any(cells) or self._repeats_header(cells):
                continue
            if len(rows) == MAX_ROWS:
                raise FileError(self._file, f"a list has at most {MAX_ROWS:,} companies", line)
            self._check_width(line, cells)
            rows.append(Row(line, **self._fields(cells)))
        if not rows:
            raise FileError(self._file, "no company follows the header", self._header_line)
        return rows

    def _find_header(self, lines: list[str]) -> tuple[int, str]:
        declared = _SEP_LINE.fullmatch(lines[0])
        delimiters = (declared[1] if declared else "").strip('"') + DELIMITERS
        best: tuple[set[str], int] = (set(), 0)
        for number, line in enumerate(lines, 1):
            for delimiter in delimiters:
                found = {_FIELDS.get(_key(cell), "") for cell in _split(line, delimiter)} - {""}
                if found.issuperset(REQUIRED):
                    return number, delimiter
                if len(found) > len(best[0]):
                    best = found, number
        missing = " or ".join(repr(HEADINGS[each][0]) for each in REQUIRED if each not in best[0])
        if best[0]:
            raise FileError(self._file, f"the header has no column {missing}", best[1])
        wanted = ",".join(HEADINGS[each][0] for each in REQUIRED)
        raise FileError(self._file, f"there is no header: start the list with the line {wanted}")

    def _column_of(self, field: str) -> int | None:
        keys = dict(enumerate(map(_key, self._header)))
        usual = [column for column, key in keys.items() if key == _key(HEADINGS[field][0])]
        found = usual or [column for column, key in keys.items() if _FIELDS.get(key) == field]
        if len(found) > 1:
            both = " and ".join(f"{each + 1} ({quoted(self._header[each])})" for each in found[:2])
            cause = f"columns {both} could each be {HEADINGS[field][0]!r}: rename or remove one"
            raise FileError(self._file, cause, self._header_line)
        return found[0] if found else None

    def _check_titles(self) -> None:
        """Sorting a sheet can carry its header down among the companies."""
        for number, line in enumerate(self._above, 1):
            fields = self._fields(_split(line, self.delimiter))
            if fields["name"] and re.fullmatch("[0-9A-Z]{3,6}", fields["code"]):
                cause = f"{fields['code']} is above the header, on line {self._header_line}"
                raise FileError(self._file, f"{cause}: move the header to the top", number)

    def _note_unused_columns(self) -> None:
        unused = [
            quoted(cell) if cell else f"column {column + 1}"
            for column, cell in enumerate(self._header[: self._width])
            if column not in self._columns.values()
        ]
        if unused:
            self._remarks.add("headers", self._header_line, f"not used: {', '.join(unused)}")

    def _records(self) -> Iterator[tuple[int, list[str]]]:
        body = re.sub(f'" +(?=[{re.escape(self.delimiter)}\n]|$)', '"', self._body)
        reader = csv.reader(
            io.StringIO(body), delimiter=self.delimiter, skipinitialspace=True, strict=True
        )
        advice = 'a cell in quotes must end with one, and a quote within it is written ""'
        line = self._header_line + 1
        try:
            for cells in reader:
                # Two stray quotes make one cell of all the companies between them.
                if any("\n" in cell and cell.count(self.delimiter) > 1 for cell in cells):
                    raise FileError(self._file, advice, line)
                yield line, list(map(_tidy, cells))
                line = self._header_line + reader.line_num + 1
        except csv.Error:
            raise FileError(self._file, advice, line) from None

    def _repeats_header(self, cells: list[str]) -> bool:
        fields = self._fields(cells)
        return all(_FIELDS.get(_key(fields[each])) == each for each in REQUIRED)

    def _check_width(self, line: int, cells: list[str]) -> None:
        counts = f"the header has {self._width} cells, and this row has {len(cells)}"
        if len(cells) <= max(self._columns[each] for each in REQUIRED):
            raise FileError(self._file, f"{counts}: complete the row, or remove it", line)
        if any(cells[self._width :]) or self._splits_close(cells):
            cause = f"{counts}: put quotes round a name or price that holds {self.delimiter!r}"
            raise FileError(self._file, cause, line)

    def _splits_close(self, cells: list[str]) -> bool:
        """As 45,10 does with no quotes, when all that it pushes off the end is an empty cell."""
        column = self._columns.get("close")
        if column is None or self.delimiter != "," or len(cells) <= len(self._header):
            return False
        return bool(re.fullmatch(r"\D*\d+,\d[\d.]*", ",".join(cells[column : column + 2])))

    def _fields(self, cells: list[str]) -> dict[str, str]:
        return {field: "".join(cells[at : at + 1]) for field, at in self._columns.items()}


def _split(line: str, delimiter: str) -> list[str]:
    reader = csv.reader([line[:MAX_HEADER_LENGTH]], delimiter=delimiter, skipinitialspace=True)
    return list(map(_tidy, next(reader)))


def _tidy(cell: str) -> str:
    """`="360"` is how an export stops a spreadsheet from reading text as a number."""
    text = " ".join(cell.split())
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def _key(heading: str) -> str:
    """Without case, spaces, punctuation or a currency, as in `Close (A$)`."""
    return re.sub(r"\(?\b(aud|au?\$)\)?$|[\W_]", "", heading.casefold())


_FIELDS = {_key(heading): field for field, headings in HEADINGS.items() for heading in headings}
