"""What a process prints once it accepts clients."""

import shlex
from collections.abc import Sequence

from wattle.ports import DEFAULT_BASE_PORT
from wattle.runtime.service import Context
from wattle.runtime.settings import DEFAULT_DATA
from wattle.venue.users import DEMO_PASSWORD
from wattle_cli.output import print_table

MAX_USERS_SHOWN = 8


def announce(context: Context, services: Sequence[str]) -> None:
    settings = context.settings
    print(f"wattle ready: {', '.join(services)} on {settings.host}", flush=True)
    if len(services) > 1:
        print()
        _print_ports(context)
        _print_demo_users(context)
        _print_suggestions(context)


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
    print(f"\nAdmin gRPC: port {ports.admin}")


def _demo_users(context: Context) -> list[str]:
    users = context.directory.users
    return sorted(name for name, user in users.items() if user.demo_password and not user.locked)


def _print_demo_users(context: Context) -> None:
    if names := _demo_users(context):
        shown = ", ".join(names[:MAX_USERS_SHOWN])
        more = f" and {len(names) - MAX_USERS_SHOWN} more" if names[MAX_USERS_SHOWN:] else ""
        print(f"Demo users: {shown}{more}, with the password {DEMO_PASSWORD}")


def _print_suggestions(context: Context) -> None:
    settings = context.settings
    data = "" if settings.data == DEFAULT_DATA else f" --data {shlex.quote(str(settings.data))}"
    port = "" if settings.ports.base == DEFAULT_BASE_PORT else f" --base-port {settings.ports.base}"
    print("\nTry, in another terminal:")
    print(f"  wattle order buy BHP 100 45.10{port}")
    print(f"  wattle admin{data} status", flush=True)
