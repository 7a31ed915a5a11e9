"""How the tests and `make kafka` get a broker."""

import os
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.support.kafka import Source, any_broker, choose_source
from tools.kafka.broker import missing_tool
from tools.kafka.errors import BrokerError
from tools.kafka.jars import fetch_jars, jar_folder

CHECKOUT = Path(__file__).parents[2]
TOOL = [sys.executable, "-m", "tools.kafka"]

needs_java = pytest.mark.skipif(missing_tool() is not None, reason=str(missing_tool()))


def choose(environ, *, docker, java):
    return choose_source(environ, lambda: docker, lambda: None if java else "there is no Java")


def test_a_named_broker_comes_first_then_docker_then_maven():
    assert choose({"WATTLE_TEST_KAFKA": "127.0.0.1:1"}, docker=True, java=True) is Source.NAMED
    assert choose({}, docker=True, java=True) is Source.DOCKER
    assert choose({}, docker=False, java=True) is Source.MAVEN


def test_with_no_broker_tests_skip():
    with pytest.raises(pytest.skip.Exception, match="there is no Java"):
        choose({}, docker=False, java=False)


@pytest.mark.parametrize("variable", ["CI", "WATTLE_REQUIRE_KAFKA"])
def test_with_no_broker_tests_fail_where_one_is_required(variable):
    with pytest.raises(pytest.fail.Exception, match="required"):
        choose({variable: "1"}, docker=False, java=False)


@pytest.mark.parametrize("named", ["127.0.0.1:1", "kafka://127.0.0.1:1"])
def test_a_named_broker_needs_no_scheme(monkeypatch, tmp_path, named):
    monkeypatch.setenv("WATTLE_TEST_KAFKA", named)
    with any_broker(tmp_path) as address:
        assert address == "kafka://127.0.0.1:1"


def test_a_test_that_uses_the_broker_is_marked(request, kafka_address):
    assert request.node.get_closest_marker("kafka")


@pytest.fixture
def fake_maven(tmp_path, monkeypatch):
    """Puts first on the PATH an `mvn` that makes its output folder, then runs a shell command."""

    def install(command):
        script = tmp_path / "mvn"
        script.write_text(f'#!/bin/sh\nfor last; do :; done\nmkdir "${{last#*=}}"\n{command}\n')
        script.chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)

    return install


def test_racing_fetches_run_maven_once(fake_maven, tmp_path):
    fake_maven(f'echo run >> "{tmp_path}/runs"')
    cache = tmp_path / "cache"
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(fetch_jars, [cache] * 4)) == {jar_folder(cache)}
    assert (tmp_path / "runs").read_text() == "run\n"


def test_a_failed_fetch_is_not_kept(fake_maven, tmp_path):
    fake_maven("exit 1")
    with pytest.raises(BrokerError, match="Maven could not fetch Kafka"):
        fetch_jars(tmp_path / "cache")
    assert not jar_folder(tmp_path / "cache").exists()


def test_no_maven_is_explained(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(BrokerError, match="no `mvn` on the PATH"):
        fetch_jars(tmp_path / "cache")


def run_tool(port):
    result = subprocess.run(
        [*TOOL, "--port", str(port)], cwd=CHECKOUT, capture_output=True, text=True
    )
    return result.returncode, result.stderr


def test_no_java_is_explained(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    message = "error: Kafka needs Java 17 or later, and there is no `java` on the PATH\n"
    assert run_tool(0) == (1, message)


@needs_java
@pytest.mark.kafka
def test_a_taken_port_is_explained():
    fetch_jars()
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        message = f"error: cannot listen on 127.0.0.1:{port}: Address already in use\n"
        assert run_tool(port) == (1, message)


@needs_java
@pytest.mark.kafka
def test_the_tool_serves_until_it_is_told_to_stop():
    with subprocess.Popen([*TOOL, "--port", "0"], cwd=CHECKOUT, stdout=subprocess.PIPE) as tool:
        try:
            line = tool.stdout.readline().decode()
            assert line.startswith("kafka ready at kafka://127.0.0.1:")
            server = ("127.0.0.1", int(line.split()[3].rpartition(":")[2]))
            socket.create_connection(server).close()
        finally:
            tool.send_signal(signal.SIGTERM)
    assert tool.returncode == 0
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(server)
