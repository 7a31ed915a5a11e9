"""Runs an overlay's own containers as processes, changing only addresses and paths.

Each pod has a loopback address of its own. The Services share 127.0.0.1, and relay to the pods
that their selectors and port names lead to. Every port moves by the same distance, to a free range.
"""

import asyncio
import socket
import sys
import uuid
from contextlib import AsyncExitStack, asynccontextmanager, closing, suppress
from functools import partial
from http import HTTPStatus
from pathlib import Path

import aiohttp
import pytest

from tests.deploy.containers import mounted
from tests.support.venue import free_base_port
from wattle.ports import DEFAULT_BASE_PORT, Ports
from wattle.runtime.settings import LOOPBACK

POLL_SECONDS = 0.2
PROBES = ("startupProbe", "livenessProbe", "readinessProbe")


class LocalPod:
    def __init__(self, pod, address, root, shift):
        self.pod, self.address, self.root, self._shift = pod, address, root, shift
        self.home = root / "home"
        self.home.mkdir(parents=True)
        self.process = None

    @property
    def log(self):
        return f"{self.pod.name}: {self.root.with_suffix('.log').read_text()}"

    async def start(self, environment):
        container = self.pod.container
        with self.root.with_suffix(".log").open("ab") as log:
            self.process = await asyncio.create_subprocess_exec(
                *container["command"],
                *container["args"],
                env={
                    "PATH": str(Path(sys.executable).parent),
                    "HOME": str(self.home),
                    **environment,
                },
                cwd=self.home,
                stdout=log,
                stderr=log,
            )

    async def kill(self):
        if self.process is not None and self.process.returncode is None:
            self.process.kill()
            await self.process.wait()

    async def pass_probes(self, http):
        for probe in PROBES:
            request = self.pod.container[probe]["httpGet"]
            port = self.pod.port(request["port"]) + self._shift
            while not await _is_ok(http, f"http://{self.address}:{port}{request['path']}"):
                assert self.process.returncode is None, self.log
                await asyncio.sleep(POLL_SECONDS)


class LocalCluster:
    def __init__(self, cluster, folder, bus):
        self.cluster, self._bus = cluster, bus
        self.ports = Ports(free_base_port())
        self._shift = self.ports.base - DEFAULT_BASE_PORT
        self._name = f"test-{uuid.uuid4().hex[:12]}"
        replicas = [pod for pod in cluster.ours for _ in range(pod.replicas)]
        self.pods = [
            LocalPod(pod, f"127.0.0.{number}", folder / f"pod-{number}", self._shift)
            for number, pod in enumerate(replicas, 2)
        ]

    @asynccontextmanager
    async def running(self):
        """Enters once every pod has passed its probes. They all start at once."""
        _need_address(self.pods[-1].address)
        async with AsyncExitStack() as stack:
            for port, targets in self._routes():
                relay = await asyncio.start_server(partial(_relay, targets), LOOPBACK, port)
                stack.enter_context(closing(relay))
            for each in self.pods:
                stack.push_async_callback(each.kill)
                await each.start(self._environment(each))
            stack.callback(lambda: print(*(each.log for each in self.pods), sep="\n"))
            async with aiohttp.ClientSession() as http:
                for each in self.pods:
                    await each.pass_probes(http)
            yield self

    async def terminate(self):
        """Each pod's exit status after SIGTERM, which it must obey within its grace period."""
        for each in self.pods:
            each.process.terminate()
        async with asyncio.timeout(
            min(p.spec["terminationGracePeriodSeconds"] for p in self.cluster.ours)
        ):
            return {each.pod.name: await each.process.wait() for each in self.pods}

    def stray_files(self):
        """What was written to the working or home folder, which stand for the read-only root."""
        return [path for each in self.pods for path in each.home.iterdir()]

    def _environment(self, local):
        given = mounted(self.cluster, local.pod, local.root)
        backends = [pair.split("=")[0] for pair in given["WATTLE_BACKEND"].split()]
        return given | {
            "WATTLE_BUS": self._bus,
            "WATTLE_NAME": self._name,  # Its address on a broker that tests share.
            "WATTLE_HOST": local.address,
            "WATTLE_BASE_PORT": str(int(given["WATTLE_BASE_PORT"]) + self._shift),
            "WATTLE_HEALTH_PORT": str(int(given["WATTLE_HEALTH_PORT"]) + self._shift),
            "WATTLE_BACKEND": " ".join(f"{service}={LOOPBACK}" for service in backends),
        }

    def _routes(self):
        for service in self.cluster.all("Service"):
            for port in service["spec"]["ports"]:
                if port.get("protocol") == "UDP":
                    continue
                endpoints = self.cluster.endpoints(service["metadata"]["name"], port["port"])
                targets = [
                    (local.address, number + self._shift)
                    for pod, number in endpoints
                    for local in self.pods
                    if local.pod is pod
                ]
                if targets:
                    yield port["port"] + self._shift, targets


def _need_address(address):
    try:
        socket.create_server((address, 0)).close()
    except OSError:
        pytest.skip("this system has only one loopback address")


async def _is_ok(http, url):
    try:
        async with http.get(url) as response:
            return response.status == HTTPStatus.OK
    except aiohttp.ClientConnectionError:
        return False


async def _relay(targets, reader, writer):
    with closing(writer):
        for target in targets:
            with suppress(ConnectionRefusedError):
                far_reader, far_writer = await asyncio.open_connection(*target)
                await asyncio.gather(_copy(reader, far_writer), _copy(far_reader, writer))
                return


async def _copy(reader, writer):
    with closing(writer), suppress(ConnectionError):
        while data := await reader.read(65536):
            writer.write(data)
            await writer.drain()
