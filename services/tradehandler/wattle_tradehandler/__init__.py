"""The trade handler: one numbering of every partition's trades, CB15, CB16 and their recovery.

It reads the trades stream, and writes only a cache of it in the data folder. `partition` drops
repeats and gathers legs, `register` numbers what is left, and `store` keeps it. `cb15` and `cb16`
build bytes when they are wanted, by a follower or by the queries in `recovery` and `lists`.
"""
