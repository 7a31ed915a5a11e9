"""A QuickFIX initiator in a process of its own, since the library can abort the one that it is in.

    python quickfix_initiator.py CONFIGURATION PASSWORD

Each line of input is a message to send, as JSON: `{tag: value}`, where a group's value is a list of
entries. Each line of output is an event, as JSON: `[name, message]`. At the end of its input it
logs out.
"""

import json
import os
import sys

import quickfix

MSG_TYPE, SENDER_COMP_ID, USERNAME, PASSWORD = 35, 49, 553, 554


def tell(event, message=None):
    text = "" if message is None else message.toString()
    os.write(sys.stdout.fileno(), json.dumps([event, text]).encode() + b"\n")


class Application(quickfix.Application):
    """QuickFIX calls `fromApp` and `fromAdmin` only with what has passed its validation."""

    def __init__(self, password):
        super().__init__()
        self.password = password
        self.session = None

    def onCreate(self, session):  # noqa: N802
        self.session = quickfix.SessionID()
        self.session.fromString(session.toString())

    def onLogon(self, session):  # noqa: N802
        tell("logon")

    def onLogout(self, session):  # noqa: N802
        tell("logout")

    def toAdmin(self, message, session):  # noqa: N802
        if message.getHeader().getField(MSG_TYPE) == "A":
            message.setField(USERNAME, message.getHeader().getField(SENDER_COMP_ID))
            message.setField(PASSWORD, self.password)
        tell("sent", message)

    def toApp(self, message, session):  # noqa: N802
        tell("sent", message)

    def fromAdmin(self, message, session):  # noqa: N802
        tell("admin", message)

    def fromApp(self, message, session):  # noqa: N802
        tell("app", message)


def fill(target, fields):
    for tag, value in fields.items():
        if isinstance(value, str):
            target.setField(int(tag), value)
            continue
        for entry in value:
            group = quickfix.Group(int(tag), int(next(iter(entry))))
            fill(group, entry)
            target.addGroup(group)


def main(configuration, password):
    settings, application = quickfix.SessionSettings(configuration), Application(password)
    store, log = quickfix.FileStoreFactory(settings), quickfix.FileLogFactory(settings)
    initiator = quickfix.SocketInitiator(application, store, settings, log)
    initiator.start()
    for line in sys.stdin:
        fields, message = json.loads(line), quickfix.Message()
        message.getHeader().setField(MSG_TYPE, fields.pop(str(MSG_TYPE)))
        fill(message, fields)
        quickfix.Session.sendToTarget(message, application.session)
    initiator.stop()
    os._exit(0)  # Its destructors can run in the wrong order.


if __name__ == "__main__":
    main(*sys.argv[1:])
