"""How a connection can end."""

from wattle.protocols.fix import Fields, tags
from wattle.protocols.fix.codes import SessionStatus


class Hangup(Exception):
    """With no Logout. The cause is for the venue's log, and empty if the client hung up."""

    def __init__(self, cause: str = "") -> None:
        self.cause = cause


class Logout(Exception):
    """With a Logout, which has no status if it was scheduled."""

    def __init__(self, status: SessionStatus | None, text: str = "") -> None:
        self.status = status
        self.text = text

    @property
    def fields(self) -> Fields:
        return {tags.TEXT: self.text, tags.SESSION_STATUS: self.status}


Ending = Hangup | Logout
