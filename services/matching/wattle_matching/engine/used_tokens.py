"""The tokens that one user has used, each with the request that used it."""

from bisect import bisect_left
from typing import Final

from mypy_extensions import mypyc_attr

PAGE_SIZE: Final = 5000
"""Just under a size at which a dict grows."""


@mypyc_attr(acyclic=True)
class Request:
    """The request that used a token, and the order that the token now names, if any."""

    __slots__ = ("fingerprint", "order_id")

    def __init__(self, fingerprint: int, order_id: int) -> None:
        self.fingerprint = fingerprint
        self.order_id = order_id


class UsedTokens:
    """Each page holds a range of tokens, and the last holds all the highest.

    One dict of a whole day's tokens misses the processor's cache at every new one. Most clients
    count upwards, so they work in the last page, which stays small. Other tokens just make a
    large page.
    """

    def __init__(self) -> None:
        self._last = _new_page()
        self._pages = [self._last]
        self._limits: list[str] = []  # The highest token of each page but the last.
        self._highest = ""  # Of all.

    def get(self, token: str) -> Request | None:
        return self._page_for(token).get(token)

    def claim(self, token: str, request: Request) -> Request:
        """Returns the first request to have used the token: this one, if it is new."""
        if token <= self._highest:
            return self._page_for(token).setdefault(token, request)
        if len(self._last) > PAGE_SIZE:
            self._limits.append(self._highest)
            self._last = _new_page()
            self._pages.append(self._last)
        self._highest, self._last[token] = token, request
        return request

    def all(self) -> tuple[list[str], list[Request]]:
        """Claiming them again in this order gives this order again."""
        tokens: list[str] = []
        requests: list[Request] = []
        for page in self._pages:
            for token, request in page.items():
                if token is not None:
                    tokens.append(token)
                    requests.append(request)
        return tokens, requests

    def _page_for(self, token: str) -> dict[str | None, Request]:
        if not self._limits or token > self._limits[-1]:
            return self._last
        return self._pages[bisect_left(self._limits, token)]


def _new_page() -> dict[str | None, Request]:
    # A dict whose keys are all strings leaves their hashes out, and must fetch each key that it
    # probes. One other key prevents that.
    return {None: Request(0, 0)}
