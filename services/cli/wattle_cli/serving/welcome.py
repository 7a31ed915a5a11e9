"""What a process prints once it accepts clients."""

import shlex
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from wattle.admin_file import NAME, AdminFile, join_address, reached_at
from wattle.runtime.service import Context
from wattle.runtime.settings import DEFAULT_DATA, LOOPBACK, Settings
from wattle.v1.reference import Protocol, Series
from wattle.venue.prices import format_price
from wattle.venue.shares import EQUITY_GROUP
from wattle.venue.users import DEMO_PASSWORD
from wattle_cli.output import print_table
from wattle_cli.trading.participant import USUAL_USERS

MAX_USERS_SHOWN = 12


def announce(context: Context, services: Sequence[str]) -> None:
    settings = context.settings
    print(f"wattle ready: {', '.join(services)} on {settings.host}", flush=True)
    if len(services) > 1:
        print()
        _print_ports(context)
        _print_demo_users(context)
        print(f"\nConsole: {_console_link(settings)}")
        _print_suggestions(context)
        sys.stdout.flush()


def _print_ports(context: Context) -> None:
    ports = context.settings.ports
    columns = {
        "OUCH": ports.ouch,
        "Glimpse": ports.glimpse,
        "ITCH TCP": ports.tcp_feed,
        "ITCH A (UDP)": ports.feed_a,
        "ITCH B (UDP)": ports.feed_b,
        "Rewind (UDP)": ports.rewind,
    }
    rows = [[number, *(port(number) for port in columns.values())] for number in context.partitions]
    print_table(["Partition", *columns], rows)
    print(f"\nOpen Interface: port {ports.oi}")
    if futures := context.futures:
        print(
            f"ASX 24: FIX {ports.fix}, Glance {ports.glimpse(futures)}, "
            f"MDP TCP {ports.tcp_feed(futures)}; on UDP, MDP A {ports.feed_a(futures)}, "
            f"MDP B {ports.feed_b(futures)}, Blink {ports.rewind(futures)}"
        )
    print(f"Admin gRPC: port {ports.admin}\n")


def _demo_users(context: Context, protocol: Protocol) -> list[str]:
    return sorted(
        name
        for name, user in context.directory.users.items()
        if user.profile.protocol is protocol and user.demo_password and not user.locked
    )


def _print_demo_users(context: Context) -> None:
    users = {each: names for each in Protocol if (names := _demo_users(context, each))}
    for protocol, names in users.items():
        shown = ", ".join(names[:MAX_USERS_SHOWN])
        more = f" and {len(names) - MAX_USERS_SHOWN} more" if names[MAX_USERS_SHOWN:] else ""
        print(f"Demo users for {protocol.name}: {shown}{more}")
    if users:
        print(f"Their password: {DEMO_PASSWORD}")


def _console_link(settings: Settings) -> str:
    """A browser never sends the fragment. The token goes only to a terminal, never to a log."""
    scheme = "http" if settings.tls.cert is None else "https"
    link = f"{scheme}://{join_address(reached_at(settings.host), settings.ports.console)}/"
    if not sys.stdout.isatty():
        return f"{link} (its token is in {settings.data / NAME})"
    return f"{link}#token={quote(AdminFile.read(settings.data).token, safe='')}"


def _print_suggestions(context: Context) -> None:
    settings = context.settings
    data = "" if settings.data == DEFAULT_DATA else f" --data {shlex.quote(str(settings.data))}"
    print("\nCtrl-C stops the venue. Try, in another terminal:")
    activate = Path(sys.prefix, "bin", "activate")
    if shutil.which("wattle") is None and activate.exists():
        print(f"  source {shlex.quote(str(activate))}")
    share = _share_to_try(context)
    traders = set(_demo_users(context, Protocol.OUCH))
    if share is not None and traders.issuperset(USUAL_USERS.values()):
        price = "" if settings.flow else f" {format_price(share.previous_close)}"
        order = f"{share.symbol} 100{price}"
        for command in (f"order buy {order}", f"book {share.symbol}", f"order sell {order}"):
            print(f"  wattle {command}{_where(settings)}")
    print(f"  wattle admin{data} status")


def _share_to_try(context: Context) -> Series | None:
    shares = (each for each in context.venue.series if each.group == EQUITY_GROUP)
    return next((share for share in shares if share.previous_close), None)


def _where(settings: Settings) -> str:
    """The flags that lead a client to this venue, from any folder."""
    usual = Settings()
    if (settings.data, settings.ports, settings.host) == (usual.data, usual.ports, usual.host):
        return ""
    host = reached_at(settings.host)
    return f" --base-port {settings.ports.base}" + ("" if host == LOOPBACK else f" --host {host}")
