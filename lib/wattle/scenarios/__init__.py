"""Scenario files: timed orders, states, flow and faults, with what should come of them.

`loading` reads a file against `schema`, and `running` finds it a venue. There `player` takes each
step through a `wattle.testing` desk, and `checks` compares the venue with what the step expects.
"""
