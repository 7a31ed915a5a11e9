"""Replace Order, both cancels, and what others do to an OUCH order."""

import dataclasses

import pytest

from tests.support.small import NOW, brief, cancel, order, replace
from tests.support.wire import unsequenced
from wattle.protocols import ouch
from wattle.v1.commands import Amend, Cancel, CancelOrders, Enter, OrderKey
from wattle.v1.events import Cancelled, OrderUpdate
from wattle.v1.orders import Reason, Side

TEXTS = {
    "client_account": "ACCOUNT",
    "customer_info": "CUSTOMER",
    "exchange_info": "EXCHANGE",
    "regulatory_data": "AN",
}


def by_id(accepted, **changes):
    request = ouch.CancelByOrderId(
        order_book_id=accepted.order_book_id, side=accepted.side, order_id=accepted.order_id
    )
    return dataclasses.replace(request, **changes)


async def test_order_replaced_shows_the_open_quantity_and_keeps_the_rest(venue, alice, bob):
    fixed = {"clearing_participant": "2", "crossing_key": 9}
    [accepted] = await alice.buy(1000, 30000, "T1", **TEXTS, **fixed)
    await bob.sell(200, 30000)
    _, replaced = await alice.ask(replace("T1", "T2", quantity=2200))
    assert replaced == ouch.OrderReplaced(
        timestamp=NOW,
        replacement_order_token="T2",
        previous_order_token="T1",
        order_book_id=venue.book,
        side="B",
        order_id=accepted.order_id,
        quantity=2000,
        price=30000,
        order_state=1,
        **TEXTS,
        **fixed,
    )


async def test_each_text_is_replaced_or_blanked_by_itself(alice):
    for number, name in enumerate(TEXTS):
        for text in ("P", ""):
            token = f"T{number}{text}"
            await alice.buy(10, 30000, token, **TEXTS)
            [replaced] = await alice.ask(replace(token, f"{token}+", **{name: text}))
            assert {each: getattr(replaced, each) for each in TEXTS} == TEXTS | {name: text}


async def test_any_token_names_the_order_and_reports_carry_the_latest(alice, bob):
    await alice.buy(100, 30000, "T1")
    answers = await alice.ask(
        replace("T1", "T2", quantity=90),
        replace("T2", "T3", quantity=80),
        replace("T1", "T4", quantity=70),
    )
    assert [answer.previous_order_token for answer in answers] == ["T1"] * 3
    await bob.sell(5, 30000)
    assert brief(await alice.ask(cancel("T2"))) == [("E", "T4", 5, 30000), ("C", "T4", 1)]


@pytest.mark.parametrize("total", [40, 39])
async def test_a_total_within_what_has_traded_ends_the_order(alice, bob, total):
    await bob.sell(40, 30000)
    await alice.buy(100, 30000, "T1")
    answers = await alice.ask(replace("T1", "T2", quantity=total), cancel("T2"))
    assert brief(answers) == [("U", "T2", 0, 2), ("J", "T2", -420177)]


async def test_a_replace_that_trades_is_reported_first_and_is_aggressive(alice, bob):
    await bob.sell(40, 30100)
    await alice.buy(100, 30000, "T1")
    answers = await alice.ask(replace("T1", "T2", price=30100))
    assert brief(answers) == [("U", "T2", 60, 1), ("E", "T2", 40, 30100)]
    assert answers[1].match_attributes == 0x01


@pytest.mark.parametrize(("quantity", "first"), [(90, "T3"), (110, "T2")])
async def test_only_a_larger_quantity_loses_its_place(alice, bob, quantity, first):
    await alice.buy(100, 30000, "T1")
    await alice.buy(100, 30000, "T2")
    await alice.ask(replace("T1", "T3", quantity=quantity))
    await bob.sell(1, 30000)
    assert brief(await alice.news()) == [("E", first, 1, 30000)]


async def test_a_short_quantity_is_kept_by_zero(venue, alice):
    await alice.ask(order(venue.book, "T", 100, 30000, "T1", short_sell_quantity=40))
    answers = await alice.ask(
        replace("T1", "T2", price=30100), replace("T1", "T3", short_sell_quantity=60)
    )
    assert [(each.side, each.short_sell_quantity) for each in answers] == [("T", 40), ("T", 60)]


async def test_a_rejected_replace_names_its_own_token_and_changes_nothing(alice):
    await alice.buy(100, 30000, "T1", **TEXTS)
    *rejects, unchanged = await alice.ask(
        replace("T1", "T2", quantity=50, price=30001, client_account="OTHER"),
        replace("T1", "T3", quantity=2**64 - 1),
        replace("T1", "T4", price=-1),
        replace("T1", "T5", open_close=1),
        replace("T1", "T6", short_sell_quantity=1),
        replace("T0", "T7"),
        replace("T1", "T8"),
    )
    assert brief(rejects) == [
        ("J", "T2", -420029),
        ("J", "T3", -110173),
        ("J", "T4", -420029),
        ("J", "T5", -420155),
        ("J", "T6", -420777),
        ("J", "T7", -800004),
    ]
    assert (unchanged.quantity, unchanged.price) == (100, 30000)
    assert unchanged.client_account == "ACCOUNT"


