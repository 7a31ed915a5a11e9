"""`wattle admin`: a module of commands for each subject.

Each command makes one call through wattle.client.admin, and prints the result in words or as JSON.
"""
