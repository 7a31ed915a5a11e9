"""Generated from the declared layouts by `make generate`. Do not edit.

The venue's own quick way to write and read the commonest messages: no message object is built.
"""
