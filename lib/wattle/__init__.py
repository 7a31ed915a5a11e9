"""What Wattle's services and its users share: the bus, reference data, protocols and clients.

Users' own programs start from `wattle.client` and `wattle.testing`. "What is stable", in
docs/operations.md, lists what is public. Everything else may change in any release.
"""
