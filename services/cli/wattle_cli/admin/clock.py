"""`wattle admin clock`."""

from datetime import datetime
from typing import Annotated

from typer import Argument, Context, Option, Typer

from wattle_cli.admin.operate import Document, operate
from wattle_cli.output import print_facts

app = Typer(help="Show or move the venue clock.")


@app.callback(invoke_without_command=True)
def _show_by_default(context: Context) -> None:
    if context.invoked_subcommand is None:
        show(context)


@app.command()
def show(context: Context) -> None:
    """Show the venue time, the business date and the speed."""
    operate(context, lambda admin: admin.clock(), _show)


@app.command("set")
def set_time(
    context: Context,
    time: Annotated[str, Argument(metavar="TIME", help='In Sydney, as in "2027-03-01 16:05".')],
) -> None:
    """Move the clock forward, through every scheduled change on the way."""
    from wattle.venue.calendar import parse_time

    operate(context, lambda admin: admin.set_clock(parse_time(time)), _show)


@app.command()
def speed(
    context: Context,
    factor: Annotated[float, Argument(metavar="X", help="1 is real time, and 0 freezes it.")],
) -> None:
    """Change how fast the clock runs."""
    operate(context, lambda admin: admin.set_speed(factor), _show)


@app.command()
def next_day(
    context: Context,
    at: Annotated[str, Option(metavar="HH:MM", help="By default 02:25, when a day starts.")] = "",
) -> None:
    """Move the clock into the next business day."""
    operate(context, lambda admin: admin.next_day(at), _show)


def clock_facts(clock: Document) -> dict[str, object]:
    return {
        "Venue time": f"{datetime.fromisoformat(clock['time']):%Y-%m-%d %H:%M:%S, %A} in Sydney",
        "Business date": clock["business_date"],
        "Speed": f"{clock['speed']:.10g}" if clock["speed"] else "0 (frozen)",
    }


def _show(clock: Document) -> None:
    print_facts(clock_facts(clock))
