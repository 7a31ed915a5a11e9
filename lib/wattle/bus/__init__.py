"""The bus: named, append-only logs of opaque records, on Kafka or embedded in the process.

It owns durability and order. What the records mean is the business of `wattle.runtime`.
"""
