"""Why a call fails, and the gRPC status that says so."""

from grpc import StatusCode

from wattle.bus.interface import BusError
from wattle.errors import WattleError
from wattle.venue.catalogue import ListingError

MAX_ERROR_LENGTH = 500
"""An error can quote the request, and travels in a header that clients keep small."""


class Invalid(WattleError):
    """The request could never succeed."""


class NotFound(WattleError):
    """The request names something that the venue does not have."""


class Refused(WattleError):
    """The venue, as it stands, does not allow it."""


class NoBook(Refused):
    def __init__(self, symbol: str) -> None:
        super().__init__(f"{symbol} has expired, and has no book today")


class Unavailable(WattleError):
    """A part of the venue did not answer."""


def status_of(error: WattleError) -> StatusCode:
    match error:
        case NotFound():
            return StatusCode.NOT_FOUND
        case Refused() | ListingError():
            return StatusCode.FAILED_PRECONDITION
        case Unavailable() | BusError():
            return StatusCode.UNAVAILABLE
    # The parsers and checks of wattle.venue raise a plain WattleError.
    return StatusCode.INVALID_ARGUMENT
