"""Kills and pauses a venue's processes while clients trade, and checks what the clients saw.

`plan` draws the faults from a seed, `supervisor` owns the processes, and `run` sets them against
the `clients`. Those write `records`, which are all that `checker` reads.
"""
