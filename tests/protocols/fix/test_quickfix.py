"""Our dictionaries, encoder and parser against QuickFIX."""

import subprocess
import sys

import pytest
import quickfix

from tests.protocols.fix import quickfix_validator
from tests.protocols.fix.samples import FILL, FROM_ASX, FROM_CLIENT, WHEN, body_of, encoded
from wattle.protocols import fix
from wattle.protocols.fix.dictionary import application_dictionary, transport_dictionary


@pytest.fixture
def validate(tmp_path):
    (tmp_path / "transport.xml").write_text(transport_dictionary())
    (tmp_path / "application.xml").write_text(application_dictionary())
    command = [sys.executable, quickfix_validator.__file__, "transport.xml", "application.xml"]
    return lambda *messages: subprocess.run(
        command, input=b"\n".join(messages), capture_output=True, cwd=tmp_path, check=False
    )


@pytest.mark.parametrize(
    ("samples", "parse"), [(FROM_CLIENT, fix.parse_from_client), (FROM_ASX, fix.parse_from_asx)]
)
def test_quickfix_validates_what_we_encode_and_writes_it_back(validate, samples, parse):
    result = validate(*(encoded(*sample) for sample in samples.items()))
    assert result.returncode == 0, result.stderr
    frames = fix.Framer().feed(result.stdout.replace(b"\n", b""))
    assert {each.msg_type: body_of(each) for each in map(parse, frames)} == samples


@pytest.mark.parametrize(
    ("change", "error"), [({17: None}, b"RequiredTagMissing"), ({150: "Z"}, b"IncorrectTagValue")]
)
def test_the_dictionary_makes_quickfix_refuse_a_bad_report(validate, change, error):
    assert error in validate(encoded("8", FILL | change)).stderr


def fill(field_map, fields):
    for tag, value in fields.items():
        if isinstance(value, str):
            field_map.setField(tag, value)
            continue
        for entry in value:
            field_map.addGroup(fill(quickfix.Group(tag, next(iter(entry))), entry))
    return field_map


@pytest.mark.parametrize(("msg_type", "fields"), FROM_CLIENT.items())
def test_we_accept_what_quickfix_encodes(msg_type, fields):
    message = fill(quickfix.Message(), fields)
    header = {8: "FIXT.1.1", 35: msg_type, 49: "ABCO1", 56: "ASX", 34: "1", 52: WHEN}
    fill(message.getHeader(), header)
    (frame,) = fix.Framer().feed(message.toString().encode())
    assert body_of(fix.parse_from_client(frame)) == fields
