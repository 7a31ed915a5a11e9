"""The Open Interface gateway: one port, for every partition.

A `connection` carries frames for a `session`, which has a seat on each `partition` and sends its
`requests` on their way: `transactions` to `commands`, and queries to the firm's records or to a
service behind the gateway. Broadcasts come from `orders` and from those services' `feeds`, and
reach the `audience` through each session's `subscriptions`. Passwords and lock-outs are written to
`directory`. It holds nothing that it cannot rebuild from the bus.
"""
