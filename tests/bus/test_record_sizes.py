"""Batches are cut by count, so the most of the largest must fit in a record."""

from wattle.bus.interface import MAX_RECORD_BYTES
from wattle.protocols.fix.data_types import MAX_NUMBER_LENGTH
from wattle.runtime import commands
from wattle_gateway_fix.requests import ECHOED
from wattle_gateway_oi.requests import MAX_ECHO_SIZE
from wattle_matching import publisher

BESIDES_THE_ECHO = 1000
"""Generous, for the rest of a command or event, with a FIX order's parties and its refusal."""
UTF8_BYTES = 2
"""For a character of Latin-1."""


def test_open_interface_requests_fit():
    largest = MAX_ECHO_SIZE + BESIDES_THE_ECHO
    assert commands.MAX_BATCH * largest < MAX_RECORD_BYTES
    # An event with an echo is followed by its answer, which has none.
    assert publisher.MAX_BATCH // 2 * (largest + BESIDES_THE_ECHO) < MAX_RECORD_BYTES


def test_fix_requests_fit():
    """Each may be rejected, in one event with its echo. Numbers and codes have no max_length."""
    echo = sum(UTF8_BYTES * (tag.max_length or 0) or MAX_NUMBER_LENGTH for tag in ECHOED)
    most = max(commands.MAX_BATCH, publisher.MAX_BATCH)
    assert most * (echo + BESIDES_THE_ECHO) < MAX_RECORD_BYTES
