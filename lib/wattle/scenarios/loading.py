"""Finds a scenario file and reads it, or says where it is wrong and why."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Final

from pydantic import ValidationError

from wattle.errors import WattleError
from wattle.scenarios.schema import FORMAT, Scenario
from wattle.venue.file.faults import Fault
from wattle.venue.file.source import Source
from wattle.venue.file.validation import first_fault

MAX_FILE_MIB: Final = 1


@dataclass(frozen=True)
class Script:
    file: Path
    scenario: Scenario
    lines: list[int]
    """Where each step starts."""

    @property
    def title(self) -> str:
        return self.scenario.title or self.file.stem


def shipped() -> dict[str, Path]:
    return {each.stem: each for each in sorted(Path(__file__).with_name("shipped").glob("*.toml"))}


def load_scenario(name: str | Path) -> Script:
    """`name` is a file or, if there is no such file, a shipped scenario."""
    file = _find(name)
    source = Source(file, "scenario file", MAX_FILE_MIB)
    try:
        scenario = _validate(source.parse())
        _check_names(scenario)
    except Fault as fault:
        raise source.explain(fault) from None
    lines = source.lines()
    return Script(file, scenario, [lines["step", index] for index in range(len(scenario.step))])


def _find(name: str | Path) -> Path:
    file = Path(name)
    if file.suffix or file.name != str(name) or os.path.isfile(file):  # noqa: PTH113 (it never raises)
        return file
    if file.name not in shipped():
        names = ", ".join(shipped())
        raise WattleError(f"there is no file {file.name!r}, and the shipped scenarios are {names}")
    return shipped()[file.name]


def _validate(document: dict[str, Any]) -> Scenario:
    version = document.get("format")
    if type(version) is not int or version != FORMAT:
        raise Fault(("format",), f"this release reads scenarios that start with format = {FORMAT}")
    if isinstance(document.get("step"), dict):
        raise Fault(("step",), "each step starts with [[step]], in double brackets")
    try:
        return Scenario.model_validate(document)
    except ValidationError as error:
        raise first_fault(error, Scenario) from None


def _check_names(scenario: Scenario) -> None:
    """Whatever a step refers to must have come before it."""
    orders: set[str] = set()
    watched: set[str] = set()
    for index, step in enumerate(scenario.step):
        if (new := step.buy or step.sell) and new.name:
            path = ("step", index, step.actions[0], "name")
            if new.name in orders:
                raise Fault(path, f"an earlier order is named {new.name!r}")
            if new.rejected is not False:
                raise Fault(path, "an order that is rejected cannot be named")
            orders.add(new.name)
        if step.watch:
            watched.add(step.watch.symbol.upper())
        for key, entry in (("amend", step.amend), ("cancel", step.cancel), ("expect", step.expect)):
            if entry and entry.order and entry.order not in orders:
                cause = f"no earlier order is named {entry.order!r}"
                raise Fault(("step", index, key, "order"), cause)
        expect = step.expect
        of_feed = expect and (expect.gap is not None or expect.recovered)
        if expect and of_feed and str(expect.symbol).upper() not in watched:
            cause = f'an earlier step must have watch = {{ symbol = "{expect.symbol}" }}'
            raise Fault(("step", index, "expect"), cause)
