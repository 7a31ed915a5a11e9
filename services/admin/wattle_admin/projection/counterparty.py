"""The counterparty rules of every partition, put together."""

import asyncio

from wattle.runtime.sifting import besides_orders
from wattle.v1.commands import CounterpartyRule
from wattle.v1.events import CounterpartyChanged, DayOpened, OrderEvent


class CounterpartyRules:
    def __init__(self) -> None:
        self.changed = asyncio.Event()
        self._copies: dict[int, dict[int, CounterpartyRule]] = {}
        """By the rule's ID, then by partition."""

    def all(self) -> list[CounterpartyRule]:
        """Each with the orders that it has acted on in all partitions."""
        rules = []
        for copies in self._copies.values():
            rule = next(iter(copies.values())).copy()
            rule.used = sum(each.used for each in copies.values())
            rules.append(rule)
        return rules

    def apply(self, partition: int, events: list[OrderEvent]) -> None:
        for event in besides_orders(events):
            if isinstance(event, CounterpartyChanged):
                self._change(partition, event)
            elif isinstance(event, DayOpened):
                self._open_day(partition)

    def _change(self, partition: int, event: CounterpartyChanged) -> None:
        if event.removed:
            self._drop(partition, event.rule.id)
        else:
            self._copies.setdefault(event.rule.id, {})[partition] = event.rule
            self.changed.set()

    def _open_day(self, partition: int) -> None:
        """Those that still hold there are about to be restated."""
        for rule_id in list(self._copies):
            self._drop(partition, rule_id)

    def _drop(self, partition: int, rule_id: int) -> None:
        copies = self._copies.get(rule_id, {})
        if copies.pop(partition, None) is not None and not copies:
            del self._copies[rule_id]
