"""Session states at each level of the product hierarchy."""

import pytest
from grpc import StatusCode

from tests.admin.support import fails
from wattle.protocols import ouch
from wattle.v1.commands import Level
from wattle.v1.reference import SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.rejects import Reject


async def symbols_in(admin, state):
    return {each.symbol async for each in admin.instruments() if each.state == state}


def counts(outcome):
    return {each.state: each.books for each in outcome.states}


async def test_a_halt_holds_as_soon_as_it_returns(venue, admin, buyer):
    outcome = await admin.set_state("tst1", SessionState.TRADING_HALT)
    assert (outcome.books, counts(outcome)) == (1, {SessionState.TRADING_HALT: 1})
    assert (await venue.books())["TST1"].state == "TRADING_HALT"
    assert (await buyer.send(10, "3.00")).reject_code == Reject.STATE_FORBIDS

    assert counts(await admin.clear_state("TST1")) == {SessionState.OPEN: 1}
    assert isinstance(await buyer.send(10, "3.00"), ouch.OrderAccepted)


async def test_each_level_covers_what_lies_under_it(admin):
    listed = [each async for each in admin.instruments()]

    def under(field, name):
        return {each.symbol for each in listed if getattr(each, field) == name}

    warrants = {"BHPWOA", "BHPWOB.2", "BHPWOP"}
    for level, target, covered in [
        (Level.UNDERLYING, "BHP", under("underlying", "BHP")),
        (Level.UNDERLYING, "xjo", under("underlying", "XJO")),
        (Level.UNDERLYING, "BHPWOA", warrants),
        (Level.LINKED_UNDERLYING, "BHP", warrants),
        (Level.LINKED_UNDERLYING, "BHPWOP", warrants),
        (Level.MARKET, "eqty5", under("market", "EQTY5")),
        (Level.MARKET, "TST1", under("market", "EQTY5")),
        (Level.TYPE, "AACO", under("instrument_type", "AACO")),
        (Level.TYPE, "BHP", under("instrument_type", "Q1EQ")),
        (Level.CLASS, "BHPQ1EQ", {"BHP"}),
        (Level.CLASS, "bhp", {"BHP"}),
    ]:
        outcome = await admin.set_state(target, SessionState.ENQUIRE, level=level)
        assert await symbols_in(admin, SessionState.ENQUIRE) == covered, (level, target)
        assert counts(outcome) == {SessionState.ENQUIRE: len(covered)}
        assert (await admin.clear_state(target, level=level)).books == len(covered)
        assert not await symbols_in(admin, SessionState.ENQUIRE)


async def test_the_outcome_shows_a_state_that_outranks_the_one_set(admin):
    await admin.set_clock(parse_time("2027-03-01 19:30"))
    assert counts(await admin.set_state("TST1", SessionState.OPEN)) == {SessionState.CLOSE: 1}


@pytest.mark.parametrize("end", [{"seconds": 60}, {"until": parse_time("2027-03-01 10:31")}])
async def test_a_state_can_clear_itself(admin, end):
    await admin.set_state("TST1", SessionState.PRE_NR, **end)
    await admin.set_clock(parse_time("2027-03-01 10:30:59"))
    assert await symbols_in(admin, SessionState.PRE_NR) == {"TST1"}
    await admin.set_clock(parse_time("2027-03-01 10:31"))
    assert not await symbols_in(admin, SessionState.PRE_NR)


async def test_a_wrong_state_request_is_refused(admin):
    halt = SessionState.TRADING_HALT
    with fails(StatusCode.NOT_FOUND, "no instrument 'EQTY1'"):
        await admin.set_state("EQTY1", halt)
    with fails(StatusCode.NOT_FOUND, "no market or instrument 'NOPE'"):
        await admin.clear_state("NOPE", level=Level.MARKET)
    with fails(StatusCode.INVALID_ARGUMENT, "give a session state"):
        await admin.set_state("BHP", SessionState.NONE)
    with fails(StatusCode.INVALID_ARGUMENT, "99 is not a value of SessionState"):
        await admin.set_state("BHP", 99)
    for seconds in (0, -1, 400 * 86_400):
        with fails(StatusCode.INVALID_ARGUMENT, "at most 366 days"):
            await admin.set_state("BHP", halt, seconds=seconds)
    with fails(StatusCode.FAILED_PRECONDITION, "already passed"):
        await admin.set_state("BHP", halt, until=parse_time("2027-03-01 10:00"))
    assert not await symbols_in(admin, halt)
