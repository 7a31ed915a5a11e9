"""The scenarios that `wattle scenario run` knows by name."""
