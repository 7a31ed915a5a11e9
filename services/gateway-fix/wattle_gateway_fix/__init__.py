"""The FIX gateway: ASX 24's order entry.

It writes clients' requests and logins to `commands`, and projects `orders` into each user's
reports for the week (`reports`). `fix-sessions` holds what does not follow from those: which
sequence number each message took (`session`). So any gateway can take over any session.
"""
