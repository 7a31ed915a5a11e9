"""The wire protocols: bytes in, messages out, and back.

`soup` and `mold` are the transports, and `ouch` and `itch` are what they carry. `layout` turns
a message's declaration into its encoder, decoder and field table. Nothing here touches a socket,
a clock or the bus, so gateways and clients share it. Names are ASX's own, and prices are wire
prices: hundredths of a cent.

ASX 24 has `fix`, `mdp` and `glance`, with prices of their own. `capture` reads recorded traffic.
"""
