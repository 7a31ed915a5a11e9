"""A broker that also listens as a locked-down cluster does: with TLS, and SASL or certificates."""

import socket
from pathlib import Path

from tools.kafka.broker import HOST, Broker

PROPERTIES = """\
listeners={plain},{secure}
advertised.listeners=PLAINTEXT://{host}:{port},{secure}
listener.security.protocol.map=CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,SASL:SASL_SSL,MUTUAL:SSL
ssl.keystore.type=PEM
ssl.keystore.location={identity}
ssl.truststore.type=PEM
ssl.truststore.location={ca}
listener.name.mutual.ssl.client.auth=required
sasl.enabled.mechanisms=PLAIN,SCRAM-SHA-256,SCRAM-SHA-512
listener.name.sasl.plain.sasl.jaas.config={modules}.plain.PlainLoginModule required \
user_{user}="{password}";
listener.name.sasl.scram-sha-256.sasl.jaas.config={modules}.scram.ScramLoginModule required;
listener.name.sasl.scram-sha-512.sasl.jaas.config={modules}.scram.ScramLoginModule required;
"""


class SecureBroker(Broker):
    """`identity` holds a PKCS #8 key and then its certificate. `ca` signs clients' certificates."""

    def __init__(self, folder: Path, identity: Path, ca: Path, user: str, password: str) -> None:
        super().__init__(folder)
        self.sasl_port = self.mutual_port = 0
        self._values = {"identity": identity, "ca": ca, "user": user, "password": password}
        self._format_options = [
            f"--add-scram=SCRAM-SHA-{bits}=[name={user},password={password}]" for bits in (256, 512)
        ]

    def _configure(self) -> str:
        with (
            socket.create_server((HOST, self.sasl_port)) as sasl,
            socket.create_server((HOST, self.mutual_port)) as mutual,
        ):
            self.sasl_port, self.mutual_port = sasl.getsockname()[1], mutual.getsockname()[1]
            config = self._folder / super()._configure()
        text = config.read_text()
        # Of two lines with one key, the later counts.
        text += PROPERTIES.format(
            plain=text.partition("\nlisteners=")[2].partition("\n")[0],
            secure=f"SASL://{HOST}:{self.sasl_port},MUTUAL://{HOST}:{self.mutual_port}",
            host=HOST,
            port=self.port,
            modules="org.apache.kafka.common.security",
            **self._values,
        )
        config.write_text(text)
        return config.name
