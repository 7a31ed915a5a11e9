"""What a new user must be like, whether it comes from a venue file or from the operator."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from wattle.errors import WattleError
from wattle.v1.reference import CancelOnDisconnect, Profile, Protocol, UserType

DEMO_PASSWORD = "Wattle#123"
MAX_USERS = 2_000
MAX_NAME = 6
MAX_FIX_NAME = 64
MAX_ACCOUNTS = 100
OUCH_THROTTLES = range(50, 751, 50)
"""ASX sells OUCH capacity in blocks of 50 messages a second."""
STANDARD_OI_THROTTLE = 10
PREMIUM_OI_THROTTLE = 50

CANCEL_ON_DISCONNECT = {
    "never": CancelOnDisconnect.NEVER,
    "immediate": CancelOnDisconnect.IMMEDIATE,
    "14s": CancelOnDisconnect.AFTER_14_SECONDS,
    "21s": CancelOnDisconnect.AFTER_21_SECONDS,
    "180s": CancelOnDisconnect.AFTER_180_SECONDS,
    "all-180s": CancelOnDisconnect.ALL_AFTER_180_SECONDS,
}
_OFFERED = {
    Protocol.OUCH: ("never", "immediate", "14s", "21s"),
    Protocol.OI: ("never", "immediate", "180s", "all-180s"),
    Protocol.FIX: ("never",),  # Each order asks for itself.
}

OI_PASSWORD_CHARACTERS = re.compile(r"[ -$&-\[\]-~]*")
"""Printable ASCII, less % and the backslash."""
_OI_PASSWORD = re.compile(r"(?=.*[A-Z])(?=.*[0-9])(?=.*[^A-Za-z0-9 ]).{8,31}")
_COMMON_PASSWORDS = re.compile(
    r"(p[a@]ssw[o0]rd|welcome|qwerty|letmein|admin)(1|123|1234)?!?", re.IGNORECASE
)


@dataclass(frozen=True)
class NewUser:
    profile: Profile
    password: str = field(repr=False)
    throttle: int = 0
    nominated_by: tuple[int, ...] = ()


def check_name(name: str, protocol: Protocol) -> None:
    longest = MAX_FIX_NAME if protocol is Protocol.FIX else MAX_NAME
    if not re.fullmatch(r"[A-Z0-9][A-Z0-9_-]*", name) or len(name) > longest:
        raise WattleError(
            f"user name {name!r} must be 1 to {MAX_NAME} letters, digits, - or _ "
            f"(up to {MAX_FIX_NAME} for FIX)"
        )


def password_fault(protocol: Protocol, password: str) -> str | None:
    """Why it will not do. The password itself stays out of the answer."""
    if protocol is Protocol.OUCH:
        fits = re.fullmatch(r"[!-~]{1,10}", password)
        return None if fits else "an OUCH password is 1 to 10 ASCII characters, without spaces"
    if protocol is Protocol.FIX:
        return _fix_password_fault(password)
    if not (OI_PASSWORD_CHARACTERS.fullmatch(password) and _OI_PASSWORD.fullmatch(password)):
        return (
            "an OI password is 8 to 31 ASCII characters, without % or \\, and has a capital, "
            "a digit and a special character"
        )
    return "that password is too common" if _COMMON_PASSWORDS.fullmatch(password) else None


def without_demo_password(new: NewUser, password: str) -> NewUser:
    """A user with a password of their own keeps it."""
    if new.password.upper() != DEMO_PASSWORD.upper():
        return new
    if cause := password_fault(new.profile.protocol, password):
        raise WattleError(f"--user-password will not do for {new.profile.name}: {cause}")
    return replace(new, password=password)


def faults(new: NewUser) -> Iterator[tuple[str, str]]:
    """Each option that does not suit the user's protocol or type: its key, and why."""
    profile = new.profile
    if cause := password_fault(profile.protocol, new.password):
        yield "password", cause
    offered = _OFFERED[profile.protocol]
    if profile.cancel_on_disconnect not in [CANCEL_ON_DISCONNECT[each] for each in offered]:
        yield "cancel_on_disconnect", f"{profile.protocol.name} offers {', '.join(offered)}"
    own_faults = {Protocol.OUCH: _ouch_faults, Protocol.OI: _oi_faults, Protocol.FIX: _fix_faults}
    yield from own_faults[profile.protocol](new)
    if profile.accounts and profile.protocol is not Protocol.FIX:
        yield "accounts", "only a FIX user has accounts"
    if new.nominated_by and profile.user_type is not UserType.SERVICE_PROVIDER:
        yield "nominated_by", "only a service provider can be nominated"


def _ouch_faults(new: NewUser) -> Iterator[tuple[str, str]]:
    if new.throttle and new.throttle not in OUCH_THROTTLES:
        yield "throttle", "a throttle is 0 (none), or 50 to 750 messages a second in steps of 50"
    if new.profile.user_type is not UserType.TRADING:
        yield "type", "an OUCH user is always a trading user"


def _oi_faults(new: NewUser) -> Iterator[tuple[str, str]]:
    if new.throttle not in (0, STANDARD_OI_THROTTLE, PREMIUM_OI_THROTTLE):
        yield "throttle", "an OI throttle is 0 (none), 10 or 50 transactions a second"
    if new.profile.reject_unconfirmed:
        yield "reject_unconfirmed", "only OUCH can name an order before it is confirmed"


def _fix_faults(new: NewUser) -> Iterator[tuple[str, str]]:
    profile = new.profile
    fits = all(re.fullmatch(r"[!-~]{1,10}", account) for account in profile.accounts)
    if not fits or len(profile.accounts) > MAX_ACCOUNTS:
        yield "accounts", f"a user has up to {MAX_ACCOUNTS}, of 1 to 10 characters without spaces"
    if profile.user_type is not UserType.TRADING:
        yield "type", "a FIX user is always a trading user"
    unsuited = {
        "throttle": new.throttle,
        "markets": profile.markets,
        "reject_unconfirmed": profile.reject_unconfirmed,
    }
    for key, value in unsuited.items():
        if value:
            yield key, "a FIX user has no such setting"


def _fix_password_fault(password: str) -> str | None:
    kinds = (
        re.search("[A-Z]", password),
        re.search("[a-z]", password),
        re.search("[0-9]", password),
        re.search(r"[!-/:-@\[-`{-~]", password),
        any(each.isalpha() and not (each.isupper() or each.islower()) for each in password),
    )
    if 8 <= len(password) <= 128 and password.isprintable() and sum(map(bool, kinds)) >= 3:
        return None
    return (
        "a FIX password is 8 to 128 characters, and has three of these: a capital, a small letter, "
        "a digit, a special character, a letter that has no case"
    )
