"""Keeps a user's text from acting on a terminal, or passing for a line of a log."""


def printable(text: str) -> str:
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)
