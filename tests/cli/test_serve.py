"""`wattle --version`, `up` and `run`, as real processes."""

import asyncio
import re
import shlex
import signal
import socket
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from tests.cli.support import document, failure, run, run_afresh, started, wattle
from tests.support.venue import CLOCK, deployed, flags, free_base_port, settings_for
from wattle.admin_file import AdminFile
from wattle.ports import Ports
from wattle_cli.main import app
from wattle_cli.serving import commands

OWN_VENUE = """
format = 1
[shares]
ABC = { name = "ABC", commodity = 5001, close = 3.00 }
[participants]
101 = { name = "FIRM" }
[users]
JO = { participant = 101, password = "secret" }
"""


@pytest.fixture
def base():
    return free_base_port()


async def welcome(process):
    lines = []
    while not lines or not lines[-1].endswith(" status"):
        line = await process.stdout.readline()
        assert line, await process.stderr.read()
        lines.append(line.decode().strip())
    return lines


async def stop(process, how=signal.SIGTERM):
    process.send_signal(how)
    _, errors = await process.communicate()
    return process.returncode, errors.decode()


async def test_version_names_the_build():
    (line,) = await wattle("--version", run_afresh)
    assert re.fullmatch(r"wattle \d+\.\d+\.\d+ \((compiled|pure Python)\)", line)


@pytest.mark.parametrize(
    ("module", "slow"),
    [
        ("wattle_cli.main", {"grpc", "google.protobuf"}),
        ("wattle.client.admin", {"wattle.protocols.oi", "wattle.protocols.mdp"}),
    ],
)
def test_starting_imports_nothing_slow(module, slow):
    code = f"import sys, {module}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"pydantic", "aiokafka", "wattle_matching", *slow} & set(loaded)


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
async def test_up_suggests_commands_that_work_and_stops_cleanly(base, how):
    up = f"up --data 'my venue' --base-port {base} --no-flow"
    async with started(up, afresh=how == signal.SIGINT) as process:
        lines = await welcome(process)
        assert lines[0].startswith("wattle ready")
        assert any(str(Ports(base).ouch(4)) in line for line in lines)
        assert f"Open Interface: port {Ports(base).oi}" in lines
        assert any(f"Glance {Ports(base).glimpse(5)}," in line for line in lines)
        assert "Demo users for OUCH: OUCHA1, OUCHA2, OUCHB1, OUCHT1" in lines
        assert "Demo users for OI: OIA1, OIB1, OIBSP, OIMM, OIVEND" in lines
        assert "Their password: Wattle#123" in lines
        token = AdminFile.read(Path("my venue")).token
        link = f"http://127.0.0.1:{Ports(base).console}/"
        assert f"Console: {link} (its token is in my venue/admin.json)" in lines
        assert token not in "".join(lines)
        suggested = [line.removeprefix("wattle ") for line in lines[1:] if line[:7] == "wattle "]
        outputs = [await wattle(line) for line in suggested]
        assert "Sold 100 at 45.10." in outputs[2]
        assert await stop(process, how) == (0, "")


async def test_fresh_erases_a_venue_unless_it_is_running(base):
    up = f"up --base-port {base} --no-flow"
    async with started(up) as process:
        await welcome(process)
        await wattle("order buy TST1 100 3.00")
        assert "in use by another Wattle process" in await failure(f"{up} --fresh")
        await stop(process)
    for flag, resting in [("", 1), ("--fresh", 0)]:
        async with started(f"{up} {flag}") as process:
            await welcome(process)
            assert (await document("status"))["partitions"][0]["resting_orders"] == resting
            assert await stop(process) == (0, "")


async def test_variables_stand_for_flags_and_an_own_venue_shows_no_password(tmp_path, base):
    (tmp_path / "own.toml").write_text(OWN_VENUE)
    variables = {
        "WATTLE_DATA": "own",
        "WATTLE_VENUE": "own.toml",
        "WATTLE_BASE_PORT": base,
        "WATTLE_CLOCK": CLOCK,
        "WATTLE_SPEED": 0,
        "WATTLE_ADMIN_TOKEN": "s3cret",
        "WATTLE_FEED_A": "127.0.0.1 127.0.0.2",
        "WATTLE_SYNC": 1,
    }
    async with started("up", **variables) as process:
        shown = "\n".join(await welcome(process))
        assert not re.search("Wattle#123|secret|s3cret|BHP", shown)
        assert AdminFile.read(tmp_path / "own") == AdminFile("127.0.0.1", base, "s3cret")
        clock = await document("--data own clock")
        assert (clock["time"], clock["speed"]) == ("2027-03-01T10:30:00.000+11:00", 0)


@pytest.mark.parametrize("command", ["up", "run"])
def test_every_flag_has_its_variable(command):
    options = get_command(app).commands[command].params
    variables = {flag.opts[0]: flag.envvar for flag in options if flag.opts[0].startswith("--")}
    promised = "data venue bus name base-port clock speed no-flow"
    assert {f"--{name}" for name in promised.split()} <= variables.keys()
    for flag, variable in variables.items():
        # These are for one start only: left in a shell, they would erase or end each later venue.
        once = flag in ("--fresh", "--tethered")
        assert variable == (None if once else f"WATTLE_{flag[2:].upper().replace('-', '_')}")


