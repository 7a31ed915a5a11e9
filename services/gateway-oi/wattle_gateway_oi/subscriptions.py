"""What one session has asked to receive."""

import itertools
from collections.abc import Container, Sequence
from dataclasses import replace
from typing import Any

from wattle.oi.backend import Broadcast
from wattle.protocols.oi import entries
from wattle.protocols.oi.api import OWN_PARTICIPANT, EventType, InfoObject, InformationType, Status
from wattle.protocols.oi.framing import MAX_FILTERS, Reply
from wattle.protocols.oi.payloads import Subscribed
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import TradingCode
from wattle_gateway_oi.labels import BY_INSTRUMENT_TYPE, addressee, selectors
from wattle_gateway_oi.refusals import Refusal

EVENT_TYPES = (EventType.NETWORK, EventType.GENERAL, EventType.DEDICATED)

_MEMBER = 0xFFFF
"""The part of an instrument-dedicated attribute that names the participant."""


class Subscriptions:
    def __init__(self, user: TradingCode, participant: int, permitted: list[InfoObject]) -> None:
        self.permitted = permitted
        self.event_types: set[int] = set()
        """Those that are held whole."""
        self._user = user
        self._participant = participant
        # A filter for any broadcast needs only the right to some broadcast.
        self._allowed = {
            replace(each.canonical(), broadcast=broadcast)
            for each in permitted
            for broadcast in (each.broadcast, "")
        }
        self._filters: dict[InfoObject, int] = {}  # Each one's handle.
        self._handles = itertools.count(1)

    @property
    def listening(self) -> bool:
        return bool(self._filters) or EventType.GENERAL in self.event_types

    def selects(self, entry: entries.Broadcast[Any], series: Series, sent: Broadcast) -> bool:
        if EventType.GENERAL in self.event_types:
            return True
        filters = self._filters.keys()
        if not filters.isdisjoint(selectors(entry, series.instrument_class, sent.participant)):
            return True
        if not sent.participant or entry.information_type is not InformationType.DEDICATED:
            return False
        personal = InfoObject.dedicated(entry.code, user_only=True).coverers()
        return not filters.isdisjoint(personal) and addressee(entry, sent.message) in (
            None,
            self._user,
        )

    def add(self, event_type: int, filters: Sequence[InfoObject], clients: Container[int]) -> Reply:
        """`clients` are the participants that have nominated this user."""
        _check(event_type, filtered=bool(filters))
        if not filters:
            status = Status.ALR_SET if event_type in self.event_types else Status.SUCCESS
            self.event_types.add(event_type)
            return self._reply(status)
        outcomes = tuple(self._add_filter(each, clients) for each in filters)
        refusals = (status for _, status in outcomes if status < 0)
        return self._reply(next(refusals, Status.SUCCESS), outcomes)

    def remove(self, event_type: int, handles: Sequence[int]) -> Reply:
        _check(event_type, filtered=bool(handles))
        before = len(self.event_types) + len(self._filters)
        if handles:
            gone = set(handles)
            self._filters = {each: at for each, at in self._filters.items() if at not in gone}
        elif event_type in self.event_types:
            self.event_types.remove(event_type)
        elif event_type == EventType.GENERAL:
            self._filters = {}
        removed = before - len(self.event_types) - len(self._filters)
        return self._reply(Status.SUCCESS if removed else Status.ALR_CLR)

    def _add_filter(self, asked: InfoObject, clients: Container[int]) -> tuple[int, Status]:
        wanted = asked.canonical()
        if wanted.information_type == InformationType.INSTRUMENT_DEDICATED:
            member = wanted.attribute & _MEMBER
            if member == OWN_PARTICIPANT:
                wanted = replace(wanted, attribute=wanted.attribute - member + self._participant)
            elif member not in (0, self._participant) and member not in clients:
                return 0, Status.NOTAUTH
        if wanted in self._filters:
            return self._filters[wanted], Status.ALR_SET
        if not self._allows(wanted) or len(self._filters) >= MAX_FILTERS:
            return 0, Status.NOTAUTH
        handle = self._filters[wanted] = next(self._handles)
        return handle, Status.SUCCESS

    def _allows(self, wanted: InfoObject) -> bool:
        if wanted.information_type in BY_INSTRUMENT_TYPE:
            *_, market, group = wanted.attribute.to_bytes(4, "little")
            if bool(market) != bool(group):
                return False
        same_broadcast = (each for each in wanted.coverers() if each.broadcast == wanted.broadcast)
        return not self._allowed.isdisjoint(same_broadcast)

    def _reply(self, status: Status, outcomes: tuple[tuple[int, int], ...] = ()) -> Reply:
        held = Subscribed(
            event_types_held=len(self.event_types),
            filters_held=len(self._filters),
            outcomes=outcomes,
        )
        return Reply(cstatus=status, data=held.encode())


def _check(event_type: int, *, filtered: bool) -> None:
    if event_type == EventType.ATTENTION:
        raise Refusal(Status.NOTAUTH)
    if event_type not in EVENT_TYPES or (filtered and event_type != EventType.GENERAL):
        raise Refusal(Status.INVEVT)
