"""The wattle command."""
