"""What a partition remembers of one user."""

from __future__ import annotations

from typing import TYPE_CHECKING

from wattle.v1.reference import Profile
from wattle.venue.clock import NEVER

if TYPE_CHECKING:
    from wattle_matching.engine.order import Order


class Account:
    def __init__(self, profile: Profile, participant_id: str, preferencing: bool) -> None:
        self.profile = profile
        self.name = profile.name
        self.participant = profile.participant
        self.participant_id = participant_id
        self.preferencing = preferencing

        self.epoch = 0  # Of its login, or 0 while it has none.
        self.gateway = ""
        self.cancel_at = NEVER  # The wall time by which it must be back, to keep its orders.

        self.fingerprints: dict[str, int] = {}  # Of the request that used each of today's tokens.
        self.orders: dict[str, Order] = {}  # Those on file, by each token that they have had.
