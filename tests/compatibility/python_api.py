"""Lists the public clients' and the fixture's names and parameters. Run, it records them."""

import dataclasses
import inspect
from enum import Enum
from importlib import import_module
from pathlib import Path

from wattle.client.admin import access, counterparty, faults, flow, inspector
from wattle.ports import Ports
from wattle.testing.clients import Clients
from wattle.tls import Trust

RECORDED = Path(__file__).with_name("python-api.txt")
PACKAGES = ("wattle.client", "wattle.client.admin", "wattle.client.oi", "wattle.testing")
OTHERS = {
    "AdminClient.access": access.AccessClient,
    "AdminClient.counterparty": counterparty.CounterpartyClient,
    "AdminClient.faults": faults.FaultsClient,
    "AdminClient.flow": flow.FlowClient,
    "AdminClient.inspector": inspector.InspectorClient,
    "Venue.aio": Clients,
    "wattle.ports.Ports": Ports,
    "wattle.tls.Trust": Trust,
}
BUILT_BY_USERS = (
    "AdminClient",
    "Channel",
    "FeedAddress",
    "FixSession",
    "Limits",
    "Ports",
    "Trust",
    "Venue",
)
PLUMBING = (
    *("FixSession.encode", "FixSession.replay", "FixSession.requests", "SoupClient.log_in"),
    *("testing.Book.of", "testing.Trade.of"),
)
"""Wattle's other modules call these, and users need not."""


def today():
    """Each name's parameters, as in `["host", "*", "sequence=0"]`."""
    exported = {
        f"{package.__name__}.{name}": getattr(package, name)
        for package in map(import_module, PACKAGES)
        for name in package.__all__
    }
    found = {}
    for name, value in (exported | OTHERS).items():
        is_called = inspect.isfunction(value) or name.rpartition(".")[2] in BUILT_BY_USERS
        found[name] = _parameters(value) if is_called else []
        if inspect.isclass(value):
            for member in _members(value):
                method = getattr(value, member, None)
                found[f"{name}.{member}"] = _parameters(method) if callable(method) else []
    return {name: each for name, each in found.items() if not name.endswith(PLUMBING)}


def recorded():
    lines = (line.split() for line in RECORDED.read_text().splitlines())
    return {name: parameters for name, *parameters in lines}


def _members(cls):
    ours = [each for each in cls.__mro__ if each.__module__.startswith("wattle")]
    names = {name for each in ours for name in (*vars(each), *inspect.get_annotations(each))}
    return sorted(name for name in names if not name.startswith("_"))


def _parameters(function):
    words = []
    for each in inspect.signature(function).parameters.values():
        if each.kind is each.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        if each.kind is each.VAR_POSITIONAL:
            words += [f"*{each.name}", "*"]
        elif each.kind is each.VAR_KEYWORD:
            words += ["**"] if "*" in words else ["*", "**"]
        elif each.name != "self":
            words.append(each.name + ("" if each.default is each.empty else _default(each.default)))
    return words


def _default(value):
    if dataclasses.is_dataclass(value):
        return f"={type(value).__name__}()"
    return f"={value.name if isinstance(value, Enum) else repr(value).replace(' ', '_')}"


if __name__ == "__main__":
    RECORDED.write_text("".join(" ".join([name, *each]) + "\n" for name, each in today().items()))
