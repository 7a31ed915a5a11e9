"""Faults on demand, as a process meets them.

The admin service writes tables of faults to the `faults` stream. Each process follows it, applies
the faults at its own sites (a port, a feed or an engine), and writes receipts.
"""
