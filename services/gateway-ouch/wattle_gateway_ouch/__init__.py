"""The OUCH gateway."""
