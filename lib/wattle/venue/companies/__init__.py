"""Turns ASX's list of companies, as a person or a spreadsheet saved it, into a venue file.

`table` finds the rows, `reading` makes each a company, and `writing` lists them as shares.
"""
