"""The flags that `up` and `run` share, declared once."""

import inspect
import re
from collections.abc import Callable
from functools import wraps
from ipaddress import IPv4Address
from pathlib import Path
from typing import Annotated, Any, Concatenate, ParamSpec

from typer import Option

from wattle.bus.kafka_access import KafkaAccess
from wattle.bus.topic_rules import TopicRules
from wattle.errors import WattleError
from wattle.ports import BACKENDS, DEFAULT_BASE_PORT, Ports
from wattle.runtime.settings import DEFAULT_DATA, LOOPBACK, LogFormat, Settings
from wattle.tls import Tls

HIGHEST_PORT = 65_535
PORTS_PER_VENUE = 70
BASE_PORTS = range(1, HIGHEST_PORT - PORTS_PER_VENUE + 2)
KEEP_DAYS = range(2, 1001)
"""The trade handler needs the two days before today."""
REMOTE_SERVICES = (*BACKENDS, "admin")

_HOST = re.compile(r"[\w-]{1,63}(\.[\w-]{1,63})*\.?|([\da-fA-F]{0,4}:){2,7}[\da-fA-F.]*", re.ASCII)

Arguments = ParamSpec("Arguments")


def check_host(host: str) -> None:
    if not _HOST.fullmatch(host):
        raise WattleError(f"--host takes a name or an IP address, and {host!r} is neither")


def ports_at(base_port: int) -> Ports:
    if base_port not in BASE_PORTS:
        raise WattleError(
            f"--base-port must be from {BASE_PORTS[0]} to {BASE_PORTS[-1]}, not {base_port}: "
            f"a venue uses the {PORTS_PER_VENUE} ports that start there"
        )
    return Ports(base_port)


def with_settings(command: Callable[Concatenate[Settings, Arguments], None]) -> Callable[..., None]:
    """Show typer the flags of `_settings` in place of a command's first parameter."""
    return _with_flags(command, re.compile(".*"))


def with_bus_settings(
    command: Callable[Concatenate[Settings, Arguments], None],
) -> Callable[..., None]:
    """The same, with only the flags that say where a venue's logs are."""
    return _with_flags(command, re.compile("data|bus|name|kafka_.*|replication|min_insync"))


def _with_flags(
    command: Callable[Concatenate[Settings, Arguments], None], wanted: re.Pattern[str]
) -> Callable[..., None]:
    every = inspect.signature(_settings).parameters
    shared = {name: flag for name, flag in every.items() if wanted.fullmatch(name)}
    _, *own = inspect.signature(command).parameters.values()

    @wraps(command)
    def with_flags(*arguments: Any, **flags: Any) -> None:
        settings = _settings(**{name: flags.pop(name) for name in shared})
        command(settings, *arguments, **flags)

    vars(with_flags)["__signature__"] = inspect.Signature([*own, *shared.values()])
    return with_flags


def _flag(name: str, help: str, metavar: str | None = None) -> Any:
    variable = f"WATTLE_{name.upper().replace('-', '_')}"
    return Option(f"--{name}", envvar=variable, help=help, metavar=metavar)


