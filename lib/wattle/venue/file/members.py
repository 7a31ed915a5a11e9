"""Who trades on a venue: participants and their users."""

import os
import re

from wattle.v1.reference import Participant, Profile, Protocol, UserType
from wattle.venue.file.faults import Fault, Unique, at
from wattle.venue.file.schema import UserEntry, VenueFile
from wattle.venue.users import CANCEL_ON_DISCONNECT, MAX_USERS, NewUser, check_name, faults


def build_participants(file: VenueFile) -> list[Participant]:
    return [
        Participant(number=number, name=entry.name, preferencing=entry.preferencing)
        for number, entry in file.participants.items()
    ]


def build_users(file: VenueFile) -> list[NewUser]:
    if len(file.users) > MAX_USERS:
        cause = f"there are {len(file.users):,} users, and a venue may have {MAX_USERS:,}"
        raise Fault(("users",), cause)
    names = Unique("name, as case does not count")
    for name, entry in file.users.items():
        names.claim(name.upper(), ("users", name))
        with at("users", name):
            check_name(name.upper(), Protocol[entry.protocol])
        _check_references(file, name, entry)
    return [_user(file, name, entry) for name, entry in file.users.items()]


def _check_references(file: VenueFile, name: str, entry: UserEntry) -> None:
    firms = {"participant": [entry.participant], "nominated_by": entry.nominated_by}
    if entry.protocol == "FIX":
        [number] = firms.pop("participant")
        members = file.asx24.members.values() if file.asx24.enabled else ()
        if number not in (member.number for member in members):
            raise Fault(("users", name, "participant"), f"ASX 24 has no member {number}")
    for key, numbers in firms.items():
        for number in numbers:
            if number not in file.participants:
                raise Fault(("users", name, key), f"there is no participant {number}")
    for market in entry.markets:
        if market not in file.markets:
            raise Fault(("users", name, "markets"), f"there is no market {market!r}")


def _user(file: VenueFile, name: str, entry: UserEntry) -> NewUser:
    profile = Profile(
        name=name.upper(),
        participant=entry.participant,
        protocol=Protocol[entry.protocol],
        cancel_on_disconnect=CANCEL_ON_DISCONNECT[entry.cancel_on_disconnect],
        reject_unconfirmed=entry.reject_unconfirmed,
        firm_orders=entry.firm_orders,
        user_type=UserType[entry.type.upper().replace("-", "_")],
        markets=sorted({file.markets[market].code for market in entry.markets}),
        accounts=sorted(set(entry.accounts)),
    )
    user = NewUser(
        profile, _password(name, entry), entry.throttle, tuple(sorted(set(entry.nominated_by)))
    )
    for key, cause in faults(user):
        from_variable = key == "password" and entry.password is None
        raise Fault(("users", name, "password_env" if from_variable else key), cause)
    return user


def _password(name: str, entry: UserEntry) -> str:
    variable, key = entry.password_env, ("users", name, "password_env")
    if variable is None:
        if entry.password is None:
            raise Fault(("users", name, "password"), "this key is required, or else password_env")
        return entry.password
    if entry.password is not None:
        raise Fault(key, "give this or password, not both")
    if not re.fullmatch(r"[A-Z_][A-Z0-9_]{0,127}", variable):
        raise Fault(key, "must name an environment variable, in capitals, digits and _")
    if not os.environ.get(variable):
        raise Fault(key, f"the environment variable {variable} is not set")
    return os.environ[variable]
