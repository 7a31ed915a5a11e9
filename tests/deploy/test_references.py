"""What no schema can check: that the resources agree with each other, and with the code."""

import ssl
from itertools import product

import pytest

from tests.deploy.cluster import Cluster, Pod, selects
from tests.deploy.containers import CALLS, client_ports, mounted, settings_of
from wattle.bus.topic_rules import TopicRules
from wattle.ports import BACKENDS, Ports
from wattle.runtime.creation import blueprint_for
from wattle.runtime.settings import Settings
from wattle.v1.reference import Protocol
from wattle.venue.futures.market import all_partitions
from wattle.venue.users import DEMO_PASSWORD, password_fault
from wattle_cli.serving.commands import SERVICES

PORTS = Ports()
STRANGER = Pod("stranger", namespace={})
OPERATOR = Pod("operator", namespace={"wattle/operators": "true"})
MONITOR = Pod("monitor", namespace={"wattle/monitoring": "true"})


@pytest.fixture(scope="module")
def partitions():
    return all_partitions(blueprint_for(Settings()).venue)


@pytest.fixture
def settings(cluster, tmp_path):
    """By pod. To get them, every Secret, key, volume and variable must exist."""
    return {
        pod.name: settings_of(pod.container["args"], mounted(cluster, pod, tmp_path / pod.name))
        for pod in cluster.ours
    }


def grpc_port(service):
    return PORTS.admin if service == "admin" else PORTS.backend(service)


def test_every_service_and_partition_runs(cluster, partitions):
    whole = [["run", service] for service in SERVICES if service != "matching"]
    split = [["run", "matching", f"--partition={each}"] for each in partitions]
    assert sorted(pod.container["args"] for pod in cluster.ours) == sorted(whole + split)


def test_a_selector_picks_only_its_own_pods(cluster):
    for each in cluster.all("Deployment", "PodDisruptionBudget"):
        picked = [
            p.name for p in cluster.pods.values() if selects(each["spec"]["selector"], p.labels)
        ]
        assert picked == [each["metadata"]["name"]]


def test_every_port_of_a_service_leads_to_one_workload(cluster):
    for service in cluster.all("Service"):
        for port in service["spec"]["ports"]:
            name, protocol = service["metadata"]["name"], port.get("protocol", "TCP")
            assert [n for _, n in cluster.endpoints(name, port["port"], protocol)] == [port["port"]]


def test_clients_reach_every_port_at_one_address(cluster, partitions):
    for service, ports in client_ports(PORTS, partitions).items():
        for port, protocol in ports:
            assert cluster.endpoints("exchange", port, protocol) == [(cluster.pods[service], port)]
            assert cluster.admits(STRANGER, cluster.pods[service], port, protocol)


def test_services_find_and_reach_what_they_need(cluster, settings):
    for pod in cluster.ours:
        own = settings[pod.name]
        assert (own.host, own.ports, own.health_port) == ("0.0.0.0", PORTS, pod.port("health"))
        assert cluster.admits(pod, STRANGER, 53, "UDP")

        host, port = own.bus.removeprefix("kafka://").split(":")
        [(broker, port)] = cluster.endpoints(host, int(port))
        assert cluster.admits(pod, broker, port)
        assert not cluster.admits(STRANGER, broker, port)

        for service in CALLS.get(pod.name, ()):
            [(callee, port)] = cluster.endpoints(own.backend_hosts[service], grpc_port(service))
            assert callee.name == service
            assert settings[service].tls.on == own.tls.on


def test_a_backends_name_leads_to_every_replica(cluster):
    for service in BACKENDS:
        assert cluster.find("Service", service)["spec"]["clusterIP"] == "None"


def test_inner_ports_admit_exactly_those_who_need_them(cluster):
    sources = [*cluster.ours, STRANGER, OPERATOR, MONITOR]
    inner = {service: grpc_port(service) for service in ("admin", *BACKENDS)}
    inner["console"] = PORTS.console
    admitted = {
        (source.name, service)
        for source, (service, port) in product(sources, inner.items())
        if cluster.admits(source, cluster.pods[service], port)
    }
    needed = {(caller, callee) for caller, callees in CALLS.items() for callee in callees}
    assert admitted == needed | {("operator", "admin"), ("operator", "console")}


def test_monitoring_reaches_and_hears_from_every_service(cluster):
    for pod in cluster.ours:
        assert cluster.admits(MONITOR, pod, pod.port("health"))
        assert not cluster.admits(STRANGER, pod, pod.port("health"))
        assert cluster.admits(pod, MONITOR, 4317)


def test_only_the_feed_leaves_the_cluster(cluster, partitions):
    for port in (feed(each) for feed in (PORTS.feed_a, PORTS.feed_b) for each in partitions):
        senders = [pod.name for pod in cluster.ours if cluster.admits(pod, STRANGER, port, "UDP")]
        assert senders == ["marketdata"]
    assert not any(cluster.admits(pod, STRANGER, 443) for pod in cluster.ours)


