"""A list of companies as text. Unlike a venue file, it may be in a Windows code page."""

from pathlib import Path

from wattle.text_file import EncodingError, FileError, decode_text, marked_encoding, read_bytes
from wattle.venue.companies.remarks import Remarks, quoted

MAX_FILE_MIB = 4

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_USUAL_CODE_PAGE = "windows-1252"
_ADVICE = "name its encoding with --encoding, or save it as UTF-8"


def read_list(file: Path, encoding: str | None, remarks: Remarks) -> str:
    data = read_bytes(file, "list of companies", MAX_FILE_MIB)
    if data.startswith(_WORKBOOKS):
        raise FileError(file, "this is a workbook or an archive: save the sheet as CSV")
    known = marked_encoding(data) or encoding or _unmarked_utf16(data)
    if known:
        return decode_text(file, data, known)
    try:
        return decode_text(file, data)
    except EncodingError as error:
        return _in_code_page(file, data, error.line or 1, remarks)


def _unmarked_utf16(data: bytes) -> str | None:
    """The file starts in ASCII, so one of its first two bytes would be zero."""
    return {0: "utf-16-be", 1: "utf-16-le"}.get(data.find(0, 0, 2))


def _in_code_page(file: Path, data: bytes, line: int, remarks: Remarks) -> str:
    if not data.decode("utf-8", "ignore").isascii():
        raise FileError(
            file, f"this line is not UTF-8, though some of the file is: {_ADVICE}", line
        )
    try:
        text = decode_text(file, data, _USUAL_CODE_PAGE)
    except EncodingError as error:
        cause = f"the text is neither UTF-8 nor Windows-1252: {_ADVICE}"
        raise FileError(file, cause, error.line) from None
    sample = quoted(text.split("\n")[line - 1])
    remark = f"not UTF-8, so read as Windows-1252, giving {sample}: if wrong, pass --encoding"
    remarks.add("encodings", line, remark)
    return text
