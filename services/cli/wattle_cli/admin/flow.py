"""`wattle admin flow`."""

from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.operate import MAX_UINT64, Document, operate
from wattle_cli.output import print_facts

app = Typer(help="Show or change the simulated order flow.")


@app.callback(invoke_without_command=True)
def _show_by_default(context: Context) -> None:
    if context.invoked_subcommand is None:
        show(context)


@app.command()
def show(context: Context) -> None:
    """Show whether it is on, and its preset, rate and seed."""
    operate(context, lambda admin: admin.flow.get(), _show)


@app.command()
def on(
    context: Context,
    seed: Annotated[
        int | None,
        Option(min=0, max=MAX_UINT64, metavar="N", help="Start again, from this seed."),
    ] = None,
) -> None:
    """Start the flow, and wait for its opening quotes."""
    operate(context, lambda admin: admin.flow.set(enabled=True, seed=seed), _show)


@app.command()
def off(context: Context) -> None:
    """Stop the flow, and withdraw its orders."""
    operate(context, lambda admin: admin.flow.set(enabled=False), _show)


@app.command()
def calm(context: Context) -> None:
    """An ordinary day."""
    operate(context, lambda admin: admin.flow.set(preset="calm"), _show)


@app.command()
def busy(context: Context) -> None:
    """More orders, in larger bursts, and prices that move further."""
    operate(context, lambda admin: admin.flow.set(preset="busy"), _show)


@app.command()
def crash(
    context: Context,
    symbol: Annotated[
        str, Argument(metavar="[SYMBOL]", help="By default, the whole market.", show_default=False)
    ] = "",
) -> None:
    """Prices fall for half a minute, in thin books, and then partly recover."""
    operate(context, lambda admin: admin.flow.set(preset="crash", symbol=symbol), _show)


@app.command()
def rate(
    context: Context,
    factor: Annotated[float, Argument(metavar="X", help="From 0.01 to 20. 1 is the preset's own.")],
) -> None:
    """Change how often orders arrive."""
    operate(context, lambda admin: admin.flow.set(rate=factor), _show)


@app.command()
def wait(context: Context) -> None:
    """Wait until the simulator has played up to the venue clock, and count what it has done."""
    operate(context, lambda admin: admin.flow.wait(), _show_counts)


def _show(flow: Document) -> None:
    aim = f" in {flow['symbol']}" if flow["symbol"] else ""
    print_facts(
        {
            "Flow": "on" if flow["enabled"] else "off",
            "Preset": flow["preset"].lower() + aim,
            "Rate": f"{flow['rate']:g}",
            "Seed": str(flow["seed"]),
        }
    )


def _show_counts(counts: Document) -> None:
    print_facts({name.capitalize(): f"{count:,}" for name, count in counts.items()})
