"""The pytest plugin. Every suite loads it, so it imports the rest only when a test asks."""

import sys
from collections.abc import Generator
from typing import TYPE_CHECKING, Any, Final

import pytest

if TYPE_CHECKING:
    from wattle.testing.venue import Venue

OPTIONS: Final = ("file", "clock", "speed", "flow", "scope")
SCOPES: Final[dict[str, type[pytest.Item | pytest.Collector]]] = {
    "function": pytest.Item,
    "class": pytest.Class,
    "module": pytest.Module,
    "session": pytest.Session,
}

_VENUES: Final = pytest.StashKey[dict[str, "Venue"]]()
"""Those that last as long as a node, by their options."""


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers", f"venue({', '.join(OPTIONS)}): how Wattle's venue fixture is to start"
    )


@pytest.fixture
def venue(request: pytest.FixtureRequest) -> "Venue":
    """A private Wattle venue, frozen at 10:30 on a Monday. @pytest.mark.venue changes that."""
    from wattle.errors import WattleError
    from wattle.testing.venue import Venue

    options = _options(request.node)
    owner = request.node.getparent(SCOPES[options.pop("scope", "function")]) or request.node
    venues, key = owner.stash.setdefault(_VENUES, {}), repr(sorted(options.items()))
    if key not in venues:
        try:
            venues[key] = Venue(**options)
        except WattleError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None
        owner.addfinalizer(lambda: venues.pop(key).close())
    started: Venue = venues[key]
    return started


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(
    item: pytest.Item,
) -> Generator[None, pytest.TestReport, pytest.TestReport]:
    report = yield
    module = sys.modules.get("wattle.testing.venue")
    if report.failed and report.when != "teardown" and module is not None:
        fixtures = (getattr(item, "funcargs", None) or {}).values()
        for each in dict.fromkeys(each for each in fixtures if isinstance(each, module.Venue)):
            report.sections.append(("Captured venue log", each.report()))
    return report


def _options(item: pytest.Item) -> dict[str, Any]:
    """A test's marker adds to its class's and its module's."""
    options: dict[str, Any] = {}
    for marker in reversed(list(item.iter_markers("venue"))):
        if marker.args or not marker.kwargs.keys() <= set(OPTIONS):
            pytest.fail(f"the venue marker takes these by name: {', '.join(OPTIONS)}", False)
        options |= marker.kwargs
    if options.get("scope", "function") not in SCOPES:
        pytest.fail(f"a venue's scope is one of {', '.join(SCOPES)}", False)
    if options.get("file"):
        options["file"] = item.path.parent / options["file"]
    return options
