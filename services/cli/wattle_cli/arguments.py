"""How the command line is read, where that differs from the usual."""

NEGATIVE_PRICES = {"ignore_unknown_options": True}
"""A command's settings, under which -0.05 is an argument and not a run of unknown flags."""
