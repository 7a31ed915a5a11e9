import copy

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.protocols.fix.samples import FROM_ASX, FROM_CLIENT, body_of, encoded, written
from wattle.protocols import fix
from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import PartyRole

HEADER = "49=ABCO1|56=ASX|34=25|52=20161123-22:57:48|"
ORDER = f"35=D|{HEADER}11=A|60=20161123-22:57:48|54=1|55=IRZ9|38=2|44=.5|40=2|581=1|1=ABC1|"
DESK = "448=2234|447=D|452=76|"


def parse(text, **options):
    return fix.parse_from_client(written(text, **options))


def test_the_samples_cover_every_message():
    assert {*FROM_CLIENT, *FROM_ASX} == set(fix.DEFINITIONS) == set(fix.MsgType)


@pytest.mark.parametrize(
    ("parser", "samples"), [(fix.parse_from_client, FROM_CLIENT), (fix.parse_from_asx, FROM_ASX)]
)
def test_every_message_comes_back_as_it_was_sent(parser, samples):
    for msg_type, fields in samples.items():
        message = parser(encoded(msg_type, fields))
        assert (message.msg_type, message.seq_num, body_of(message)) == (msg_type, 25, fields)
        assert copy.deepcopy(message) == message


def test_only_the_first_member_of_an_entry_has_a_fixed_place():
    order = parse(ORDER + "453=02|448=2234|452=076|447=D|448=ACME1|447=D|452=24|18=o|")
    parties = {each[tags.PARTY_ROLE]: each[tags.PARTY_ID] for each in order.group(453)}
    assert parties == {PartyRole.DESK_ID: "2234", PartyRole.CUSTOMER_ACCOUNT: "ACME1"}
    assert (order[tags.EXEC_INST], order.group(tags.NO_MATCH_INST)) == ("o", ())


@pytest.mark.parametrize(
    "text",
    [
        ORDER + "453=0|",
        ORDER + "58=" + "\xe9=" * 64 + "|",
        ORDER.replace("|49=", "|1128=9|49="),
        ORDER.replace("22:57:48|54", "23:59:60.999|54"),
        f"35=3|{HEADER}45=1|373=16|",
        f"35=A|{HEADER}98=3|108=0|1409=77|1137=9|",
        f"35=F|{HEADER}11=B|41=A|54=Z|38=0|60=20161123-22:57:48|",
    ],
)
def test_oddities_that_are_allowed(text):
    assert isinstance(parse(text), fix.Message)


@pytest.mark.parametrize(
    ("text", "reason", "tag"),
    [
        (ORDER + "21=1|", "0", 21),
        (ORDER + "37=1|", "0", 37),
        (ORDER + "0=1|", "0", 0),
        (ORDER + "x=1|", "0", None),
        (ORDER + "|", "0", None),
        (ORDER + "058=x|", "0", None),
        (ORDER + "9" * 5000 + "=1|", "0", None),
        (ORDER + "453=1|448=2234|9999=x|447=D|452=76|", "0", 9999),
        (ORDER.replace("11=A|", ""), "1", 11),
        (ORDER.replace("1=ABC1|", ""), "1", 1),
        (ORDER.replace("56=ASX|", ""), "1", 56),
        (ORDER + "453=1|448=2234|447=D|", "1", 452),
        (ORDER + "58=|", "4", 58),
        (ORDER + "59=|", "4", 59),
        (ORDER.replace("54=1", "54=8"), "5", 54),
        (ORDER.replace("1=ABC1", "1=ABC45678901"), "5", 1),
        (ORDER.replace("38=2", "38=" + "1" * 5000), "5", 38),
        (ORDER.replace("34=25", "34=" + "1" * 5000), "5", 34),
        (ORDER.replace("34=25", "34=-1"), "5", 34),
        (ORDER.replace("35=D", "35=G") + "59=3|", "5", 59),
        (ORDER + "58=" + "x" * 129 + "|", "5", 58),
        (ORDER + "1624=1|1625=1|1626=10000|1627=2147483648|", "5", 1627),
        (ORDER + "453=1|448=12345678901|447=D|452=76|", "5", 448),
        (ORDER + "453=1|448=ABC|447=D|452=17|", "5", 452),
        (ORDER + "453=2|" + DESK, "5", 453),
        (ORDER + "453=1|" + DESK * 2, "5", 453),
        (ORDER + "453=999999999|", "5", 453),
        (f"35=R|{HEADER}131=A|146=0|", "5", 146),
        (f"35=AF|{HEADER}584=A|585=7|1461=2|" + "1462=1|1463=D|1464=76|" * 2, "5", 1461),
        (ORDER.replace("44=.5", "44=1e3"), "6", 44),
        (ORDER.replace("44=.5", "44=."), "6", 44),
        (ORDER.replace("38=2", "38=+2"), "6", 38),
        (ORDER.replace("581=1", "581=\xb9"), "6", 581),
        (ORDER.replace("54=1", "54=11"), "6", 54),
        (ORDER.replace("48|11", "48.123456|11"), "6", 52),
        (ORDER.replace("|52=", "|43=y|52="), "6", 43),
        (ORDER + "126=20161123-24:00:00|", "6", 126),
        (ORDER + "432=20170229|", "6", 432),
        (ORDER.replace("35=D", "35=ZZ"), "11", 35),
        (ORDER + "55=IRZ9|", "13", 55),
        (ORDER + "34=26|", "13", 34),
        (ORDER + "453=1|" + DESK + "452=76|", "13", 452),
        (ORDER + "453=0|453=0|", "13", 453),
        (ORDER + "43=Y|", "14", 43),
        (ORDER + DESK, "14", 448),
        (ORDER + "453=1|447=D|448=2234|452=76|", "14", 447),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_each_broken_rule_names_its_reason_and_tag(text, reason, tag):
    rejection = parse(text)
    assert (rejection.reason, rejection.ref_tag_id) == (reason, tag)


def test_a_rejection_keeps_what_the_session_needs_and_shows_no_password():
    rejection = parse(f"35=A|{HEADER}98=0|108=x|554=secret|1137=9|")
    assert rejection.text == "HeartBtInt (108) must be a whole number"
    assert (rejection.msg_type, rejection.seq_num, rejection.fields[49]) == ("A", 25, "ABCO1")
    assert "secret" not in repr(rejection)
    assert parse(ORDER.replace("34=25", "34=x")).seq_num is None
    assert parse(ORDER, begin="FIX.4.4").ref_tag_id == tags.BEGIN_STRING


@pytest.mark.parametrize(
    ("msg_type", "unsupported"),
    [("H", True), ("8", True), ("AE", True), ("ZZ", False), ("", False)],
)
def test_a_type_that_fix_has_is_told_from_one_that_it_lacks(msg_type, unsupported):
    rejection = parse(f"35={msg_type}|{HEADER}")
    assert (rejection.reason, rejection.unsupported) == ("11", unsupported)


ODD_FIELDS = st.builds(
    "{}={}|".format,
    st.sampled_from(sorted(tags.BY_NUMBER.keys() - {10})),
    st.text("01-.D ", max_size=3),
)


@given(st.lists(ODD_FIELDS | st.sampled_from(["453=1|", "448=A|", DESK]), max_size=5))
def test_any_fields_give_a_message_or_a_reject_that_can_be_sent(extra):
    parsed = parse(ORDER + "".join(extra))
    if isinstance(parsed, fix.Rejection):
        reject = {45: parsed.seq_num, 371: parsed.ref_tag_id, 373: parsed.reason, 58: parsed.text}
        parsed = fix.parse_from_asx(encoded("3", reject))
    assert isinstance(parsed, fix.Message)
