"""Every type of user against every query and broadcast: who learns a firm's specific information.

Section 1.5.1 of ASX's business manual lists that information. Each user subscribed to everything,
and sent each query both plainly and in the name of each firm.
"""

from dataclasses import fields

import pytest

from tests.open_interface import story
from tests.open_interface.questions import records
from tests.open_interface.record import USERS
from tests.open_interface.story import FIRMS, OTHER
from wattle.protocols.oi.catalogue import BROADCASTS, QUERIES
from wattle.protocols.oi.codes import DealSource, ExchOrderType
from wattle.protocols.oi.order_queries import BasicOrderBookOrder
from wattle.protocols.oi.orders import CentrePointOrder, ShortSellOrder
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.structure import Structure
from wattle.v1.reference import UserType

CODES = [*QUERIES, *BROADCASTS]

_MEMBER = "BO5 CB15 CQ14 CQ110 CQ111 CQ114 DQ6 DQ55 DQ56 MQ8 MQ9 MQ78 MQ92 MQ151"
REVEALING = {
    UserType.TRADING: _MEMBER,
    UserType.ENQUIRY: _MEMBER,
    UserType.TRAINING: _MEMBER,
    UserType.MARKET_MAKER: f"{_MEMBER} DQ87 BU87 BO38",
    UserType.SERVICE_PROVIDER: "BO5 CB15 BU87 BO38 CQ1134 CQ1135 MQ154 MQ392 MQ393 MQ476",
    UserType.VENDOR: "",
    UserType.INDEX: "",
}
"""Where each type finds the secrets of a firm that it is an insider of."""

PRIVATE_TYPES = ExchOrderType.SHORT_SELL | ExchOrderType.CENTRE_POINT
BOOKINGS = {each for each in DealSource if each.name.startswith("BOOKING")}
OPTIONS_MARKET = 2

every_user = pytest.mark.parametrize("name", USERS)


def secrets(firm):
    """As they would lie in a message: client text, signums and hidden quantities."""
    texts = [story.secret(firm, ""), f"TR{firm}", f"MM{firm}", f"OU{firm}"]
    quantities = [(each + firm).to_bytes(8, "little") for each in story.HIDDEN]
    limit = (story.LIABILITY + firm).to_bytes(4, "little")
    return [*(each.encode() for each in texts), *quantities, limit]


def holds(record, name, code, wanted):
    return any(each in message.data for message in record.received(name, code) for each in wanted)


def structures(value):
    """It, and every structure within it."""
    if isinstance(value, Structure):
        yield value
        value = [getattr(value, each.name) for each in fields(value)]
    if isinstance(value, list | tuple):
        for each in value:
            yield from structures(each)


def each_record(record, name, codes):
    for code in codes:
        for message in record.received(name, code):
            for each in records(message.decode()):
                yield code, list(structures(each))


def test_the_table_has_every_type_of_user():
    assert {each.type for each in USERS.values()} == set(REVEALING) == set(UserType)


@pytest.mark.parametrize("firm", FIRMS)
def test_each_secret_is_there_to_be_found(record, firm):
    for secret in secrets(firm):
        assert any(holds(record, f"MM{firm}", code, [secret]) for code in CODES), secret


@every_user
def test_secrets_are_in_the_bytes_that_insiders_get_and_in_no_others(record, name):
    user = USERS[name]
    for firm in FIRMS:
        allowed = set(REVEALING[user.type].split()) if firm == user.insider_of else set()
        assert {code for code in CODES if holds(record, name, code, secrets(firm))} == allowed


@every_user
def test_another_firm_is_named_only_in_options_or_to_its_counterparty_in_a_report(
    record, books, name
):
    user = USERS[name]
    for firm in set(FIRMS) - {user.firm, user.insider_of}:
        number = f"AU{firm}".encode()
        naming = [code for code in CODES if holds(record, name, code, [number])]
        assert {"BO1", "CB16", "MQ7"} <= set(naming)
        for code, parts in each_record(record, name, naming):
            if any(number in each.encode() for each in parts):
                about = {each for each in parts if isinstance(each, Series) and each.market_c}
                in_options = {each.market_c for each in about} == {OPTIONS_MARKET}
                reported = about == {books.rpt} and user.insider_of == OTHER[firm]
                assert in_options or (reported and code not in ("CB16", "CQ27")), (code, parts)


@every_user
def test_nothing_public_marks_a_short_sale_a_booking_a_loan_or_centre_point(record, name):
    user = USERS[name]
    private = REVEALING[user.type].split() if user.insider_of else []
    codes = [code for code in CODES if code not in private and not code.startswith("DQ")]
    for code, parts in each_record(record, name, codes):
        for each in parts:
            assert not getattr(each, "exch_order_type_n", 0) & PRIVATE_TYPES, code
            assert getattr(each, "deal_source_c", 0) not in BOOKINGS, code
            assert getattr(each, "ext_t_state_c", 0) != story.LOAN_REPORT, code


@every_user
def test_a_centre_point_order_is_unknown_outside_its_firm(record, name):
    for firm in FIRMS:
        (dark,) = [each for each in record.items("MQ92", f"TR{firm}") if each.get(CentrePointOrder)]
        number = dark.require(BasicOrderBookOrder).order_number_u.to_bytes(8, "little")
        known = any(holds(record, name, code, [number]) for code in CODES)
        assert known == (USERS[name].insider_of == firm)


@pytest.mark.parametrize("firm", FIRMS)
def test_a_buyer_is_not_told_that_the_sale_was_short(record, books, firm):
    def marks(user):
        found = each_record(record, user, ("BO5", "CB15"))
        return {
            code
            for code, parts in found
            if books.hiding[firm] in parts
            for each in parts
            if isinstance(each, ShortSellOrder)
            or getattr(each, "trade_short_sell_quantity_i", 0)
            or getattr(each, "exch_order_type_n", 0) & ExchOrderType.SHORT_SELL
        }

    assert (marks(f"TR{firm}"), marks(f"TR{OTHER[firm]}")) == ({"BO5", "CB15"}, set())
