"""ASX Trade's Open Interface: packed, little-endian C structures, as bytes and as classes.

The structures are declared by subject, from `series` and `shared` to `orders`, `trades` and
`depth`. `structure`, `field_types`, `declare` and `codec` turn each declaration into an encoder,
a decoder and a field table, and `vim` strings named structures into variable messages.
`catalogue` says which structures make up each query, transaction and broadcast, and `c_header`
writes all of it out for C. `framing` and `api` are what the C library and the gateway share.

Coded fields are plain `int`, so that a bad value reaches whoever must reject it. The enums in
`codes`, `reference_codes` and `txstat` compare equal to those values.
"""
