"""The root of every failure that Wattle can explain."""


class WattleError(Exception):
    """A failure whose message is one line that names the cause.

    The `wattle` command prints it without a traceback and exits non-zero.
    """
