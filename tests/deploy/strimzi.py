"""Strimzi's schemas, and the resources that its operator would add to an overlay."""

import shutil
import zipfile
from base64 import b64encode

import pytest

from tests.deploy.cluster import ROOT, Cluster, documents, output_of

VERSION = "0.49.1"
JAR = ROOT / ".cache" / "strimzi" / f"api-{VERSION}-tests.jar"
"""The only published package that holds the definitions."""
COPY_GOAL = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy"


def schema_of(resource, scratch):
    """Strict: a field that the API server would drop is an error."""
    if not JAR.exists():
        _fetch(scratch)
    version = resource["apiVersion"].removeprefix("kafka.strimzi.io/")
    ending = f"-Crd-{resource['kind'].lower()}.yaml"
    with zipfile.ZipFile(JAR) as jar:
        [name] = [
            n for n in jar.namelist() if n.startswith(f"crds/{version}/") and n.endswith(ending)
        ]
        [definition] = documents(jar.read(name))
    [served] = definition["spec"]["versions"]
    return _strict(served["schema"]["openAPIV3Schema"])


def _fetch(scratch):
    if shutil.which("mvn") is None:
        pytest.skip("Maven is needed to fetch Strimzi's schemas")
    artifact = f"-Dartifact=io.strimzi:api:{VERSION}:jar:tests"
    output_of("mvn", "--batch-mode", COPY_GOAL, artifact, f"-DoutputDirectory={scratch}")
    JAR.parent.mkdir(parents=True, exist_ok=True)
    shutil.move(scratch / JAR.name, JAR.with_name(scratch.name)).replace(JAR)


def _strict(schema):
    if "items" in schema:
        _strict(schema["items"])
    for each in schema.get("properties", {}).values():
        _strict(each)
    if "properties" in schema and not schema.get("x-kubernetes-preserve-unknown-fields"):
        schema.setdefault("additionalProperties", False)
    return schema


def operated(resources, authority, password):
    """Its brokers, their Service and policy, and its Secrets, under the names that it documents."""
    overlay = Cluster(resources)
    kafka, user = overlay.one("Kafka"), overlay.one("KafkaUser")
    name = kafka["metadata"]["name"]
    labels = {"strimzi.io/cluster": name, "strimzi.io/name": f"{name}-kafka"}
    [listener] = kafka["spec"]["kafka"]["listeners"]
    port = listener["port"]
    container = {"name": "kafka", "ports": [{"name": "tls", "containerPort": port}]}
    template = {"metadata": {"labels": labels}, "spec": {"containers": [container]}}
    service = {"selector": labels, "ports": [{"port": port, "targetPort": "tls"}]}
    policy = {
        "podSelector": {"matchLabels": labels},
        "policyTypes": ["Ingress"],
        "ingress": [{"from": listener["networkPolicyPeers"], "ports": [{"port": port}]}],
    }
    return [
        _resource("StatefulSet", f"{name}-kafka", spec={"template": template}),
        _resource("Service", f"{name}-kafka-bootstrap", spec=service),
        _resource("NetworkPolicy", f"{name}-network-policy-kafka", spec=policy),
        _resource("Secret", f"{name}-cluster-ca-cert", data={"ca.crt": b64encode(authority)}),
        _resource("Secret", user["metadata"]["name"], data={"password": b64encode(password)}),
    ]


def _resource(kind, name, **content):
    return {"kind": kind, "metadata": {"name": name}, **content}
