"""The Open Interface gateway."""
