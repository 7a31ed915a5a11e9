"""How this tool fails."""


class BrokerError(Exception):
    """The broker cannot be fetched or started. The message is one line that names the cause."""
