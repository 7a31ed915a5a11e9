"""A venue's logs as a whole: backing them up, restoring them and erasing them, on either bus.

Records name positions in other logs, so each is copied as it is, to the position that it had.
"""
