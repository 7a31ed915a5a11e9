import pytest

from tests.protocols.capture.support import decoded
from tests.protocols.fix.samples import FILL, FROM_CLIENT, ORDER, encoded, written
from wattle.protocols.capture.fix_text import MAX_MESSAGE_SIZE, FixStream

LOGON = encoded("A", FROM_CLIENT["A"] | {554: "se|cret", 925: "secret2"})
MESSAGES = [LOGON, encoded("D", ORDER | {58: "a|b"}), encoded("8", FILL)]


def log(separator="|", line_end="\n"):
    lines = ["session created", *(f"20161123-22:57:48.333 : {each.decode()}" for each in MESSAGES)]
    return line_end.join(lines).replace("\x01", separator)


def test_fields_are_named_groups_are_lists_and_passwords_are_masked():
    (logon, order, fill), damage = decoded(log().encode(), "fix")
    assert (logon["Password"], logon["NewPassword"], damage) == ("***", "***", [])
    assert "cret" not in str(logon)
    expected = {"type": "D", "name": "NewOrderSingle", "line": 3, "logged": "20161123-22:57:48.333"}
    assert order.items() >= (expected | {"Price": "97.57", "Text": "a|b"}).items()
    assert [leg["LegSymbol"] for leg in fill["NoLegs"]] == ["IRU1", "IRZ0"]


@pytest.mark.parametrize("separator", ["\x01", "|", "^A", " | ", "<SOH>"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_every_way_of_saving_a_log_reads_the_same(separator, encoding):
    assert decoded(log(separator, "\r\n").encode(encoding), "fix") == decoded(log().encode(), "fix")


def test_a_log_read_byte_by_byte_is_the_same():
    stream = FixStream(log=True)
    records = [each for byte in log("^A").encode() for each in stream.feed(bytes([byte]))]
    assert records == decoded(log().encode(), "fix")[0]


def test_damaged_lines_are_named_and_the_rest_is_decoded():
    lines = [LOGON[:50], LOGON[5:], LOGON.replace(b"108=30", b"108=31"), LOGON, LOGON[:50]]
    records, damage = decoded(b"\n".join(lines), "fix")
    assert [(each["line"], each.get("invalid"), each["Password"]) for each in records] == [
        (3, "CheckSum (10) is wrong", "***"),
        (4, None, "***"),
    ]
    assert damage == [
        "line 1: a message stops before its CheckSum (10)",
        "line 2: a message has no readable start",
        "line 3: CheckSum (10) is wrong",
        "line 5: a message stops before its CheckSum (10)",
    ]


def test_a_message_that_asx_would_reject_is_shown_with_the_reason():
    (record,), damage = decoded(written("35=0|49=A|56=B|34=1|9999=x|9999=y|"), "fix")
    assert (record["invalid"], record["9999"]) == ("Tag 9999 is not part of Heartbeat", ["x", "y"])
    assert damage == []


def test_a_message_that_never_ends_is_given_up():
    records, damage = decoded(LOGON[:50] + b"x" * 2 * MAX_MESSAGE_SIZE + LOGON * 2, "fix")
    assert (len(records), len(damage)) == (2, 1)
