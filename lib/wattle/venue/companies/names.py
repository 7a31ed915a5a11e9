"""Fits a company's name to the wire, which carries 32 characters of Latin-1."""

import unicodedata

from wattle.venue.wire_limits import MAX_LONG_NAME

_PLAIN = str.maketrans("\u2018\u2019\u201c\u201d\u2010\u2011\u2013\u2014ŁłĐđ", "''\"\"----LlDd")
_LIGATURES = str.maketrans({"Œ": "OE", "œ": "oe"})


def in_latin_1(name: str) -> str:
    return "".join(map(_nearest, unicodedata.normalize("NFC", name)))


def shortened(name: str) -> str:
    return name[:MAX_LONG_NAME].rstrip()


def _nearest(character: str) -> str:
    if character <= "\xff":
        return character if character.isprintable() else "?"
    parts = unicodedata.normalize("NFKD", character.translate(_PLAIN).translate(_LIGATURES))
    bare = "".join(each for each in parts if not unicodedata.combining(each))
    return bare if bare.isascii() else "?"
