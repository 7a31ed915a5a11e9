"""What the standard OTEL_* variables ask for. The SDK reads the rest of them itself."""

from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import urlsplit

from wattle.errors import WattleError

HTTP, GRPC = "http/protobuf", "grpc"
EXPORTERS = {"TRACES": ("otlp", "none"), "METRICS": ("otlp", "prometheus", "none")}


class Options(NamedTuple):
    """The OTLP protocol by which each signal is exported, if it is."""

    traces: str | None = None
    metrics: str | None = None
    disabled: bool = False


def read_options(environment: Mapping[str, str]) -> Options:
    if environment.get("OTEL_SDK_DISABLED", "").strip().lower() == "true":
        return Options(disabled=True)
    return Options(_protocol(environment, "TRACES"), _protocol(environment, "METRICS"))


def _protocol(environment: Mapping[str, str], signal: str) -> str | None:
    """Unlike the SDK's own default, nothing is sent unless a variable asks for it."""
    variable = f"OTEL_{signal}_EXPORTER"
    exporters = [each.strip() for each in environment.get(variable, "").split(",") if each.strip()]
    for exporter in exporters:
        _check_choice(variable, exporter, EXPORTERS[signal])
    variable, endpoint = _setting(environment, signal, "ENDPOINT")
    if not ("otlp" in exporters if exporters else endpoint):
        return None

    protocol_variable, protocol = _setting(environment, signal, "PROTOCOL")
    protocol = protocol or HTTP
    _check_choice(protocol_variable, protocol, (HTTP, GRPC))
    if endpoint and protocol == HTTP and not _is_url(endpoint):
        raise WattleError(f"{variable} takes a URL such as http://HOST:4318, not {endpoint!r}")
    return protocol


def _setting(environment: Mapping[str, str], signal: str, name: str) -> tuple[str, str]:
    """The variable that decides it, and its value."""
    own, shared = f"OTEL_EXPORTER_OTLP_{signal}_{name}", f"OTEL_EXPORTER_OTLP_{name}"
    variable = own if environment.get(own, "").strip() else shared
    return variable, environment.get(variable, "").strip()


def _check_choice(variable: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise WattleError(f"{variable} takes {' or '.join(choices)}, not {value!r}")


def _is_url(text: str) -> bool:
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
