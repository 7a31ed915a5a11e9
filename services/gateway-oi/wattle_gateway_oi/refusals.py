"""How any step says no to a request."""

from wattle.errors import WattleError
from wattle.protocols.oi.api import Status


class Refusal(WattleError):
    def __init__(self, cstatus: Status, txstat: int = 0) -> None:
        super().__init__(cstatus.text)
        self.cstatus = cstatus
        self.txstat = txstat


class Aborted(Refusal):
    """A transaction whose content is wrong."""

    def __init__(self, txstat: int) -> None:
        super().__init__(Status.TX_ABORTED, txstat)
