"""Numbers one partition's BO5s for one business day, and keeps them for recovery."""

from wattle.oi.firm.notices import Notice

MAX_KEPT = 100_000
"""For one firm, partition and day. Beyond it the oldest tenth is purged."""


class History:
    """One firm's."""

    __slots__ = ("_kept", "_purged")

    def __init__(self) -> None:
        self._kept: list[Notice] = []
        self._purged = 0

    @property
    def available(self) -> range:
        return range(self._purged + 1, self._purged + len(self._kept) + 1)

    def add(self, notice: Notice) -> int:
        """Returns its sequence number."""
        kept = self._kept
        if len(kept) == MAX_KEPT:
            del kept[: MAX_KEPT // 10]
            self._purged += MAX_KEPT // 10
        kept.append(notice)
        return self._purged + len(kept)

    def __getitem__(self, sequence: int) -> Notice:
        return self._kept[sequence - self._purged - 1]
