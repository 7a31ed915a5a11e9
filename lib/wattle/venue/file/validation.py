"""Lays a parsed venue file over the base, and checks the result against the schema."""

from difflib import get_close_matches
from typing import Any, get_args, get_origin

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from wattle.venue.file.entry import Entry
from wattle.venue.file.faults import Fault, KeyPath
from wattle.venue.file.schema import VenueFile

FILE_FORMAT = 1
_SECTIONS = ("partitions", "schedules", "tick_tables", "price_units", "markets", "groups", "types")
REMOVABLE = (*((section,) for section in _SECTIONS), ("asx24", "contracts"))
"""The sections in which `false` takes an entry of the base away."""

# None of these shows the value, which could be a password.
_CAUSES = {
    "missing": "this key is required",
    "string_type": "must be text in quotes",
    "int_type": "must be a whole number",
    "bool_type": "must be true or false",
    "list_type": "must be a list",
    "dict_type": "must be a table",
    "model_type": "must be a table",
    "too_short": "must not be empty",
    "too_long": "must have at most {max_length} entries",
    "string_too_short": "must not be empty",
    "greater_than_equal": "must be at least {ge}",
    "less_than_equal": "must be at most {le}",
    "literal_error": "must be {expected}",
    "value_error": "{error}",
}


def validate(base: dict[str, Any], document: dict[str, Any]) -> VenueFile:
    _check_format(document.get("format"))
    try:
        return VenueFile.model_validate(_overlay(base, document, ()))
    except ValidationError as error:
        raise first_fault(error, VenueFile) from None


def first_fault(error: ValidationError, model: type[Entry]) -> Fault:
    details = error.errors(include_url=False, include_input=False)
    # A misspelt key is both unknown and missing, and the first is the more useful to hear.
    first = min(details, key=lambda detail: detail["type"] != "extra_forbidden")
    path = tuple(step for step in first["loc"] if step != "[key]")
    return Fault(path, _cause(first, model))


def _check_format(version: object) -> None:
    if version is None:
        raise Fault(("format",), f"a venue file starts with format = {FILE_FORMAT}")
    if type(version) is not int or version < 1:
        raise Fault(("format",), f"must be the number {FILE_FORMAT}, without quotes")
    if version > FILE_FORMAT:
        cause = f"this file is of a newer format, and this release reads format {FILE_FORMAT}"
        raise Fault(("format",), cause)


def _overlay(base: dict[str, Any], changes: dict[str, Any], path: KeyPath) -> dict[str, Any]:
    """Tables merge key by key. Anything else, a list included, is replaced whole."""
    merged = dict(base)
    for key, value in changes.items():
        if isinstance(value, dict) and isinstance(base.get(key), dict):
            merged[key] = _overlay(base[key], value, (*path, key))
        elif value is False and key in base and path in REMOVABLE:
            del merged[key]
        else:
            merged[key] = value
    return merged


def _cause(detail: ErrorDetails, model: type[Entry]) -> str:
    if detail["type"] == "extra_forbidden":
        *table, key = detail["loc"]
        known = _keys_of(tuple(table), model)
        if close := get_close_matches(str(key).lower(), known, n=1):
            return f"unknown key: did you mean {close[0]}?"
        return f"unknown key: choose from {', '.join(known)}"
    if detail["type"] in _CAUSES:
        return _CAUSES[detail["type"]].format(**detail.get("ctx", {}))
    return detail["msg"]


def _keys_of(path: KeyPath, model: type[Entry]) -> list[str]:
    """The keys that the table at a path may have."""
    steps = (step for step in path if isinstance(step, str))
    for step in steps:
        annotation = model.model_fields[step].annotation
        [model] = _entries_in(annotation)
        if get_origin(annotation) is dict:
            next(steps)  # The entry's own name.
    return sorted(model.model_fields)


def _entries_in(annotation: object) -> list[type[Entry]]:
    if isinstance(annotation, type) and issubclass(annotation, Entry):
        return [annotation]
    return [entry for part in get_args(annotation) for entry in _entries_in(part)]
