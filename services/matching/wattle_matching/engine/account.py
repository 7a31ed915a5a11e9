"""What a partition remembers of one user."""

from mypy_extensions import mypyc_attr

from wattle.v1.reference import Profile
from wattle.venue.clock import NEVER


@mypyc_attr(acyclic=True)
class Request:
    """The request that used a token, and the order that the token now names, if any."""

    __slots__ = ("fingerprint", "order_id")

    def __init__(self, fingerprint: int, order_id: int) -> None:
        self.fingerprint = fingerprint
        self.order_id = order_id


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
        self.requests = no_requests()  # Today's, by token. On ASX 24, the week's.
        self.last_transaction = 0  # The number of its login's latest.
        self.last_tokens: dict[int, str] = {}  # On ASX 24: its latest for each order, by ID.
        self.quotes: dict[tuple[int, int], int] = {}  # Order IDs, by book ID and sign.


def no_requests() -> dict[str | None, Request]:
    # A dict whose keys are all strings leaves their hashes out, and once it is large it misses the
    # cache at each probe. One other key prevents that, and saves a tenth of a command's time.
    return {None: Request(0, 0)}