def test_a_token_goes_only_where_it_is_used(settings):
    def holders(token):
        return {name for name, each in settings.items() if getattr(each, token)}

    assert holders("admin_token") == holders("read_token") == {"admin"}
    assert holders("backend_token") == {"gateway-oi", *BACKENDS}


def test_the_users_password_suits_every_protocol(settings):
    [password] = {each.user_password for each in settings.values()}
    assert password != DEMO_PASSWORD
    for protocol in (Protocol.OUCH, Protocol.OI, Protocol.FIX):
        assert password_fault(protocol, password) is None


def test_pods_are_confined(cluster):
    for pod in (pod for pod in cluster.pods.values() if "image" in pod.container):
        assert pod.spec["enableServiceLinks"] is False
        assert pod.spec["automountServiceAccountToken"] is False
        assert pod.spec["securityContext"]["runAsNonRoot"]
        assert pod.container["securityContext"] == {
            "readOnlyRootFilesystem": True,
            "allowPrivilegeEscalation": False,
            "capabilities": {"drop": ["ALL"]},
        }
        assert set(pod.container["resources"]["requests"]) == {"cpu", "memory"}
        for probe in ("startupProbe", "livenessProbe", "readinessProbe"):
            action = pod.container[probe].get("httpGet") or pod.container[probe]["tcpSocket"]
            assert pod.port(action["port"])


def test_the_data_folder_can_be_written(cluster):
    for pod in cluster.ours:
        mounts = pod.container["volumeMounts"]
        writable = [each["mountPath"] for each in mounts if not each.get("readOnly")]
        assert cluster.environment(pod)["WATTLE_DATA"] in writable


def test_staging_keeps_replicas_apart_and_within_a_budget(staging, partitions):
    replicated = [pod for pod in staging.ours if pod.replicas == 2]
    assert {f"matching-{each}" for each in partitions} <= {pod.name for pod in replicated}
    for pod in replicated:
        assert staging.find("PodDisruptionBudget", pod.name)["spec"]["maxUnavailable"] == 1
        rules = pod.spec["affinity"]["podAntiAffinity"]
        [rule] = rules["requiredDuringSchedulingIgnoredDuringExecution"]
        own = {key: pod.labels[key] for key in rule["matchLabelKeys"] if key in pod.labels}
        shunned = {"matchLabels": rule["labelSelector"]["matchLabels"] | own}
        assert [each for each in staging.pods.values() if selects(shunned, each.labels)] == [pod]


def test_staging_and_strimzi_agree(staging, tmp_path):
    pod = staging.pods["matching-1"]
    own = settings_of(pod.container["args"], mounted(staging, pod, tmp_path))
    kafka, pool, user = map(staging.one, ("Kafka", "KafkaNodePool", "KafkaUser"))
    for each in (pool, user):
        assert each["metadata"]["labels"]["strimzi.io/cluster"] == kafka["metadata"]["name"]
    assert (pool["spec"]["replicas"], own.topics) == (3, TopicRules(replication=3, min_insync=2))

    [listener] = kafka["spec"]["kafka"]["listeners"]
    assert listener["tls"] and own.kafka.encrypted
    mechanism = {"type": own.kafka.mechanism.lower()}
    assert listener["authentication"] == user["spec"]["authentication"] == mechanism
    assert own.kafka.user == user["metadata"]["name"]
    [rule] = user["spec"]["authorization"]["acls"]
    assert rule["resource"] == {"type": "topic", "name": f"{own.name}.", "patternType": "prefix"}


@pytest.mark.parametrize("name", ["admin", "console", "localhost", *BACKENDS])
def test_the_staging_certificate_is_trusted_under_each_name(staging, tmp_path, name):
    pod = staging.pods["admin"]
    tls = settings_of(pod.container["args"], mounted(staging, pod, tmp_path)).tls
    there, back = ssl.MemoryBIO(), ssl.MemoryBIO()
    context = tls.client_context()
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    client = context.wrap_bio(back, there, server_hostname=name)
    server = tls.server_context().wrap_bio(there, back, server_side=True)
    for side in (client, server):
        with pytest.raises(ssl.SSLWantReadError):
            side.do_handshake()
    client.do_handshake()
    assert ("DNS", name) in client.getpeercert()["subjectAltName"]


def test_a_missing_policy_would_be_found(development):
    policy = development.find("NetworkPolicy", "tradehandler")
    broken = Cluster([each for each in development.resources if each is not policy])
    caller, callee = broken.pods["bsp-proxy"], broken.pods["tradehandler"]
    assert not broken.admits(caller, callee, PORTS.backend("tradehandler"))
