"""ASX 24's order entry: a `client` is one connection, and its `session` outlasts it."""
