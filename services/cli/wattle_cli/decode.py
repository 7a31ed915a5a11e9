"""`wattle decode`."""

import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from io import BufferedIOBase
from pathlib import Path
from typing import Annotated

import typer

from wattle.errors import WattleError
from wattle.printable import printable

STANDARD_INPUT = Path("-")
GZIP_MAGIC = b"\x1f\x8b"

app = typer.Typer()


class Protocol(StrEnum):
    OUCH = "ouch"
    ITCH = "itch"
    MDP = "mdp"
    FIX = "fix"


@app.command()
def decode(
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE", help="A pcap, pcapng or FIX log, perhaps gzipped. - is standard input."
        ),
    ],
    protocol: Annotated[
        Protocol,
        typer.Option(case_sensitive=False, help="itch includes Glimpse, and mdp includes Glance."),
    ],
    port: Annotated[
        list[int] | None,
        typer.Option(min=1, max=65535, help="Only traffic from or to this port. Can be repeated."),
    ] = None,
    transport: Annotated[
        bool,
        typer.Option(
            "--transport", help="Also print SoupBinTCP's and MoldUDP64's logins and heartbeats."
        ),
    ] = False,
) -> None:
    """Print the messages in a capture or a FIX log, as one JSON object a line."""
    from wattle.protocols.capture import decoding
    from wattle.protocols.capture.findings import Damage

    damaged = False
    with _opened(file) as source:
        # Somebody may be watching what is piped in, as it happens.
        live = file == STANDARD_INPUT
        for finding in decoding.decode(source, protocol, port or (), transport):
            if isinstance(finding, Damage):
                damaged = True
                sys.stdout.buffer.flush()
                print(printable(f"wattle: {file}: {finding.text}"), file=sys.stderr)
            else:
                sys.stdout.buffer.write(_json_line(finding))
                if live:
                    sys.stdout.buffer.flush()
        sys.stdout.buffer.flush()
    if damaged:
        raise typer.Exit(1)


@contextmanager
def _opened(file: Path) -> Iterator[BufferedIOBase]:
    """Also names the file in any failure to read it."""
    import gzip
    import zlib

    try:
        with ExitStack() as stack:
            name = sys.stdin.fileno() if file == STANDARD_INPUT else file
            source = stack.enter_context(open(name, "rb"))  # noqa: PTH123
            if source.peek().startswith(GZIP_MAGIC):
                yield stack.enter_context(gzip.GzipFile(fileobj=source))
            else:
                yield source
    except BrokenPipeError:
        raise  # The reader has had enough, as `head` does. Typer ends quietly.
    except (WattleError, OSError, EOFError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise WattleError(f"cannot decode {file}: {reason}") from None


def _json_line(record: Mapping[str, object]) -> bytes:
    import json

    import orjson

    try:
        return orjson.dumps(record, option=orjson.OPT_APPEND_NEWLINE)
    except orjson.JSONEncodeError:
        # A field of twenty digits can hold more than the 64 bits that orjson writes.
        return json.dumps(record, separators=(",", ":")).encode() + b"\n"
