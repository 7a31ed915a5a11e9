"""A token is good once a day, so a resent request never acts twice."""

from tests.support.small import (
    MONDAY,
    brief,
    cancel,
    order,
    replace,
    small_settings,
    small_venue,
)
from tests.support.wire import login_accepted, unsequenced


async def test_an_exact_resend_gets_no_answer(venue, alice):
    requests = [
        order(venue.book, "B", 100, 30000, "T1"),
        replace("T1", "T2", quantity=200),
        order(venue.book, "B", 0, 30000, "T3"),
        order(venue.book, "?", 100, 30000, "T4"),
    ]
    assert [answer[0] for answer in brief(await alice.ask(*requests))] == ["A", "U", "J", "J"]
    assert await alice.ask(*requests) == []
    assert [each.quantity for each in (await venue.books())["TST1"].bids] == [200]


async def test_another_request_under_a_used_token_is_rejected(venue, alice):
    await alice.ask(
        order(venue.book, "B", 100, 30000, "ENTERED"),
        replace("ENTERED", "REPLACED"),
        order(venue.book, "B", 0, 30000, "REJECTED"),
        order(venue.book, "?", 100, 30000, "UNREADABLE"),
    )
    for token in ("ENTERED", "REPLACED", "REJECTED", "UNREADABLE"):
        answers = await alice.ask(
            order(venue.book, "B", 7, 30000, token), replace("ENTERED", token, quantity=7)
        )
        assert brief(answers) == [("J", token, -800002)] * 2


async def test_tokens_are_per_account_and_mind_their_case(alice, bob):
    answers = [await alice.buy(1, 30000, token) for token in ("T1", "t1", " T1")]
    answers.append(await bob.buy(1, 30000, "T1"))
    assert [brief(answer) for answer in answers] == [
        [("A", token, 1, 1)] for token in ("T1", "t1", " T1", "T1")
    ]


async def test_a_blank_token_is_rejected(alice):
    assert brief(await alice.buy(1, 30000, "")) == [("J", "", -800004)]


async def test_a_restart_keeps_the_stream_the_tokens_and_the_confirmations(tmp_path):
    settings = small_settings(tmp_path)
    async with small_venue(settings) as venue:
        requests = [order(venue.book, "B", 100, 30000, "T1"), replace("T1", "T2", quantity=1)]
        wire = venue.wire()
        await wire.log_in("STRICT")
        await wire.send(unsequenced(*requests))
        history = await wire.packets(2)

    async with small_venue(settings) as venue:
        wire = venue.wire()
        assert await wire.log_in("STRICT") == login_accepted(MONDAY, 1)
        assert await wire.packets(2) == history
        trader = await venue.trader("STRICT")
        answers = await trader.ask(*requests, order(venue.book, "B", 5, 30000, "T1"), cancel("T1"))
        assert brief(answers) == [("J", "T1", -800002), ("C", "T1", 1)]
