"""A partition's counterparty rules. Each change to one is published."""

from wattle.errors import WattleError
from wattle.v1.commands import CounterpartyRule
from wattle.v1.events import CounterpartyChanged
from wattle.venue.simulated import USER_PREFIX
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition


def set_rule(partition: Partition, rule: CounterpartyRule) -> int:
    here = rule.partition == partition.number if rule.partition else partition.asx24 is None
    if here and rule.book_id and rule.book_id not in partition.books:
        raise WattleError("the instrument has no book today")
    replaced = partition.counterparty.get((rule.user, rule.book_id))
    if replaced is not None:
        _remove(partition, replaced)
    if not here:
        return 0
    partition.counterparty[rule.user, rule.book_id] = rule.copy()
    _publish(partition, rule, False)
    return 1


def clear_rules(partition: Partition, ids: list[int]) -> int:
    wanted = set(ids)
    rules = [rule for rule in partition.counterparty.values() if rule.id in wanted]
    for rule in rules:
        _remove(partition, rule)
    return len(rules)


def forget_books(partition: Partition, book_ids: set[int]) -> None:
    """Their IDs may be given to other instruments."""
    rules = partition.counterparty.values()
    clear_rules(partition, [rule.id for rule in rules if rule.book_id in book_ids])


def restate_rules(partition: Partition) -> None:
    for rule in partition.counterparty.values():
        _publish(partition, rule, False)


def rules_for(partition: Partition, order: Order) -> list[CounterpartyRule]:
    """The most particular first. The simulator's orders must not use up a symbol's rule."""
    user, book_id = order.account.name, order.book.id
    scopes = [(user, book_id), (user, 0)]
    if not user.startswith(USER_PREFIX):
        scopes.append(("", book_id))
    rules = [partition.counterparty[scope] for scope in scopes if scope in partition.counterparty]
    return [rule for rule in rules if not _is_spent(rule)]


def use(partition: Partition, rule: CounterpartyRule) -> None:
    """A spent rule that spans partitions stays, for the admin service to see and clear them all."""
    rule.used += 1
    if rule.partition and _is_spent(rule):
        _remove(partition, rule)
    else:
        _publish(partition, rule, False)


def _is_spent(rule: CounterpartyRule) -> bool:
    return 0 < rule.orders <= rule.used


def _remove(partition: Partition, rule: CounterpartyRule) -> None:
    del partition.counterparty[rule.user, rule.book_id]
    _publish(partition, rule, True)


def _publish(partition: Partition, rule: CounterpartyRule, removed: bool) -> None:
    partition.outbox.orders.append(CounterpartyChanged(partition.outbox.time, rule.copy(), removed))
