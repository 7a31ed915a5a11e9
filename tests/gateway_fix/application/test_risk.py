"""Pre-trade risk limits: their rejects and their warnings."""

import pytest

from tests.gateway_fix.application.support import pick

pytestmark = pytest.mark.asyncio(loop_scope="module")


def warned(messages):
    """For each warning: party, role, side, contract, utilisation and threshold."""
    lines = []
    for message in messages[1:]:
        (entry,) = message[1677]
        (party,), (limit,) = entry[1671], entry[1669]
        (usage,), (scope,) = limit[1529], limit[1534]
        whole = party | usage | scope | usage[1559][0]
        lines += pick([whole], 1691, 1693, 1530, 1545, 1765, 1560)
    return lines


async def test_warnings_come_at_two_levels_and_a_breach_gets_only_a_reject(admin, abc):
    await admin.set_risk_limit("ABC", "IR", long=100, short=100, account="ABC1")
    assert warned(await abc.buy(75, "97")) == []
    assert warned(await abc.buy(1, "97")) == ["ABC1 24 4 IR 0.76 0.75"]
    reports = await abc.buy(24, "97")
    assert warned(reports) == ["ABC1 24 4 IR 1.00 0.90"]
    assert pick(await abc.buy(1, "97"), 35, 150, 103) == ["8 8 3"]
    assert pick(await abc.amend(reports[0], 25, "97"), 35, 102, 58) == ["9 2 Risk limit exceeded"]
    assert pick(await abc.buy(1, "97", more={1: "ABC2"}), 150) == ["0"]


async def test_a_firms_limit_counts_all_of_its_users(admin, abc, colleague):
    await admin.set_risk_limit("ABC", "IR", long=10, short=10)
    await abc.sell(5, "98")
    assert warned(await colleague.sell(3, "98")) == ["ABC 1 5 IR 0.80 0.75"]
    assert await abc.heard() == []


async def test_a_spread_that_passes_both_limits_is_warned_of_the_long_one(admin, abc):
    await admin.set_risk_limit("ABC", "IR", long=10, short=8)
    assert warned(await abc.sell(8, "0.1", "IRU9Z9")) == ["ABC 1 4 IR 0.80 0.75"]