async def test_order_cancelled_names_the_order(venue, alice):
    [accepted] = await alice.sell(100, 30000, "T1")
    cancelled, again = await alice.ask(cancel("T1"), cancel("T1"))
    assert cancelled == ouch.OrderCancelled(
        timestamp=NOW,
        order_token="T1",
        order_book_id=venue.book,
        side="S",
        order_id=accepted.order_id,
        reason=1,
    )
    assert brief([again]) == [("J", "T1", -420177)]


async def test_a_token_means_nothing_on_another_account(venue, alice):
    colleague = await venue.trader("OUCHA2")
    await alice.buy(100, 30000, "T1")
    answers = await colleague.ask(cancel("T1"), replace("T1", "T2", quantity=1))
    assert brief(answers) == [("J", "T1", -800004), ("J", "T2", -800004)]


async def test_cancel_by_id_is_reported_once_to_an_owner_who_sent_it(alice):
    [accepted] = await alice.buy(100, 30000, "T1")
    assert brief(await alice.ask(by_id(accepted))) == [("C", "T1", 1)]


async def test_a_colleagues_cancel_by_id_is_reported_to_both(venue, alice):
    colleague = await venue.trader("OUCHA2")
    accepted, _ = await alice.ask(order(venue.book, "B", 100, 30000, "T1"), replace("T1", "T2"))
    answers = await colleague.ask(by_id(accepted))
    assert brief(answers) == [("C", "T2", 1)]
    assert await alice.news() == answers


async def test_a_failed_cancel_by_id_has_a_blank_token(venue, alice, bob):
    [accepted] = await alice.buy(100, 30000)
    assert brief(await bob.ask(by_id(accepted))) == [("J", "", -420177)]
    answers = await alice.ask(
        by_id(accepted, side="S"),
        by_id(accepted, order_id=2**64 - 1),
        by_id(accepted, side="T"),
        by_id(accepted, order_book_id=venue.ids["TST2"]),
    )
    assert brief(answers) == [("J", "", code) for code in (-420177, -420177, -800008, -800006)]


async def test_cancel_by_id_does_not_reach_the_firms_orders_of_another_protocol(venue, alice):
    epoch = await venue.log_in_elsewhere(101)
    await venue.command(Enter(epoch, "OTHER", 0, venue.book, Side.BUY, 100, 3_000_000))
    other = await venue.event(OrderUpdate, token="OTHER")
    request = ouch.CancelByOrderId(order_book_id=venue.book, side="B", order_id=other.order_id)
    assert brief(await alice.ask(request)) == [("J", "", -420139)]


async def test_an_inactivated_order_can_be_cancelled_again_but_not_replaced(venue, alice):
    await alice.buy(100, 30000, "T1")
    await venue.set_state("PRE_NR", purge=True)
    answers = await alice.ask(replace("T1", "T2", quantity=5), cancel("T1"))
    assert brief(answers) == [("C", "T1", 21), ("J", "T2", -420177), ("C", "T1", 1)]


async def test_the_operators_cancel_has_reason_10(venue, alice):
    await alice.buy(100, 30000, "T1")
    await venue.change(CancelOrders(user="OUCHA1"))
    assert brief(await alice.news()) == [("C", "T1", 10)]


async def test_an_order_amended_through_another_protocol_stays_with_its_session(venue, alice, bob):
    accepted, _ = await alice.ask(order(venue.book, "B", 100, 30000, "T1"), replace("T1", "T2"))
    epoch, key = (
        await venue.log_in_elsewhere(101),
        OrderKey(venue.book, Side.BUY, accepted.order_id),
    )
    await venue.command(Amend(epoch, "OTHER", key=key, quantity=70))
    await venue.event(OrderUpdate, reason=Reason.AMENDED, quantity=70)
    await bob.sell(10, 30000)
    await venue.command(Cancel(epoch, key=key))
    await venue.event(Cancelled)
    answers = await alice.news()
    assert brief(answers) == [("U", "", 70, 1), ("E", "T2", 10, 30000), ("C", "T2", 1)]
    assert answers[0].previous_order_token == "T2"


@pytest.mark.parametrize(
    ("user", "expected"),
    [
        ("OUCHA1", [("A", "T1", 100, 1), ("U", "T2", 50, 1), ("C", "T2", 1)]),
        ("STRICT", [("A", "T1", 100, 1), ("J", "T2", -800004), ("J", "T1", -800004)]),
    ],
)
async def test_requests_sent_before_the_order_is_confirmed(venue, user, expected):
    wire = venue.wire()
    await wire.log_in(user)
    entry = order(venue.book, "B", 100, 30000, "T1")
    await wire.send(unsequenced(entry, replace("T1", "T2", quantity=50), cancel("T1")))
    assert brief(ouch.decode_outbound(each[1:]) for each in await wire.packets(3)) == expected


async def test_a_strict_user_may_act_once_the_order_is_confirmed(venue):
    strict = await venue.trader("STRICT")
    await strict.buy(100, 30000, "T1")
    answers = await strict.ask(replace("T1", "T2", quantity=50), cancel("T1"))
    assert brief(answers) == [("U", "T2", 50, 1), ("C", "T2", 1)]
