"""The `wattle` command: runs a venue's services, operates it, and trades on it.

This is the only package that imports services. It reads flags, WATTLE_* variables and a data
folder's admin.json, and writes results to stdout and logs to stderr.

Every command's module is loaded at each start, so what is slow to import (services, grpc, the
clients, rich) is imported by the function that needs it.
"""
