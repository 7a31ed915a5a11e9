"""The Dockerfile and compose.yaml, as far as they can be checked without an engine."""

import re
from importlib.metadata import version

import pytest

from tests.deploy.cluster import ROOT, documents, tool
from tests.deploy.containers import CALLS, client_ports, settings_of
from wattle.ports import Ports
from wattle_cli.serving.commands import SERVICES

IMAGE = f"wattle:{version('wattle-exchange')}"
DOCKERFILE = (ROOT / "Dockerfile").read_text()


@pytest.fixture(scope="module")
def services():
    [compose] = documents((ROOT / "compose.yaml").read_text())
    return compose["services"]


def test_the_dockerfile_passes_hadolint():
    assert tool("hadolint", "--failure-threshold=style", "Dockerfile") == ""


def test_pods_run_this_release_as_the_images_user(cluster):
    [user] = re.findall(r"^USER (\d+):", DOCKERFILE, re.MULTILINE)
    for pod in cluster.ours:
        assert pod.container["image"] == IMAGE
        assert pod.spec["securityContext"]["runAsUser"] == int(user) != 0


def test_compose_fits_its_schema():
    assert "ok" in tool("check-jsonschema", "--builtin-schema=vendor.compose-spec", "compose.yaml")


def test_compose_runs_every_service_where_the_others_look_for_it(services):
    assert set(services) == {"kafka", *SERVICES}
    from_image = dict(re.findall(r"(WATTLE_\w+)=(\S+)", DOCKERFILE))
    for name in SERVICES:
        service = services[name]
        assert (service["image"], service["command"]) == (IMAGE, ["run", name])
        settings = settings_of(service["command"], from_image | service["environment"])
        assert (settings.host, settings.bus) == ("0.0.0.0", "kafka://kafka:9092")
        assert str(settings.data) in service["volumes"]
        assert f":{settings.health_port}/readyz" in service["healthcheck"]["test"][-1]
        for callee in CALLS.get(name, ()):
            assert settings.backend_hosts[callee] == callee


def test_compose_publishes_every_client_port_to_this_machine_only(services):
    ports = Ports()
    expected = client_ports(ports, [1, 2, 3, 4, 5])
    expected |= {"admin": {(ports.admin, "TCP")}, "console": {(ports.console, "TCP")}}
    published = {}
    for name, service in services.items():
        for mapping in service.get("ports", []):
            found = re.fullmatch(r"127\.0\.0\.1:((\d+)(?:-(\d+))?):\1(/udp)?", mapping)
            numbers = range(int(found[2]), int(found[3] or found[2]) + 1)
            kind = "UDP" if found[4] else "TCP"
            published.setdefault(name, set()).update((number, kind) for number in numbers)
    assert published == expected


def test_compose_and_development_share_a_broker(services, development):
    kafka, pod = services["kafka"], development.pods["kafka"]
    assert (kafka["image"], kafka["command"]) == (pod.container["image"], pod.container["command"])
    folder, mount, _ = kafka["volumes"][0].split(":")
    assert kafka["command"] == ["sh", f"{mount}/start.sh"]
    properties = (ROOT / folder / "server.properties").read_text()
    assert "advertised.listeners=PLAINTEXT://kafka:9092\n" in properties
