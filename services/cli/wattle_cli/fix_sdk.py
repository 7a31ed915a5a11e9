"""`wattle fix-sdk`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from wattle.admin_file import reached_at
from wattle.errors import WattleError
from wattle.ports import DEFAULT_BASE_PORT
from wattle.runtime.settings import LOOPBACK
from wattle_cli.settings import check_host, ports_at

TRANSPORT, APPLICATION, CONFIGURATION = "FIXT11.xml", "FIX50SP2.xml", "initiator.cfg"

SAMPLE = """\
# A QuickFIX initiator for Wattle's ASX 24 gateway.
# Your application adds Username (553) and Password (554) to the Logon, in toAdmin.
[DEFAULT]
ConnectionType=initiator
ReconnectInterval=5
FileStorePath={folder}/store
FileLogPath={folder}/log
# Sequence numbers start again when the venue's week does: on Saturday at 09:00, Sydney time.
# The venue clock need not be the wall's, so delete the store then.
NonStopSession=Y
# QuickFIX 1.15 ignores that and needs a schedule. This one lasts from Sunday to Sunday, in UTC.
StartDay=Sunday
StartTime=00:00:00
EndDay=Sunday
EndTime=00:00:00
UseDataDictionary=Y
TransportDataDictionary={folder}/{transport}
AppDataDictionary={folder}/{application}

[SESSION]
BeginString=FIXT.1.1
DefaultApplVerID=FIX.5.0SP2
SenderCompID={user}
TargetCompID=ASX
HeartBtInt=30
SocketConnectHost={host}
SocketConnectPort={port}
SocketNodelay=Y
"""

app = typer.Typer()


@app.command()
def fix_sdk(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Gets the three files.")],
    user: Annotated[str, typer.Option(metavar="NAME", help="The SenderCompID.")] = "ABCO1",
    host: Annotated[
        str, typer.Option(envvar="WATTLE_HOST", metavar="ADDRESS", help="The venue's.")
    ] = LOOPBACK,
    base_port: Annotated[
        int, typer.Option(envvar="WATTLE_BASE_PORT", metavar="N", help="The venue's.")
    ] = DEFAULT_BASE_PORT,
) -> None:
    """Write ASX 24's QuickFIX data dictionaries, and a sample configuration that uses them."""
    from wattle.protocols.fix import dictionary

    check_host(host)
    if not re.fullmatch(r"[!-~]{1,64}", user):
        raise WattleError(f"--user takes a SenderCompID, and {user!r} is not one")
    folder = folder.absolute()
    sample = SAMPLE.format(
        folder=folder,
        transport=TRANSPORT,
        application=APPLICATION,
        user=user.upper(),
        host=reached_at(host),
        port=ports_at(base_port).fix,
    )
    files = {
        TRANSPORT: dictionary.transport_dictionary(),
        APPLICATION: dictionary.application_dictionary(),
        CONFIGURATION: sample,
    }
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            (folder / name).write_text(text, encoding="utf-8")
    except OSError as error:
        raise WattleError(f"cannot write to {folder}: {error.strerror}") from None
    print(f"Wrote {', '.join(files)} in {folder}")
