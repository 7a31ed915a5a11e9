"""The part of `tests.cli.support.started` that is in the forked process. It imports little."""

import gc
import os
import resource
import sys

from wattle_cli.serving.commands import SERVICES

PRELOADED = [
    "pytest",  # Each fork imports the main module again.
    "rich.console",
    "rich.table",
    "wattle.client.admin",
    "wattle.protocols.capture.decoding",
    "wattle_cli.admin.document",
    "wattle_cli.main",
    "wattle_cli.serving.process",
    "wattle_cli.trading.depth",
    "wattle_cli.trading.orders",
    *(f"wattle_{name.replace('-', '_')}.service" for name in SERVICES),
]


def run_main(arguments, environment, pipes):
    from wattle_cli.main import main

    gc.freeze()  # Or a collection would copy every page that the fork shares.
    os.setsid()  # So that no prompt can reach the tester's terminal.
    for descriptor, pipe in enumerate(pipes):
        os.dup2(pipe.fileno(), descriptor)
    sys.stdin = sys.__stdin__ = open(0, closefd=False)  # noqa: SIM115
    os.environ.clear()
    os.environ.update(environment)
    if limit := int(environment.get("FILE_SIZE_LIMIT", 0)):
        resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
    sys.argv = ["wattle", *arguments]
    main()
