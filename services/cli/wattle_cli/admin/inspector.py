"""`wattle admin inspect`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle.printable import printable
from wattle_cli.admin.operate import Document, operate
from wattle_cli.output import counted, print_table

if TYPE_CHECKING:
    from wattle.client.admin import AdminClient

ARROWS = {"client": "->", "venue": "<-", None: "  "}
INDENT = " " * len("10:30:00.000 -> ")

app = Typer()


@app.command()
def inspect(
    context: Context,
    user: Annotated[
        str, Argument(metavar="[USER]", help="Show this user's latest connection.")
    ] = "",
    connection: Annotated[str, Option(metavar="ID", help="Show this connection.")] = "",
    listing: Annotated[bool, Option("--list", help="List the user's connections.")] = False,
    fields: Annotated[bool, Option("--fields", help="Add every field, and the bytes.")] = False,
) -> None:
    """List recent connections, or show one's messages and why any was refused."""
    if connection and (user or listing):
        raise WattleError("--connection goes with neither a user nor --list")
    if listing or not (user or connection):
        operate(context, lambda admin: admin.inspector.connections(user), _print_connections)
        return

    async def messages(admin: "AdminClient") -> object:
        return await admin.inspector.messages(connection or await _latest(admin, user))

    operate(context, messages, lambda found: _print_messages(found, fields))


async def _latest(admin: "AdminClient", user: str) -> str:
    found = (await admin.inspector.connections(user)).connections
    if not found:
        raise WattleError(
            f"no recent connection gave the name {user!r}: leave the name out to list them all"
        )
    # An order-entry client often takes a snapshot as well, which is seldom what is wanted.
    return next((each for each in found if each.protocol in ("OUCH", "OI", "FIX")), found[0]).id


def _print_connections(found: Document) -> None:
    rows = [
        [
            *(each[key] for key in ("id", "protocol", "user", "peer", "port")),
            each["opened"][: len("2027-03-01T10:30:00")].replace("T", " "),
            each["ending"] or "open",
        ]
        for each in found["connections"]
    ]
    if rows:
        print_table(["ID", "Protocol", "User", "From", "Port", "Opened", "State"], rows)
    else:
        print("There are no recent connections.")
    for name in found["silent_gateways"]:
        print(f"No answer from the gateway for {printable(name)}.")


def _print_messages(found: Document, with_fields: bool) -> None:
    for line in _lines(found, with_fields):
        print(printable(line.rstrip()))


def _lines(found: Document, with_fields: bool) -> Iterator[str]:
    info = found["connection"]
    who = f"{info['user'] or 'no user'} from {info['peer']}"
    yield f"{info['protocol']} connection {info['id']}: {who} to port {info['port']}"
    for message in found["messages"]:
        time = message["time"].partition("T")[2][: len("10:30:00.000")]
        yield f"{time} {ARROWS[message['sender']]} {message['name']}  {message['summary'] or ''}"
        if message["problem"]:
            yield f"{INDENT}! {message['problem']}"
        for each in message["fields"] if with_fields else ():
            meaning = f" ({each['meaning']})" if each["meaning"] else ""
            yield f"{INDENT}  {each['name'] or ''} = {each['value'] or ''}{meaning}"
        if message["raw"] and (with_fields or message["name"] == "Garbled"):
            yield f"{INDENT}  {counted(message['size'], 'byte')}: {message['raw']}"
    if info["unfinished_bytes"]:
        size = counted(info["unfinished_bytes"], "byte")
        yield f"The venue is waiting for the rest of a message, of which it has {size}."
    if info["heartbeats_received"] or info["heartbeats_sent"]:
        received, sent = info["heartbeats_received"], info["heartbeats_sent"]
        yield f"Heartbeats not shown: {received:,} from the client, {sent:,} from the venue."