def _settings(
    *,
    data: Annotated[Path, _flag("data", "Where the venue keeps its files.", "DIR")] = DEFAULT_DATA,
    venue: Annotated[
        Path | None, _flag("venue", "The venue file of a new venue, in place of the demo.", "FILE")
    ] = None,
    bus: Annotated[str, _flag("bus", "embedded, or kafka://HOST:PORT.", "BUS")] = Settings.bus,
    name: Annotated[str, _flag("name", "Prefixes the Kafka topics.", "NAME")] = Settings.name,
    replication: Annotated[
        int | None, _flag("replication", "How many brokers keep each Kafka topic.", "N")
    ] = None,
    min_insync: Annotated[
        int | None, _flag("min-insync", "How many of them must have a record for it to count.", "N")
    ] = None,
    base_port: Annotated[
        int, _flag("base-port", "Every port is a fixed distance above this one.", "N")
    ] = DEFAULT_BASE_PORT,
    clock: Annotated[
        str | None,
        _flag("clock", 'When a new venue starts: "2027-03-01 10:30" in Sydney, or wall.', "TIME"),
    ] = None,
    speed: Annotated[
        float | None, _flag("speed", "How fast the venue clock runs. 0 freezes it.", "X")
    ] = None,
    no_flow: Annotated[bool, _flag("no-flow", "Start with the simulated order flow off.")] = False,
    host: Annotated[str, _flag("host", "The address to listen on.", "ADDRESS")] = LOOPBACK,
    health_port: Annotated[
        int | None, _flag("health-port", "Serve /livez, /readyz and /metrics on this port.", "N")
    ] = None,
    log_format: Annotated[
        LogFormat, _flag("log-format", "How the log on standard error is written.")
    ] = LogFormat.TEXT,
    allow_demo_passwords: Annotated[
        bool,
        _flag("allow-demo-passwords", "Listen beyond loopback with the published password in use."),
    ] = False,
    sync: Annotated[
        bool, _flag("sync", "Have the embedded bus sync each commit, to survive a power cut.")
    ] = False,
    keep_days: Annotated[
        str, _flag("keep-days", "Trim the log to so many earlier business days, or off.", "N|off")
    ] = str(Settings.keep_days),
    feed_a: Annotated[
        list[str] | None,
        _flag("feed-a", "A receiver or multicast group for feed A. Repeat it for more.", "IPV4"),
    ] = None,
    feed_b: Annotated[list[str] | None, _flag("feed-b", "The same, for feed B.", "IPV4")] = None,
    backend: Annotated[
        list[str] | None,
        _flag("backend", "Where admin, or a service behind OI, runs. Repeatable.", "SERVICE=HOST"),
    ] = None,
    console_name: Annotated[
        list[str] | None,
        _flag("console-name", "A host name that the console answers to. Repeatable.", "NAME"),
    ] = None,
    admin_token: Annotated[
        str | None,
        _flag("admin-token", "The operator's token, in place of a generated one.", "TOKEN"),
    ] = None,
    read_token: Annotated[
        str | None, _flag("read-token", "A token for the admin calls that change nothing.", "TOKEN")
    ] = None,
    backend_token: Annotated[
        str | None, _flag("backend-token", "The token between OI and its backends.", "TOKEN")
    ] = None,
    user_password: Annotated[
        str | None,
        _flag("user-password", "Replaces the published password in a new venue.", "PASSWORD"),
    ] = None,
    tls_cert: Annotated[
        Path | None, _flag("tls-cert", "The certificate for gRPC and the console.", "FILE")
    ] = None,
    tls_key: Annotated[Path | None, _flag("tls-key", "Its private key.", "FILE")] = None,
    tls_ca: Annotated[
        Path | None, _flag("tls-ca", "Who signed the other services' certificates.", "FILE")
    ] = None,
    kafka_tls: Annotated[bool, _flag("kafka-tls", "Reach Kafka over TLS.")] = False,
    kafka_ca: Annotated[
        Path | None, _flag("kafka-ca", "Who signed the brokers' certificates.", "FILE")
    ] = None,
    kafka_cert: Annotated[
        Path | None, _flag("kafka-cert", "A client certificate for Kafka.", "FILE")
    ] = None,
    kafka_key: Annotated[Path | None, _flag("kafka-key", "Its private key.", "FILE")] = None,
    kafka_user: Annotated[str | None, _flag("kafka-user", "Kafka's SASL user.", "NAME")] = None,
    kafka_password: Annotated[
        str | None, _flag("kafka-password", "Its password. Prefer the variable.", "PASSWORD")
    ] = None,
    kafka_mechanism: Annotated[
        str, _flag("kafka-mechanism", "SCRAM-SHA-512, SCRAM-SHA-256 or PLAIN.", "NAME")
    ] = KafkaAccess.mechanism,
) -> Settings:
    check_host(host)
    if health_port is not None and not 1 <= health_port <= HIGHEST_PORT:
        raise WattleError(f"--health-port must be from 1 to {HIGHEST_PORT}, not {health_port}")
    tls = Tls(tls_cert, tls_key, tls_ca)
    tls.check("--tls")
    kafka_files = Tls(kafka_cert, kafka_key, kafka_ca)
    kafka = KafkaAccess(kafka_tls, kafka_files, kafka_user, kafka_password, kafka_mechanism.upper())
    kafka.check()
    return Settings(
        data=data,
        bus=bus,
        name=name,
        topics=TopicRules(replication, min_insync),
        sync=sync,
        keep_days=_keep_days(keep_days),
        venue=venue,
        clock=clock,
        speed=speed,
        flow=not no_flow,
        host=host,
        ports=ports_at(base_port),
        health_port=health_port,
        log_format=log_format,
        allow_demo_passwords=allow_demo_passwords,
        feed_a=_receivers("--feed-a", feed_a),
        feed_b=_receivers("--feed-b", feed_b),
        backend_hosts=_backends(backend or []),
        console_names=tuple(map(_console_name, console_name or [])),
        admin_token=admin_token,
        read_token=read_token,
        backend_token=backend_token,
        user_password=user_password,
        tls=tls,
        kafka=kafka,
    )


def _keep_days(text: str) -> int | None:
    if text == "off":
        return None
    if not re.fullmatch(r"[0-9]{1,9}", text) or int(text) not in KEEP_DAYS:
        raise WattleError(
            f"--keep-days takes a number from {KEEP_DAYS[0]} to {KEEP_DAYS[-1]}, or off, "
            f"not {text!r}"
        )
    return int(text)


def _backends(pairs: list[str]) -> dict[str, str]:
    hosts: dict[str, list[str]] = {}
    for service, host in map(_backend, pairs):
        hosts.setdefault(service, []).append(host)
    if len(hosts.get("admin", ())) > 1:
        raise WattleError("--backend takes one host for admin, which has no replicas")
    return {service: ",".join(each) for service, each in hosts.items()}


def _backend(pair: str) -> tuple[str, str]:
    service, _, host = pair.partition("=")
    if service not in REMOTE_SERVICES or not _HOST.fullmatch(host):
        raise WattleError(
            f"--backend takes SERVICE=HOST for one of {', '.join(REMOTE_SERVICES)}, "
            f"and {pair!r} is not"
        )
    return service, f"[{host}]" if ":" in host else host


def _console_name(name: str) -> str:
    if not _HOST.fullmatch(name):
        raise WattleError(f"--console-name takes a host name without a port, and {name!r} is not")
    return name


def _receivers(flag: str, addresses: list[str] | None) -> tuple[str, ...]:
    for address in addresses or []:
        try:
            IPv4Address(address)
        except ValueError:
            raise WattleError(f"{flag} takes an IPv4 address, and {address!r} is not one") from None
    return tuple(dict.fromkeys(addresses or [LOOPBACK]))
