"""Turns a connection's raw traffic into messages that a person can read. It does no I/O.

In a gateway, `recording` reads a tap, `cutting` finds the client's messages, and `masking` hides
the passwords. Only then does anything go to the bus. In the admin service, `transcript` decodes
that with `soup_lines`, `oi_lines` or `fix_lines`, and `reasons` puts each refusal in plain words.
"""
