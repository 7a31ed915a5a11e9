"""Who may touch an order, and by what name: tokens, shared order groups and mass cancellation."""

from tests.matching.engine.futures.floor import GROUP, GTC, Floor, fates, refusal
from wattle.v1.commands import Amend, Cancel, CancelOrders, Mark, Revision, SetOrderGroup
from wattle.v1.events import Cancelled
from wattle.v1.futures import OrderGroup, Ticket
from wattle.venue.rejects import Reject


def amend_by_token(market, user, target, group=GROUP):
    revision = Revision(ticket=Ticket(group=group, account="ABC1", account_type=1))
    return market.transact(
        user, Amend(token=market.new_token(), target=target, quantity=5, revision=revision)
    )


def test_a_member_amends_anothers_order_by_its_id(market):
    order = market.buy(10, "96.37", group=GROUP)
    amended = market.amend(order, 8, "96.37", "ABCO2", group=GROUP)
    report = amended.report
    assert (report.order_id, report.token, report.owner) == (order.id, amended.token, "ABCO1")
    assert report.terms.ticket.trader == report.requester == "ABCO2"


def test_a_member_cannot_use_anothers_token(market):
    order = market.buy(10, "96.37", group=GROUP)
    refused = amend_by_token(market, "ABCO2", order.token)
    assert (refused.reject, refused.answer.order_id) == (Reject.ORDER_NOT_FOUND, 0)


def test_a_users_own_last_token_outlasts_anothers_amendment(market):
    order = market.buy(10, "96.37", group=GROUP)
    market.amend(order, 8, "96.37", "ABCO2", group=GROUP)
    assert amend_by_token(market, "ABCO1", order.token).id == order.id


def test_only_the_last_successful_token_names_an_order(market):
    order = market.buy(10, "96.37", group=GROUP)
    amended = market.amend(order, 8, "96.37", group=GROUP)
    failed = market.amend(order, 0, "96.37", group=GROUP)
    market.restart()
    assert amend_by_token(market, "ABCO1", order.token).reject is Reject.ORDER_NOT_FOUND
    assert amend_by_token(market, "ABCO1", failed.token).reject is Reject.ORDER_NOT_FOUND
    assert amend_by_token(market, "ABCO1", amended.token).id == order.id


def test_a_member_cancels_anothers_order(market):
    order = market.buy(64, "96.37", group=GROUP)
    cancelled = market.cancel(order, "ABCO2", GROUP)
    [event] = cancelled.of(Cancelled)
    assert (event.token, event.owner, event.requester) == (cancelled.token, "ABCO1", "ABCO2")


def test_a_finished_order_is_still_named_to_its_user_alone(market):
    order = market.buy(1, "96.37")
    market.sell(1, "96.37")
    by_token = market.transact("ABCO1", Cancel(target=order.token, token="late"))
    assert by_token.answer.order_id == market.cancel(order).answer.order_id == order.id
    assert market.cancel(order, "XYZO1").answer.order_id == 0


def test_a_token_stays_used_for_the_week_unless_it_still_names_an_order():
    market = Floor.at("2027-03-04 10:30")
    day, long = market.buy(1, "96.37"), market.buy(10, "96.37", validity=GTC)
    market.set_clock("2027-03-05 10:30")
    assert market.transact("ABCO1", Mark(day.token)).reject is Reject.TOKEN_ALREADY_USED
    assert market.transact("ABCO2", Mark(day.token)).reject is None
    market.set_clock("2027-03-08 10:30")
    market.log_in_all()
    assert market.transact("ABCO1", Mark(day.token)).reject is None
    assert market.transact("ABCO1", Mark(long.token)).reject is Reject.TOKEN_ALREADY_USED
    assert amend_by_token(market, "ABCO1", long.token, 0).id == long.id


def test_a_mass_cancel_takes_the_orders_that_its_user_touched_last(market):
    own, passed_on = market.buy(1, "96.30"), market.buy(1, "96.31", group=GROUP)
    market.amend(passed_on, 1, "96.31", "ABCO2", group=GROUP)
    assert fates(market.cancel_all("ABCO1")) == [(own.id, "DELETED")]
    assert fates(market.cancel_all("ABCO2")) == [(passed_on.id, "DELETED")]


def test_naming_a_group_adds_its_orders_and_each_keeps_its_token(market):
    market.buy(1, "96.29")
    shared, own = market.buy(1, "96.30", group=GROUP), market.buy(1, "96.31", user="ABCO2")
    cancelled = market.cancel_all("ABCO2", GROUP)
    assert [each.token for each in cancelled.of(Cancelled)] == [shared.token, own.token]
    assert cancelled.answer.count == 2


def test_a_mass_cancel_on_behalf_of_another_stays_within_the_firm(market):
    order = market.buy(1, "96.30")
    assert fates(market.cancel_all("XYZO1", owner="ABCO1")) == []
    assert fates(market.cancel_all("ABCO2", owner="ABCO1")) == [(order.id, "DELETED")]


def test_a_mass_cancel_passes_over_books_in_maintenance():
    market = Floor.at("2027-03-01 18:00")
    market.buy(1, "8500", "APH7", validity=GTC)
    order = market.buy(1, "96.30", validity=GTC)
    market.set_clock("2027-03-02 09:00")
    assert fates(market.cancel_all("ABCO1")) == [(order.id, "DELETED")]


def test_the_operator_takes_a_groups_orders_with_its_owners(market):
    shared = market.buy(1, "96.30", user="ABCO2", group=GROUP)
    market.buy(1, "96.30", user="ABCO2")
    assert fates(market.change(CancelOrders(user="ABCO1"))) == [(shared.id, "DELETED_BY_OPERATOR")]


def test_a_user_who_leaves_a_group_keeps_only_their_own_orders(market):
    others, own = (market.buy(1, "96.30", user=user, group=GROUP) for user in ("ABCO1", "ABCO2"))
    market.change(SetOrderGroup(OrderGroup(GROUP, "ABCO1", ["ABCO1"])))
    assert market.cancel(others, "ABCO2", GROUP).reject is Reject.ORDER_NOT_FOUND
    assert market.cancel(own, "ABCO2", GROUP).reject is None


def test_a_wrong_group_is_refused(market):
    assert refusal(market.change(SetOrderGroup(OrderGroup(7)))) == "there is no order group 7"
    ownerless = SetOrderGroup(OrderGroup(7, "ABCO1", ["ABCO2"]))
    assert "an owner who is one of its users" in refusal(market.change(ownerless))
