"""A rendered overlay, and what Kubernetes would make of its selectors and network policies."""

import subprocess
import sys
from base64 import b64decode
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
MANIFESTS = ROOT / "deploy" / "k8s"
OVERLAYS = sorted(path.name for path in MANIFESTS.iterdir() if path.name != "base")


def tool(name, *arguments):
    """The output of a program that pip installed beside this Python."""
    return output_of(Path(sys.executable).with_name(name), *arguments)


def output_of(*command):
    result = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def documents(text):
    return list(yaml.load_all(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


@cache
def render(overlay):
    return documents(tool("kubectl", "kustomize", MANIFESTS / overlay))


def selects(selector, labels):
    assert set(selector) <= {"matchLabels"}, "expressions are not modelled"
    return selector.get("matchLabels", {}).items() <= labels.items()


@dataclass
class Pod:
    name: str
    labels: dict = field(default_factory=dict)
    spec: dict = field(default_factory=dict, repr=False)
    replicas: int = 1
    namespace: dict | None = None
    """The labels of its namespace, if that is not the overlay's."""

    @property
    def container(self):
        [container] = self.spec["containers"]
        return container

    def port(self, name, protocol="TCP"):
        for port in self.container["ports"]:
            if (port["name"], port.get("protocol", "TCP")) == (name, protocol):
                return port["containerPort"]
        return None


class Cluster:
    def __init__(self, resources):
        self.resources = resources
        self.pods = {
            each["metadata"]["name"]: Pod(
                each["metadata"]["name"],
                each["spec"]["template"]["metadata"]["labels"],
                each["spec"]["template"]["spec"],
                each["spec"].get("replicas", 1),
            )
            for each in self.all("Deployment", "StatefulSet")
        }
        self.ours = [pod for pod in self.pods.values() if pod.container["name"] == "wattle"]

    def all(self, *kinds):
        return [each for each in self.resources if each["kind"] in kinds]

    def find(self, kind, name):
        return next((each for each in self.all(kind) if each["metadata"]["name"] == name), None)

    def one(self, kind):
        [resource] = self.all(kind)
        return resource

    def data(self, kind, name):
        """Of a ConfigMap or a Secret."""
        resource = self.find(kind, name)
        assert resource is not None, f"there is no {kind} {name}"
        if kind == "ConfigMap":
            return resource["data"]
        return {key: b64decode(value).decode() for key, value in resource["data"].items()}

    def environment(self, pod):
        values = {}
        for source in pod.container.get("envFrom", []):
            values |= self.data("ConfigMap", source["configMapRef"]["name"])
        for variable in pod.container.get("env", []):
            values[variable["name"]] = self._value(variable, values)
        return values

    def _value(self, variable, earlier):
        match variable:
            case {"valueFrom": {"secretKeyRef": {"name": name, "key": key}}}:
                return self.data("Secret", name)[key]
            case {"valueFrom": {"fieldRef": {"fieldPath": "metadata.namespace"}}}:
                return self.one("Namespace")["metadata"]["name"]
        value = variable["value"]
        for name, replacement in earlier.items():
            value = value.replace(f"$({name})", replacement)
        return value

    def files(self, pod):
        """What each mount holds at first, by its path."""
        volumes = {each["name"]: each for each in pod.spec["volumes"]}
        mounts = pod.container["volumeMounts"]
        return {each["mountPath"]: self._content(volumes[each["name"]]) for each in mounts}

    def _content(self, volume):
        match volume:
            case {"secret": {"secretName": name, "items": items}}:
                return {item["path"]: self.data("Secret", name)[item["key"]] for item in items}
            case {"secret": {"secretName": name}}:
                return self.data("Secret", name)
            case {"configMap": {"name": name, "optional": True}}:
                return self.data("ConfigMap", name) if self.find("ConfigMap", name) else {}
        assert "emptyDir" in volume
        return {}

    def endpoints(self, service, number, protocol="TCP"):
        """Each pod that a Service's port leads to, and the port there."""
        spec = self.find("Service", service)["spec"]
        [target] = [
            port["targetPort"]
            for port in spec["ports"]
            if (port["port"], port.get("protocol", "TCP")) == (number, protocol)
        ]
        selected = [
            pod for pod in self.pods.values() if spec["selector"].items() <= pod.labels.items()
        ]
        return [(pod, port) for pod in selected if (port := pod.port(target, protocol))]

    def admits(self, source, target, port, protocol="TCP"):
        leaves = self._allows(source, "Egress", "to", target, port, protocol)
        return leaves and self._allows(target, "Ingress", "from", source, port, protocol)

    def _allows(self, pod, direction, side, peer, port, protocol):
        policies = [
            policy["spec"]
            for policy in self.all("NetworkPolicy")
            if pod.namespace is None
            and direction in policy["spec"]["policyTypes"]
            and selects(policy["spec"]["podSelector"], pod.labels)
        ]
        return not policies or any(
            (side not in rule or any(_is_peer(each, peer) for each in rule[side]))
            and any(_covers(each, port, protocol) for each in rule["ports"])
            for policy in policies
            for rule in policy.get(direction.lower(), [])
        )


def _is_peer(peer, pod):
    [(kind, selector)] = peer.items()
    labels = {"podSelector": pod.labels, "namespaceSelector": pod.namespace or {}}[kind]
    return (kind != "podSelector" or pod.namespace is None) and selects(selector, labels)


def _covers(ports, port, protocol):
    in_range = ports["port"] <= port <= ports.get("endPort", ports["port"])
    return in_range and ports.get("protocol", "TCP") == protocol
