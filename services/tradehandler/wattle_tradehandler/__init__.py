"""The trade handler."""
