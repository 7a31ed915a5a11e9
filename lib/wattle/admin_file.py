"""admin.json: how a program that can read a venue's data folder finds the venue."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from wattle.errors import WattleError
from wattle.ports import Ports
from wattle.private_file import replacing
from wattle.tls import Trust

NAME = "admin.json"
FORMAT = 1
MAX_TOKEN = 256


def check_token(token: str, what: str = "an admin token") -> None:
    if not re.fullmatch(rf"[!-~]{{1,{MAX_TOKEN}}}", token):
        raise WattleError(f"{what} is 1 to {MAX_TOKEN} ASCII characters, without spaces")


def reached_at(host: str) -> str:
    """Where to find what listens on a host: a wildcard is not an address to connect to."""
    return {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)


def join_address(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


@dataclass(frozen=True)
class AdminFile:
    host: str
    base_port: int
    token: str = field(repr=False)
    trust: Trust | None = None
    """None without TLS."""

    @property
    def address(self) -> str:
        return join_address(self.host, Ports(self.base_port).admin)

    @classmethod
    def find(cls, data: Path) -> Self | None:
        """None if no venue has run in the folder."""
        path = data / NAME
        try:
            content = json.loads(path.read_bytes())
        except FileNotFoundError:
            return None
        except OSError as error:
            raise WattleError(f"cannot read {path}: {error.strerror}") from None
        except ValueError:
            content = None
        match content:
            case {"format": int(version)} if version != FORMAT:
                raise WattleError(f"{path} has format {version}, and this release reads {FORMAT}")
            case {"host": str(host), "base_port": int(base_port), "token": str(token)}:
                match content.get("tls"):
                    case None:
                        return cls(host, base_port, token)
                    case {"ca": str() | None as ca}:
                        return cls(host, base_port, token, Trust(Path(ca) if ca else None))
        raise WattleError(f"{path} is damaged: delete it, and start the venue again")

    @classmethod
    def read(cls, data: Path) -> Self:
        found = cls.find(data)
        if found is None:
            raise WattleError(
                f"there is no {data / NAME}: start a venue with `wattle up`, "
                "or name its folder with --data"
            )
        return found

    def write(self, data: Path) -> None:
        """Only its owner can read it, and nobody ever sees a part of it."""
        content: dict[str, object] = {
            "format": FORMAT,
            "address": self.address,
            "host": self.host,
            "base_port": self.base_port,
            "token": self.token,
        }
        if self.trust is not None:
            content["tls"] = {"ca": self.trust.ca and str(self.trust.ca.absolute())}
        try:
            data.mkdir(parents=True, exist_ok=True)
            with replacing(data / NAME) as file:
                file.write(f"{json.dumps(content, indent=2)}\n".encode())
        except OSError as error:
            raise WattleError(f"cannot write {data / NAME}: {error.strerror}") from None