async def test_a_venue_can_start_at_the_wall_time(base):
    launched = datetime.now(UTC).replace(microsecond=0)
    async with started(f"up --base-port {base} --clock wall --speed 0 --no-flow") as process:
        await welcome(process)
        shown = datetime.fromisoformat((await document("clock"))["time"])
        assert launched <= shown <= datetime.now(UTC)


@pytest.mark.parametrize(("value", "enabled"), [("1", False), ("0", True)])
async def test_a_variable_turns_the_flow_off(tmp_path, base, value, enabled):
    (tmp_path / "own.toml").write_text(OWN_VENUE)
    async with started(f"up --base-port {base} --venue own.toml", WATTLE_NO_FLOW=value) as process:
        await welcome(process)
        assert (await document("flow"))["enabled"] is enabled


@pytest.mark.parametrize(
    ("flag", "variable", "served"), [("", None, None), ("", "3", 3), ("--partition 2", "3", 2)]
)
def test_a_variable_chooses_the_partition_unless_the_flag_does(monkeypatch, flag, variable, served):
    asked = []
    monkeypatch.setattr(commands, "_serve", lambda settings, _: asked.append(settings.partition))
    line = f"run matching --bus kafka://127.0.0.1:1 {flag}"
    result = CliRunner().invoke(app, line, env={"WATTLE_PARTITION": variable})
    assert (result.exit_code, asked) == (0, [served])


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
async def test_a_signal_stops_it_cleanly_while_it_waits_for_a_broker(base, how):
    callers = asyncio.Queue()
    silent = await asyncio.start_server(lambda _, to: callers.put_nowait(to), "127.0.0.1", 0)
    port = silent.sockets[0].getsockname()[1]
    async with silent, started(f"up --base-port {base} --bus kafka://127.0.0.1:{port}") as process:
        caller = await callers.get()
        assert await stop(process, how) == (0, "")
        caller.close()


@pytest.mark.parametrize(
    ("offset", "kind"),
    [
        (0, socket.SOCK_STREAM),
        (12, socket.SOCK_STREAM),
        (23, socket.SOCK_STREAM),
        (31, socket.SOCK_DGRAM),
    ],
)
async def test_a_taken_port_is_one_line(base, offset, kind):
    with socket.socket(type=kind) as taken:
        taken.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, kind == socket.SOCK_STREAM)
        taken.bind(("127.0.0.1", base + offset))
        if kind == socket.SOCK_STREAM:
            taken.listen()
        # gRPC, whose port comes first, must be told to keep quiet before it is imported.
        line = await failure(f"up --base-port {base}", run if offset else run_afresh)
    assert str(base + offset) in line
    assert "in use" in line


async def test_an_unreachable_broker_is_one_line(base):
    """Only `wattle run` waits for one."""
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{closed.getsockname()[1]}"
        for command in (f"up --base-port {base}", "verify"):
            assert address in await failure(f"{command} --bus kafka://{address}")


async def test_a_data_folder_in_use_is_one_line(venue, base):
    assert ".wattle" in await failure(f"up --base-port {base}")
    assert AdminFile.read(venue.settings.data).base_port == venue.ports.base


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("up --venue missing.toml", "missing.toml"),
        ("up --venue wrong.toml", "wrong.toml"),
        ("up --data wrong.toml", "wrong.toml"),
        ("up --base-port 65500", "from 1 to 65466"),
        ("up --base-port 0", "from 1 to 65466"),
        ("up --clock tomorrow", "is not a time"),
        ("up --speed -1", "the speed must be"),
        ("up --bus redis", "is not a bus"),
        ("up --feed-b ::1", "takes an IPv4 address"),
        ("up --host a..b", "takes a name or an IP address"),
        ("up --admin-token 'a b'", "without spaces"),
        ("up --fresh --bus kafka://127.0.0.1:1", "choose a new --name"),
        ("run matching", "pass --bus kafka://"),
        ("run nothing", "choose from marketdata, matching"),
    ],
)
async def test_a_wrong_setting_is_one_line(tmp_path, base, arguments, words):
    (tmp_path / "wrong.toml").write_text("format = 1\n[shares]\nABC = { name = 3 }\n")
    assert words in await failure(arguments, WATTLE_BASE_PORT=base)


async def test_services_run_apart_on_kafka(tmp_path, kafka_address):
    settings = settings_for(tmp_path, kafka_address, data=tmp_path / ".wattle")
    async with deployed(settings) as venue:
        assert await wattle("admin halt TST2") == ["1 book now in TRADING_HALT."]
        await wattle("order buy TST1 100 3.00")
        assert "Sold 40 at 3.00." in await wattle("order sell TST1 40 3.00")

        assert await venue.processes["matching"].stop() == 0
        status = await document("status")
        assert (status["bus"], status["partitions"][0]["resting_orders"]) == (kafka_address, 1)

        async with started(f"run matching --partition 2 {shlex.join(flags(settings))}") as process:
            assert (await process.stdout.readline()).startswith(b"wattle ready")
            assert "partitions 1, 3, 4, 5 did not answer" in await failure("admin resume TST2")
        for process in venue.processes.values():
            assert await process.stop() == 0
