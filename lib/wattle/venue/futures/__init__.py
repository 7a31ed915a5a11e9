"""ASX 24's reference data, all worked out from its contracts and the calendar.

`market` makes the venue that its partition runs on, `sessions` gives a trade date's hours,
`months` its contract months, and `listings` its instruments.
"""
