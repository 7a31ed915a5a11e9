"""The rules of the market, as a pure function of the command log: no I/O, clock or randomness.

`engine.Engine` takes commands and leaves events in its outbox. `partition.Partition` is all of its
state, and each other module is one set of rules that acts on that state. Start with `entry`.
`futures` holds the rules that only ASX 24 has.
"""
