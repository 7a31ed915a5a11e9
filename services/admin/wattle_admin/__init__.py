"""The admin service: the operator's gRPC API, as proto/wattle/v1/admin.proto declares it.

It reads `control`, `trades`, and the `orders` and `market` streams of every partition, to keep a
picture of the whole venue. It writes actions to `control`, users to `directory`, and its own
address and token to the data folder's admin.json.
"""
