from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.protocols.fix.samples import NOW, party, written
from wattle.protocols import fix
from wattle.protocols.errors import EncodeError
from wattle.protocols.fix import values

ASX = fix.Encoder("ASX", "ABCO2")


def test_an_empty_status_report_has_the_length_and_checksum_of_asxs_own():
    report = {6: 0, 14: 0, 17: 0, 37: 0, 38: 0, 39: "0", 54: "7", 55: "[N/A]", 150: "I", 151: 0}
    report |= {584: "ABC-AF-3", 911: 0, 912: True, 11: None, 58: "", 453: []}
    sent = values.parse_timestamp("20161123-05:36:49.712")
    wire = ASX.encode("8", fix.encode_body("8", report), 330, sent, last_processed=304)
    assert wire.startswith(b"8=FIXT.1.1\x019=0000141\x0135=8\x0149=ASX\x0156=ABCO2\x0134=330\x01")
    assert wire.endswith(b"\x0110=023\x01")
    order = [int(field.split(b"=")[0]) for field in wire.split(b"\x01")[6:-2]]
    assert order == [52, 369, 37, 584, 911, 912, 17, 150, 39, 55, 54, 38, 151, 14, 6]


def test_the_whole_header():
    flags = {"orig_sending_time": 0, "poss_resend": True, "on_behalf_of": "X", "last_processed": 0}
    assert ASX.encode("0", b"", 7, NOW, **flags) == written(
        "35=0|49=ASX|56=ABCO2|115=X|34=7|43=Y|97=Y|52=20161123-22:57:48.333|"
        "122=19700101-00:00:00.000|369=0|",
        digits=7,
    )


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({58: "x\x0139=2"}, "holds SOH"),
        ({453: [party("x\x01452=1", "24")]}, "holds SOH"),
        ({58: "\u20ac"}, "outside Latin-1"),
        ({44: 97.57}, "not float"),
        ({554: "x"}, "no place"),
        ({453: 1}, "list of entries"),
        ({453: [{452: "1"}]}, "must have 448="),
    ],
)
def test_a_value_can_never_change_the_shape_of_a_message(fields, complaint):
    with pytest.raises(EncodeError, match=complaint):
        fix.encode_body("8", fields)


def test_nor_can_the_header():
    with pytest.raises(EncodeError):
        fix.Encoder("ASX", "A\x0134=1")
    with pytest.raises(EncodeError):
        ASX.encode("0\x0134=1", b"", 1, NOW)


@given(st.text(min_size=1))
def test_any_text_can_be_made_sendable(text):
    wire = ASX.encode("5", fix.encode_body("5", {58: values.sendable(text)}), 1, NOW)
    assert len(fix.parse_from_asx(wire)[58]) == len(text)


@pytest.mark.parametrize(
    ("text", "price"),
    [
        ("97.57", 97_570_000),
        (".5", 500_000),
        ("-.000001", -1),
        ("0095.", 95_000_000),
        ("1.250000000", 1_250_000),
        ("1.0000001", None),
        ("9" * 20, None),
    ],
)
def test_prices_are_read_exactly_or_not_at_all(text, price):
    assert values.parse_price(text) == price


def test_prices_are_written_without_trailing_zeros():
    prices = [95_000_000, 97_600_000, -5000, 0]
    assert [values.format_price(each) for each in prices] == ["95", "97.6", "-0.005", "0"]
    assert values.format_price(900_000, least_decimals=2) == "0.90"


@given(st.integers(-values.LARGEST, values.LARGEST))
def test_any_price_comes_back(price):
    assert values.parse_price(values.format_price(price)) == price


def test_quantities_are_whole_lots():
    texts = ["10", "010.00", ".0", "-.0", "1.5", "-1", "9" * 20]
    assert [values.parse_quantity(each) for each in texts] == [10, 10, 0, 0, None, None, None]


def test_times_and_dates():
    assert values.format_timestamp(NOW + 999_999) == "20161123-22:57:48.333"
    assert values.parse_timestamp("20161123-22:57:48") == NOW - 333_000_000
    assert values.parse_timestamp("00010101-00:00:00") == 0
    assert values.parse_timestamp("99991231-23:59:59") == values.LARGEST
    assert values.parse_date("20161130") == date(2016, 11, 30)
    assert values.format_date(date(2016, 1, 3)) == "20160103"


@given(st.integers(0, values.LARGEST))
def test_any_time_comes_back_to_the_millisecond(time):
    assert values.parse_timestamp(values.format_timestamp(time)) == time - time % 1_000_000
