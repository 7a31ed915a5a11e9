"""ASX 24's Market Data Protocol: the feed, Blink and Glance.

`projection` turns the futures partition's market stream into numbered messages, and does no I/O.
`service` gives it its ports. Glance counts wrong passwords and changes them, in `directory`.
"""
