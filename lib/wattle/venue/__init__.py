"""Reference data and the facts that every service must agree on.

It reads venue files, and owns the clock, the calendar, tick tables, session states and reject
codes. It writes nothing.
"""
