"""The RPCs, a module for each subject, and the reading of their requests.

Each is a function of the desk and a request, and starts with the picture of the venue up to date.
It raises a WattleError to fail the call.
"""
