"""What a new user must be like, whether it comes from a venue file or from the operator."""

import re
from dataclasses import dataclass, field

from wattle.errors import WattleError
from wattle.v1.reference import Profile

DEMO_PASSWORD = "Wattle#123"
MAX_USERS = 2_000
THROTTLES = range(50, 751, 50)
"""ASX sells OUCH capacity in blocks of 50 messages a second."""


@dataclass(frozen=True)
class NewUser:
    profile: Profile
    password: str = field(repr=False)
    throttle: int = 0


def check_name(name: str) -> None:
    if not re.fullmatch(r"[A-Z0-9][A-Z0-9_-]{0,5}", name):
        raise WattleError(f"user name {name!r} must be 1 to 6 letters, digits, - or _")


def check_password(password: str) -> None:
    if not re.fullmatch(r"[!-~]{1,10}", password):
        raise WattleError("an OUCH password is 1 to 10 ASCII characters, without spaces")


def check_throttle(throttle: int) -> None:
    if throttle and throttle not in THROTTLES:
        raise WattleError("a throttle is 0 (none), or 50 to 750 messages a second in steps of 50")
