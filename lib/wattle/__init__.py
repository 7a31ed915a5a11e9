"""What Wattle's services and its users share: the bus, reference data, protocols and clients.

These are for users' own programs:

- what `wattle.client`, `wattle.client.admin`, `wattle.client.oi` and `wattle.testing` export;
- the messages and codes in `wattle.protocols`;
- the admin API's messages and enums in `wattle.v1`;
- `wattle.errors`, `wattle.ports`, `wattle.tls.Trust` and `wattle.venue.rejects`.

Everything else, and every `wattle_*` package, is internal and may change in any release.
"""
