"""What `wattle` is given in a container: its files, and the settings that it reads."""

import os
from unittest.mock import patch

from typer.main import get_command
from typer.testing import CliRunner

from wattle.ports import BACKENDS
from wattle_cli.serving import commands as serve

CALLS = {"gateway-oi": BACKENDS, "bsp-proxy": ("tradehandler",), "console": ("admin",)}
"""Who calls whom over gRPC."""


def client_ports(ports, partitions):
    """By service. The last partition is ASX 24's, which has no OUCH."""
    feeds = ((ports.glimpse, "TCP"), (ports.rewind, "UDP"), (ports.tcp_feed, "TCP"))
    return {
        "gateway-ouch": {(ports.ouch(each), "TCP") for each in partitions[:-1]},
        "gateway-oi": {(ports.oi, "TCP")},
        "gateway-fix": {(ports.fix, "TCP")},
        "marketdata": {(port(each), kind) for each in partitions for port, kind in feeds},
    }


def mounted(cluster, pod, root):
    """Lays out a pod's volumes under a folder, and gives its environment with paths to match."""
    for mount, files in cluster.files(pod).items():
        folder = root / mount.lstrip("/")
        folder.mkdir(parents=True)
        for name, content in files.items():
            (folder / name).write_text(content)
    environment = cluster.environment(pod)
    return {k: f"{root}{v}" if v.startswith("/") else v for k, v in environment.items()}


def settings_of(arguments, environment):
    """By the real command line. A variable that it would silently ignore is an error."""
    known = {each.envvar for each in get_command(serve.app).commands["run"].params}
    assert {name for name in environment if name.startswith("WATTLE_")} - known == set()
    with patch.object(serve, "_serve") as served, patch.dict(os.environ, environment, clear=True):
        result = CliRunner().invoke(serve.app, arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    settings, _ = served.call_args.args
    return settings
