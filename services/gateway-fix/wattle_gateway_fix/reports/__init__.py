"""Each user's application messages for the week, which follow from the orders stream alone.

A session names a report by its place in the user's mailbox. So nothing here may depend on how
events were batched, or on anything from before the trade date in which the week began.
"""
