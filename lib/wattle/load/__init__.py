"""Seeded order flow, and a client that puts it on a venue at little cost to itself.

`flow` makes the steps, which the benchmarks also run. `ouch` and `fix` each turn them into bytes
beforehand. A `session` sends one user's share, and a `driver` paces them all and gives a `report`.
"""
