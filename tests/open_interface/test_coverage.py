"""Each query and broadcast in the catalogue has a test here, whose name starts with its code."""

from tests.open_interface import (
    test_firm_messages,
    test_market_messages,
    test_reference_messages,
)
from wattle.protocols.oi.catalogue import BROADCASTS, QUERIES


def test_no_query_or_broadcast_goes_unchecked():
    modules = (test_firm_messages, test_market_messages, test_reference_messages)
    names = [name for module in modules for name in vars(module) if name.startswith("test_")]
    assert {name.split("_")[1].upper() for name in names} == {*QUERIES, *BROADCASTS}
    assert len(QUERIES) == 55
