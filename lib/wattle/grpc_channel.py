"""Opens a gRPC channel, with TLS or without, and explains a handshake that failed."""

from collections.abc import Iterable

import grpc

from wattle.tls import Trust, read_certificates

ON_BEHALF_OF = "wattle-on-behalf-of"
"""The metadata in which a go-between gives its own client's IP address, for the audit trail."""

MAX_ANSWER_BYTES = 32 * 1024 * 1024
"""grpc's own limit is 4 MiB, which a full page of the audit trail can pass."""

_TLS_FAULTS = {
    "CERTIFICATE_VERIFY_FAILED": "its certificate has expired or is not trusted: see --tls-ca",
    "Hostname Verification": "its certificate is for another name",
    "is not in peer certificate": "its certificate is for another name",
    "WRONG_VERSION_NUMBER": "it does not use TLS",
}


def open_channel(
    target: str, trust: Trust | None, options: Iterable[tuple[str, object]]
) -> grpc.aio.Channel:
    options = [
        *options,
        # A proxy from the environment would see the token, and cannot reach our loopback.
        ("grpc.enable_http_proxy", 0),
        ("grpc.max_receive_message_length", MAX_ANSWER_BYTES),
    ]
    if trust is None:
        return grpc.aio.insecure_channel(target, options)
    roots = None if trust.ca is None else read_certificates(trust.ca)
    named = [("grpc.ssl_target_name_override", trust.name)] if trust.name else []
    return grpc.aio.secure_channel(target, grpc.ssl_channel_credentials(roots), [*options, *named])


def tls_fault(error: grpc.aio.AioRpcError) -> str | None:
    """grpc has no code for these, only words."""
    details = (error.details() or "") if error.code() is grpc.StatusCode.UNAVAILABLE else ""
    return next((fault for words, fault in _TLS_FAULTS.items() if words in details), None)
