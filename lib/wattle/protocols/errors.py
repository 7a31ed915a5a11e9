"""The two ways in which a codec can fail."""

from wattle.errors import WattleError


class ProtocolError(WattleError):
    """The peer sent bytes that are not a message: an unknown type or a wrong size."""


class EncodeError(WattleError, ValueError):
    """A value does not fit its place on the wire."""
