"""The part of `tests.cli.support.run` that is in the forked process. It imports little."""

import os
import sys

PRELOADED = [
    "pytest",  # Each fork imports the main module again.
    "rich.console",
    "rich.table",
    "wattle.client.admin",
    "wattle.protocols.capture.decoding",
    "wattle_cli.admin.document",
    "wattle_cli.main",
    "wattle_cli.process",
]


def run_main(arguments, environment, files):
    from wattle_cli.main import main

    os.setsid()  # So that no prompt can reach the tester's terminal.
    for descriptor, file in enumerate(files):
        os.dup2(os.open(file, os.O_RDWR), descriptor)
    sys.stdin = sys.__stdin__ = open(0, closefd=False)  # noqa: SIM115
    os.environ.clear()
    os.environ.update(environment)
    sys.argv = ["wattle", *arguments]
    main()
