"""Regenerates lib/wattle/v1 from proto/: run `python -m tools.generate`."""
