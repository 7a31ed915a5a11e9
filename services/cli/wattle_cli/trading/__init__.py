"""`wattle order`, `book` and `load`: a venue as any participant sees it.

They read Glimpse or Glance and write OUCH or FIX, and never use the admin API.
"""
