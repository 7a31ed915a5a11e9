import pytest

from wattle.venue.client_text import BLANK, FIELDS, KEEP, REGULATORY_DATA, capacity, merge

OLD = b"o" * len(BLANK)
NEW = b"n" * len(BLANK)


def with_byte(text, position, byte):
    return text[:position] + byte + text[position + 1 :]


def test_the_fields_fill_the_blob():
    assert [len(BLANK[field]) for field in FIELDS] == [10, 15, 32, 1, 44, 1]
    blob = bytes(range(len(BLANK)))
    assert b"".join(blob[field] for field in FIELDS) == blob


def test_an_amendment_replaces_the_text():
    assert merge(OLD, NEW) == NEW


@pytest.mark.parametrize("field", FIELDS)
def test_a_field_that_starts_with_a_zero_byte_is_kept(field):
    merged = merge(OLD, with_byte(NEW, field.start, KEEP))
    assert merged == NEW[: field.start] + OLD[field] + NEW[field.stop :]


def test_a_zero_byte_further_in_keeps_nothing():
    new = with_byte(NEW, 1, KEEP)
    assert merge(OLD, new) == new


def test_an_order_without_text_keeps_blanks():
    assert merge(b"", KEEP * len(BLANK)) == BLANK


def test_capacity_is_the_first_letter_of_the_regulatory_data():
    letters = (b"A", b"P", b"M", b" ", b"\xff")
    texts = [with_byte(BLANK, REGULATORY_DATA.start, letter) for letter in letters]
    assert [capacity(text) for text in [*texts, b""]] == ["A", "P", "M", "", "", ""]
