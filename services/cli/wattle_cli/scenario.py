"""`wattle scenario`: play a file of timed orders, states, faults and expectations."""

import io
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, Typer

from wattle.errors import WattleError
from wattle.printable import printable
from wattle_cli.loading import loading
from wattle_cli.output import counted, print_facts

if TYPE_CHECKING:
    from wattle.scenarios.outcome import Played

File = Annotated[str, Argument(metavar="FILE", help="A file, or the name of a shipped scenario.")]

app = Typer(help="Play timed orders, states and faults, and check them.", no_args_is_help=True)


@app.callback()
def _print_any_text() -> None:
    # A title or remark that the terminal's encoding lacks is no reason to fail a scenario.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


@app.command()
def run(
    file: File,
    seed: Annotated[
        int | None, Option(min=0, max=2**64 - 1, metavar="N", help="In place of the file's.")
    ] = None,
    json: Annotated[bool, Option("--json", help="Print one document, with the trades.")] = False,
    against: Annotated[
        Path | None,
        Option(metavar="DIR", help="Use the running venue of this data folder, not a private one."),
    ] = None,
) -> None:
    """Play a scenario. A miss is exit status 1."""
    with loading():
        import orjson

        from wattle.scenarios.loading import load_scenario
        from wattle.scenarios.running import run_scenario

    script = load_scenario(file)
    if not json:
        print(printable(script.title), flush=True)
    outcome = run_scenario(script, seed=seed, against=against, tell=None if json else _tell)
    if json:
        sys.stdout.buffer.write(orjson.dumps(outcome, option=orjson.OPT_INDENT_2) + b"\n")
    if miss := outcome.miss:
        place = f"{script.file}:{miss.line}: step {miss.step}"
        raise WattleError(f"{place}: expected {miss.expected}, but got {miss.actual}")
    if not json:
        steps, trades = counted(len(outcome.steps), "step"), counted(len(outcome.trades), "trade")
        print(f"Passed: {steps}, with {trades}.")


@app.command()
def check(file: File) -> None:
    """Read a scenario without playing it."""
    from wattle.scenarios.loading import load_scenario

    script = load_scenario(file)
    print(f"{printable(script.title)}: {counted(len(script.scenario.step), 'step')}.")


@app.command("list")
def list_shipped() -> None:
    """Show the scenarios that come with Wattle."""
    from wattle.scenarios.loading import load_scenario, shipped

    print_facts({name: load_scenario(path).title for name, path in shipped().items()})


@app.command()
def show(name: Annotated[str, Argument(metavar="NAME")]) -> None:
    """Print a shipped scenario, to start one of your own from."""
    from wattle.scenarios.loading import shipped

    if name not in shipped():
        raise WattleError(f"there is no scenario {name!r}: choose from {', '.join(shipped())}")
    print(shipped()[name].read_text(encoding="utf-8"), end="")


def _tell(played: "Played") -> None:
    margin = f"{played.step:>4}  {played.time:%a %H:%M:%S}  "
    for line in played.account:
        print(margin + printable(line), flush=True)
        margin = " " * len(margin)
