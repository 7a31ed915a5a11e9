"""What a partition remembers of one user."""

from wattle.v1.reference import Profile
from wattle.venue.clock import NEVER
from wattle_matching.engine.used_tokens import UsedTokens


class Account:
    def __init__(self, profile: Profile, participant_id: str, preferencing: bool) -> None:
        self.profile = profile
        self.name = profile.name
        self.participant = profile.participant
        self.participant_id = participant_id
        self.preferencing = preferencing
        self.restricted = False  # To some markets.

        self.epoch = 0  # Of its login, or 0 while it has none.
        self.gateway = ""
        self.cancel_at = NEVER  # The wall time by which it must be back, to keep its orders.
        self.requests = UsedTokens()  # Today's, by token. On ASX 24, the week's.
        self.last_transaction = 0  # The number of its login's latest.
        self.last_tokens: dict[int, str] = {}  # On ASX 24: its latest for each order, by ID.
        self.quotes: dict[tuple[int, int], int] = {}  # Order IDs, by book ID and sign.
