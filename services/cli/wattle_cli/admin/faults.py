"""`wattle admin fault`."""

from typing import Annotated, Any

from typer import Argument, Context, Option, Typer

from wattle.errors import WattleError
from wattle_cli.admin.operate import MAX_UINT32, MAX_UINT64, Document, operate
from wattle_cli.output import counted, print_records

COLUMNS = {"Fault": "id", "Kind": "kind", "Scope": "summary", "Ends": "ends"}
ON_SESSIONS = ("drop-session", "silence-heartbeats", "delay-replies", "fix-gap", "oi-overflow")

User = Annotated[str, Option(metavar="NAME", help="Only this user's sessions.")]
Protocol = Annotated[
    str, Option(metavar="NAME", help="ouch, oi, fix, snapshot, tcp-feed or udp-feed.")
]
Partition = Annotated[int | None, Option(min=0, max=MAX_UINT32, metavar="N")]
Feed = Annotated[str, Option(metavar="a|b|both")]
Seconds = Annotated[
    float | None, Option("--for", metavar="SECONDS", help="End it after so much wall time.")
]
Count = Annotated[
    int | None, Option(min=0, max=MAX_UINT32, metavar="N", help="End it after so many.")
]

app = Typer(help="Cause, show or clear faults.")


@app.callback(invoke_without_command=True)
def _list_by_default(context: Context) -> None:
    if context.invoked_subcommand is None:
        list_faults(context)


@app.command("list")
def list_faults(context: Context) -> None:
    """Show the faults that stand."""
    operate(
        context,
        lambda admin: admin.faults.list(),
        lambda found: _print(found["faults"]),
        key="faults",
    )


@app.command()
def clear(
    context: Context,
    fault_id: Annotated[int | None, Argument(min=1, max=MAX_UINT32, metavar="[ID]")] = None,
    everything: Annotated[bool, Option("--all", help="Clear every fault.")] = False,
) -> None:
    """End one fault, or all."""
    if everything == (fault_id is not None):
        raise WattleError("give either a fault's ID or --all")
    if fault_id is None:
        operate(
            context,
            lambda admin: admin.faults.clear_all(),
            lambda found: print(f"Cleared {counted(len(found['cleared']), 'fault')}."),
            key="cleared",
        )
    else:
        operate(
            context,
            lambda admin: admin.faults.clear(fault_id),
            lambda _: print(f"Cleared fault {fault_id}."),
        )


@app.command()
def drop_session(
    context: Context,
    user: User = "",
    protocol: Protocol = "any",
    partition: Partition = None,
    seconds: Seconds = None,
) -> None:
    """Cut connections with no goodbye. With --for, cut each new login too."""
    _inject(context, user=user, protocol=protocol, partition=partition, seconds=seconds)


@app.command()
def silence_heartbeats(
    context: Context,
    user: User = "",
    protocol: Protocol = "any",
    partition: Partition = None,
    feed: Feed = "both",
    seconds: Seconds = None,
) -> None:
    """Stop the venue's heartbeats."""
    _inject(context, user=user, protocol=protocol, partition=partition, feed=feed, seconds=seconds)


@app.command()
def delay_replies(
    context: Context,
    delay: Annotated[int, Argument(min=0, max=MAX_UINT32, metavar="MILLISECONDS")],
    user: User = "",
    protocol: Protocol = "any",
    partition: Partition = None,
    seconds: Seconds = None,
) -> None:
    """Hold back all that a session is sent, in order."""
    _inject(
        context, delay_ms=delay, user=user, protocol=protocol, partition=partition, seconds=seconds
    )


@app.command("reorder-packets", help="Send ITCH or MDP packets after the ones that follow them.")
@app.command("repeat-packets", help="Send ITCH or MDP packets twice.")
@app.command("drop-packets", help="Lose ITCH or MDP packets.")
def _packets(
    context: Context,
    partition: Partition = None,
    feed: Feed = "both",
    count: Count = None,
    probability: Annotated[float | None, Option(metavar="P", help="For each packet.")] = None,
    seed: Annotated[int, Option(min=0, max=MAX_UINT64, metavar="N")] = 0,
    seconds: Seconds = None,
) -> None:
    _inject(
        context,
        partition=partition,
        feed=feed,
        count=count,
        probability=probability,
        seed=seed,
        seconds=seconds,
    )


@app.command()
def fix_gap(
    context: Context,
    user: User = "",
    count: Count = None,
    inbound: Annotated[bool, Option("--inbound", help="Lose the client's requests.")] = False,
    seconds: Seconds = None,
) -> None:
    """Lose the next FIX report, so that it must be asked for again."""
    _inject(context, user=user, count=count, inbound=inbound, seconds=seconds)


@app.command()
def oi_overflow(
    context: Context, user: User = "", count: Count = None, seconds: Seconds = None
) -> None:
    """Lose the next OI broadcast, as a full buffer would."""
    _inject(context, user=user, count=count, seconds=seconds)


@app.command()
def pause_partition(
    context: Context,
    partition: Annotated[int, Argument(min=0, max=MAX_UINT32, metavar="N")],
    seconds: Seconds = None,
) -> None:
    """Stop a partition's matching. Requests wait, and none is lost."""
    _inject(context, partition=partition, seconds=seconds)


@app.command()
def cancel_only(
    context: Context,
    market: Annotated[str, Option(metavar="NAME", help="Only this market of ASX Trade.")] = "",
    seconds: Seconds = None,
) -> None:
    """Begin a market outage: only cancels are taken, and OI broadcasts stop."""
    _inject(context, market=market, seconds=seconds)


def _inject(context: Context, **fields: Any) -> None:
    """The command's name is the fault's kind."""
    kind = context.info_name or ""

    def show(injected: Document) -> None:
        _print([injected["fault"]])
        if kind in ON_SESSIONS:
            print(f"It found {counted(injected['sessions'], 'session')}.")

    operate(context, lambda admin: admin.faults.inject(kind, **fields), show)


def _print(faults: list[Document]) -> None:
    rows = [each | {"kind": each["kind"].lower().replace("_", "-")} for each in faults]
    print_records(COLUMNS, rows, "No fault stands.")
