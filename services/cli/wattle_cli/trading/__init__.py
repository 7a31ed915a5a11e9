"""`wattle order` and `wattle book`: a venue as any participant sees it.

They read Glimpse and write OUCH, and never use the admin API.
"""
