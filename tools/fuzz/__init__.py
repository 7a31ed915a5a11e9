"""Feeds damaged input to every parser of ours, and what they accept to the engine and its readers.

`make fuzz` searches with libFuzzer. The tests drive the same targets from a fixed seed.
"""
