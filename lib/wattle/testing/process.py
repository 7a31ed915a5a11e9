"""A `wattle up` of our own, on reserved ports and in a temporary folder."""

import os
import selectors
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from typing import Final

from wattle.errors import WattleError
from wattle.testing.ports import Reservation

DEFAULT_CLOCK: Final = "2027-03-01 10:30"
"""A Monday, with both exchanges open."""

START_SECONDS: Final = 120
READY: Final = b"wattle ready"
FAILURE: Final = "wattle: "


class VenueProcess:
    """The child stops when its standard input closes, so it cannot outlive us however we end."""

    def __init__(self, file: Path | None, clock: str, speed: float) -> None:
        self._child: subprocess.Popen[bytes] | None = None
        with ExitStack() as stack:
            reservation = Reservation()
            stack.callback(reservation.release)
            self.ports = reservation.ports
            self.data = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="wattle-")))
            stack.callback(self.kill)
            self._flags = [f"--data={self.data}", f"--base-port={self.ports.base}", "--no-flow"]
            venue = [] if file is None else [f"--venue={file}"]
            self.start(f"--clock={clock}", f"--speed={speed}", *venue)
            self._cleanup = stack.pop_all()

    @property
    def log(self) -> str:
        return (self.data / "venue.log").read_text(errors="replace")

    @property
    def exit_status(self) -> int | None:
        """None unless it has stopped by itself."""
        return self._child.poll() if self._child else None

    def start(self, *creation: str) -> None:
        if self._child is not None:
            raise WattleError("the venue is running already")
        # The tester's own settings could lead it to another bus, host or folder.
        environment = {k: v for k, v in os.environ.items() if not k.startswith("WATTLE_")}
        with (self.data / "venue.log").open("ab") as log:
            self._child = child = subprocess.Popen(
                [sys.executable, "-Pm", "wattle_cli", "up", "--tethered", *self._flags, *creation],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                env=environment,
                start_new_session=True,  # Ctrl-C is for the tests, which then tidy up in order.
            )
        assert child.stdout is not None
        with selectors.DefaultSelector() as selector:
            selector.register(child.stdout, selectors.EVENT_READ)
            if not selector.select(START_SECONDS):
                raise WattleError(f"the venue did not start in {START_SECONDS} s\n{self.log}")
        if not child.stdout.readline().startswith(READY):
            self.kill()
            cause = self.log.strip().rpartition(f"\n{FAILURE}")[2].removeprefix(FAILURE)
            raise WattleError(f"the venue did not start: {cause}")

    def kill(self) -> None:
        if self._child is not None:
            with self._child as child:
                child.kill()
            self._child = None

    def close(self) -> None:
        self._cleanup.close()
