"""The operator's side of a venue, over gRPC.

`client` has the calls of the main service, and an attribute for each of the others: `access`,
`counterparty`, `faults`, `flow` and `inspector`. They share one `connection`.
"""

from wattle.client.admin.client import AdminClient
from wattle.client.admin.connection import AdminError

__all__ = ["AdminClient", "AdminError"]
