"""Validates the messages on stdin, one a line, against the two dictionaries that are named.

It is a program because QuickFIX's binding aborts its process when a message is invalid.
"""

import resource
import sys

import quickfix

if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    transport, application = map(quickfix.DataDictionary, sys.argv[1:])
    for line in sys.stdin:
        message = quickfix.Message(line.rstrip("\n"), transport, application, True)
        body = transport if message.isAdmin() else application
        quickfix.DataDictionary.validate(message, transport, body)
        print(message.toString(), flush=True)
